import type { Graph } from '../rdf/graph.js';
import { SKOS, TYPE } from '../rdf/namespaces.js';
import { isIri, isLiteral, localNameOf, textOf, withoutSeparator, type Node } from '../rdf/nodes.js';
import { HEADER_TYPES } from './kinds.js';
import { SAYS } from './synonyms.js';

/** The resources that could be the vocabulary's header, the likeliest first. */
export function findHeaders(graph: Graph, documentIri: string): Node[] {
  const ontologies = HEADER_TYPES.flatMap((type) => graph.subjectsOf(TYPE, type));
  const declarers = (): Node[] => [...graph.subjects()].filter((s) => graph.object(s, SAYS.namespace));
  const schemes = graph.subjectsOf(TYPE, `${SKOS}ConceptScheme`);
  const self = graph.describes(documentIri) ? [documentIri] : [];
  const headers = ontologies.length > 0 ? ontologies : [...declarers(), ...schemes, ...self];

  // An ontology that another imports or replaces is mentioned here, not published here.
  const isCited = (header: Node): boolean =>
    graph
      .subjectsOf([...SAYS.imports, ...SAYS.priorVersion, ...SAYS.versionIri], header)
      .some((source) => source !== header);
  const standing = (header: Node): number =>
    graph.about(header).size + graph.subjectsOf(`${SKOS}inScheme`, header).length;
  const uncited = headers.filter((header) => !isCited(header));
  return [...new Set(uncited.length > 0 ? uncited : headers)].sort((a, b) => standing(b) - standing(a));
}

/** Of several headers, the one that speaks for `namespace`. */
export function headerOf(graph: Graph, headers: readonly Node[], namespace: string): Node | undefined {
  const bare = (node: Node): string => withoutSeparator(textOf(node).trim());
  const names = (header: Node): Node[] => [
    header,
    ...graph.objects(header, [...SAYS.namespace, ...SAYS.versionOf]),
  ];
  return headers.find((header) => names(header).some((name) => bare(name) === bare(namespace))) ?? headers[0];
}

/** The version that a header gives itself, if it gives one that can serve as a label. */
export function statedVersion(graph: Graph, header: Node): string | undefined {
  const texts = (predicates: readonly Node[]): string[] =>
    graph
      .objects(header, predicates)
      .filter(isLiteral)
      .map((node) => textOf(node).trim());
  const info = texts(SAYS.versionInfo);
  const iris = [...graph.objects(header, SAYS.versionIri).filter(isIri), ...texts(SAYS.identifier)];
  const dates = texts([...SAYS.modified, ...SAYS.issued, ...SAYS.date, ...SAYS.created]);
  return [
    ...info.map((text) => /^(?:version\s+)?(\w[\w.+-]{0,39})$/i.exec(text)?.[1]),
    ...iris.map((iri) => /-vocab-([\w.-]+)$/.exec(localNameOf(iri))?.[1]),
    ...graph.objects(header, SAYS.versionIri).map(versionInIri),
    ...info.map((text) => /\b\d+(?:\.\d+)+\b|\b\d{4}-\d\d-\d\d\b/.exec(text)?.[0]),
    ...dates.map((date) => /^\d{4}-\d\d-\d\d/.exec(date)?.[0]),
  ]
    .find((label) => label !== undefined)
    ?.replace(/\.+$/, '');
}

/** The last part of a path that reads as a version: `1.2` in `https://example.org/1.2/tea.owl`. */
function versionInIri(iri: Node): string | undefined {
  const path = textOf(iri)
    .replace(/^[^/]*\/\/[^/]*/, '')
    .replace(/\.[a-z]\w*$/i, '');
  return path
    .split(/[/#]/)
    .map((segment) => /(?:^|[a-z_-])(\d[\d.]*(?:-[\w.]+)*)$/i.exec(segment)?.[1])
    .findLast((label) => label !== undefined);
}
