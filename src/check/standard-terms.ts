import { OWL, RDF, RDFS, SKOS, SKOSXL, XSD } from '../rdf/namespaces.js';

/** A W3C vocabulary whose terms are a closed list. */
export interface Standard {
  readonly name: string;
  readonly prefix: string;
  readonly namespace: string;
  readonly terms: readonly string[];
}

const words = (text: string): string[] => text.trim().split(/\s+/);

export const STANDARDS: readonly Standard[] = [
  {
    name: 'RDF',
    prefix: 'rdf',
    namespace: RDF,
    terms: words(`
      Alt Bag CompoundLiteral HTML JSON List PlainLiteral Property Seq Statement XMLLiteral dirLangString
      direction first langRange langString language nil object predicate reifies rest subject type value`),
  },
  {
    name: 'RDF Schema',
    prefix: 'rdfs',
    namespace: RDFS,
    terms: words(`
      Class Container ContainerMembershipProperty Datatype Literal Proposition Resource comment domain
      isDefinedBy label member range seeAlso subClassOf subPropertyOf`),
  },
  {
    name: 'OWL',
    prefix: 'owl',
    namespace: OWL,
    terms: words(`
      AllDifferent AllDisjointClasses AllDisjointProperties Annotation AnnotationProperty AsymmetricProperty
      Axiom Class DataRange DatatypeProperty DeprecatedClass DeprecatedProperty FunctionalProperty
      InverseFunctionalProperty IrreflexiveProperty NamedIndividual NegativePropertyAssertion Nothing
      ObjectProperty Ontology OntologyProperty ReflexiveProperty Restriction SymmetricProperty Thing
      TransitiveProperty allValuesFrom annotatedProperty annotatedSource annotatedTarget assertionProperty
      backwardCompatibleWith bottomDataProperty bottomObjectProperty cardinality complementOf
      datatypeComplementOf deprecated differentFrom disjointUnionOf disjointWith distinctMembers
      equivalentClass equivalentProperty hasKey hasSelf hasValue imports incompatibleWith intersectionOf
      inverseOf maxCardinality maxQualifiedCardinality members minCardinality minQualifiedCardinality onClass
      onDataRange onDatatype onProperties onProperty oneOf priorVersion propertyChainAxiom
      propertyDisjointWith qualifiedCardinality rational real sameAs someValuesFrom sourceIndividual
      targetIndividual targetValue topDataProperty topObjectProperty unionOf versionIRI versionInfo
      withRestrictions`),
  },
  {
    name: 'SKOS',
    prefix: 'skos',
    namespace: SKOS,
    terms: words(`
      Collection Concept ConceptScheme OrderedCollection altLabel broadMatch broader broaderTransitive
      changeNote closeMatch definition editorialNote exactMatch example hasTopConcept hiddenLabel historyNote
      inScheme mappingRelation member memberList narrowMatch narrower narrowerTransitive notation note
      prefLabel related relatedMatch scopeNote semanticRelation topConceptOf`),
  },
  {
    name: 'SKOS-XL',
    prefix: 'skosxl',
    namespace: SKOSXL,
    terms: words('Label altLabel hiddenLabel labelRelation literalForm prefLabel'),
  },
  {
    name: 'XML Schema',
    prefix: 'xsd',
    namespace: XSD,
    terms: words(`
      ENTITIES ENTITY ID IDREF IDREFS NCName NMTOKEN NMTOKENS NOTATION Name QName anyAtomicType anySimpleType
      anyType anyURI base64Binary boolean byte date dateTime dateTimeStamp dayTimeDuration decimal double
      duration float gDay gMonth gMonthDay gYear gYearMonth hexBinary int integer language long
      negativeInteger nonNegativeInteger nonPositiveInteger normalizedString positiveInteger short string time
      token unsignedByte unsignedInt unsignedLong unsignedShort yearMonthDuration
      enumeration explicitTimezone fractionDigits length maxExclusive maxInclusive maxLength minExclusive
      minInclusive minLength pattern totalDigits whiteSpace`),
  },
];

/** SHACL's extensions add to its namespace, so only a slip in the case of one of these is sure to be one. */
export const SHACL_CORE = words(`
  BlankNode IRI Literal NodeShape PropertyShape alternativePath class closed datatype deactivated defaultValue
  description disjoint equals hasValue ignoredProperties inversePath languageIn lessThan lessThanOrEquals maxCount
  maxExclusive maxInclusive maxLength message minCount minExclusive minInclusive minLength name node nodeKind order path
  pattern property qualifiedMaxCount qualifiedMinCount qualifiedValueShape severity targetClass targetNode
  targetObjectsOf targetSubjectsOf uniqueLang`);
