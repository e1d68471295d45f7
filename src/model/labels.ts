import type { Graph } from '../rdf/graph.js';
import { OWL, SKOSXL } from '../rdf/namespaces.js';
import { isLiteral, languageOf, textOf, type Node } from '../rdf/nodes.js';
import { SAYS } from './synonyms.js';

/** The literals of the first of `predicates` to give any, for each language. */
export function textsOf(graph: Graph, subject: Node, predicates: readonly Node[]): Node[] {
  const said = graph.about(subject);
  const texts: Node[] = [];
  for (const predicate of predicates) {
    const objects = said.get(predicate);
    if (!objects) continue;
    const covered = new Set(texts.map(languageKey));
    for (const object of objects) {
      if (isLiteral(object) && /\S/.test(textOf(object)) && !covered.has(languageKey(object)))
        texts.push(object);
    }
  }
  return texts;
}

/** The names that a resource goes by, in each language. Hidden and alternative labels are not among them. */
export function labelsOf(graph: Graph, subject: Node): Node[] {
  const labels = textsOf(graph, subject, SAYS.label);
  return labels.length > 0 ? labels : extendedLabels(graph, subject, 'prefLabel');
}

/** The literal forms of a resource's SKOS-XL labels. */
export function extendedLabels(
  graph: Graph,
  subject: Node,
  kind: 'prefLabel' | 'altLabel' | 'hiddenLabel',
): Node[] {
  return graph
    .objects(subject, SKOSXL + kind)
    .flatMap((label) => graph.objects(label, `${SKOSXL}literalForm`));
}

/** A resource's definitions in each language, whether literal or wrapped in a node with an `rdf:value`. */
export function definitionsOf(graph: Graph, subject: Node): Node[] {
  const definitions = textsOf(graph, subject, SAYS.definition);
  if (definitions.length > 0) return definitions;
  return graph.objects(subject, SAYS.definition).flatMap((node) => textsOf(graph, node, SAYS.value));
}

/** A literal's language in lower case, or the empty string. */
export function languageKey(text: Node): string {
  return languageOf(text)?.toLowerCase() ?? '';
}

export function isDeprecated(graph: Graph, subject: Node): boolean {
  const says = (predicates: Node | readonly Node[], pattern: RegExp): boolean =>
    graph.objects(subject, predicates).some((node) => pattern.test(textOf(node).trim()));
  return (
    says(`${OWL}deprecated`, /^(true|1)$/i) ||
    says(SAYS.status, /\b(deprecated|archaic|obsolete|retired|superseded)$/i) ||
    graph.isA(subject, `${OWL}DeprecatedClass`) ||
    graph.isA(subject, `${OWL}DeprecatedProperty`) ||
    graph.object(subject, SAYS.replacedBy) !== undefined
  );
}
