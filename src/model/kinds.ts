import type { Graph } from '../rdf/graph.js';
import { CC, CC_2004, FOAF, OWL, RDF, RDFS, SH, SKOS, SKOSXL, TYPE, VOAF } from '../rdf/namespaces.js';
import { isIri, type Node } from '../rdf/nodes.js';
import { memoize } from '../support/collections.js';
import { SAYS } from './synonyms.js';

/** The roles that a term can have, the most telling first. */
export const KINDS = [
  'class',
  'property',
  'datatype',
  'concept',
  'collection',
  'scheme',
  'shape',
  'individual',
] as const;

export type Kind = (typeof KINDS)[number];

export const CHARACTERISTICS = [
  'Functional',
  'InverseFunctional',
  'Transitive',
  'Symmetric',
  'Asymmetric',
  'Reflexive',
  'Irreflexive',
].map((name) => `${OWL}${name}Property`);

export const HEADER_TYPES = [`${OWL}Ontology`, `${VOAF}Vocabulary`];

const TYPES: Record<Kind, readonly Node[]> = {
  class: [`${RDFS}Class`, `${OWL}Class`, `${OWL}DeprecatedClass`, `${OWL}Restriction`],
  property: [
    `${RDF}Property`,
    `${RDFS}ContainerMembershipProperty`,
    ...['Object', 'Datatype', 'Annotation', 'Ontology', 'Deprecated'].map((name) => `${OWL}${name}Property`),
    ...CHARACTERISTICS,
  ],
  datatype: [`${RDFS}Datatype`, `${OWL}DataRange`],
  concept: [`${SKOS}Concept`],
  collection: [`${SKOS}Collection`, `${SKOS}OrderedCollection`],
  scheme: [`${SKOS}ConceptScheme`],
  shape: [`${SH}NodeShape`, `${SH}PropertyShape`, `${SH}Shape`],
  individual: [`${OWL}NamedIndividual`],
};

const KIND_OF_TYPE = new Map(KINDS.flatMap((kind) => TYPES[kind].map((type) => [type, kind] as const)));

/** Types of things that accompany a vocabulary without being its terms. */
const DOCUMENT_TYPES = new Set([
  `${FOAF}Document`,
  `${FOAF}Image`,
  `${CC}Work`,
  `${CC_2004}Work`,
  `${CC_2004}License`,
  `${RDF}Statement`,
  `${OWL}Axiom`,
  `${SKOSXL}Label`,
  'http://purl.org/dc/dcmitype/Text',
]);

const POINTS_AT_DOCUMENT = [
  ...SAYS.versionIri,
  ...SAYS.priorVersion,
  ...SAYS.format,
  ...SAYS.termGroup,
  ...SAYS.imports,
  ...SAYS.note,
];

/** Every IRI that is typed as a term, whoever it belongs to, with its roles. */
export function classify(graph: Graph): Map<Node, readonly Kind[]> {
  const kindOfType = memoize((type: Node) => inheritedKind(graph, type));
  const found = new Map<Node, readonly Kind[]>();
  for (const subject of graph.subjects()) {
    const types = graph.objects(subject, TYPE);
    if (!isIri(subject) || types.length === 0 || types.includes(`${OWL}Ontology`)) continue;
    const declared = types.map((type) => KIND_OF_TYPE.get(type));
    const roles = declared.some((kind) => kind && kind !== 'individual') ? declared : types.map(kindOfType);
    const kinds = KINDS.filter((kind) => roles.includes(kind));
    if (kinds.length > 0) found.set(subject, kinds);
    else if (!isDocument(graph, subject, types)) found.set(subject, ['individual']);
  }
  return found;
}

/** Whether `type` only says what role its instances have, as `owl:Class` does. */
export function isRoleType(type: Node): boolean {
  return KIND_OF_TYPE.has(type);
}

/** An instance of a subclass of `skos:Concept` is a concept, and likewise for the other roles. */
function inheritedKind(graph: Graph, type: Node): Kind | 'none' {
  const lineage = new Set([type]);
  for (const ancestor of lineage) {
    const kind = KIND_OF_TYPE.get(ancestor);
    if (kind) return kind;
    for (const parent of graph.objects(ancestor, `${RDFS}subClassOf`)) if (isIri(parent)) lineage.add(parent);
  }
  return 'none';
}

function isDocument(graph: Graph, subject: Node, types: readonly Node[]): boolean {
  return (
    types.some((type) => HEADER_TYPES.includes(type)) ||
    types.every((type) => DOCUMENT_TYPES.has(type)) ||
    graph.subjectsOf(POINTS_AT_DOCUMENT, subject).some((source) => !sharesType(graph, source, types))
  );
}

/** One individual may replace another of its type; that makes neither a document. */
function sharesType(graph: Graph, subject: Node, types: readonly Node[]): boolean {
  return types.some((type) => graph.isA(subject, type));
}
