import { turtle } from './workspace.js';

export const HERB = 'https://example.org/herb#';

/** Sources for a small site: two versions of a thesaurus, and an ontology with no header. */
export const TEAS = {
  'vocabs/tea-1.0.ttl': turtle(`
    : a owl:Ontology ; dct:title "Tea" ; dct:issued "2020-01-15" .
    :tea a skos:Concept ; skos:prefLabel "Tea"@en .
    :black a skos:Concept ; skos:prefLabel "Dark tea"@en .
    :dust a skos:Concept ; skos:prefLabel "Dust"@en .`),
  'vocabs/tea-2.0.ttl': turtle(`
    : a owl:Ontology ; dct:title "Tea" ; dct:description "Kinds of tea." ; dct:issued "2022-06-01" .
    :scheme a skos:ConceptScheme ; rdfs:label "Teas" ; skos:hasTopConcept :tea .
    :strong a skos:Collection ; skos:member :assam .
    :tea a skos:Concept ; skos:prefLabel "Tea"@en .
    :black a skos:Concept ; skos:prefLabel "Black tea"@en, "Thé noir"@fr ; skos:altLabel "Red tea"@en-GB ;
      skos:definition "Fully <oxidised> & \\"dried\\"."@en ; skos:broader :tea ; skos:narrower :assam .
    :assam a skos:Concept ; rdfs:label "Assam" ; dct:created "2021-03-04T10:00:00Z"^^xsd:dateTime ;
      dct:modified "2021-05-06"^^xsd:date ; :caffeine 4.5 ; :origin [ rdfs:label "Valley" ] ;
      rdfs:seeAlso <javascript:alert(1)> .
    :green a skos:Concept ; skos:prefLabel "=1+1"@en ; skos:broader :tea ; owl:deprecated true ;
      skos:definition "<script>alert(1)</script> \\u0007"@en .
    <https://example.org/tea/grade/FOP> a skos:Concept ; skos:broader :loop .
    :loop a skos:Concept ; skos:broader <https://example.org/tea/grade/FOP> .
    :tea.json a skos:Concept ; skos:broaderTransitive :black .
    <https://example.org/shared> rdfs:label "Shared" .`),
  'vocabs/herb-1.ttl': turtle(
    `:Mint a owl:Class ; rdfs:label "Mint" . <https://example.org/shared> rdfs:label "Shared" .`,
    HERB,
  ),
};
