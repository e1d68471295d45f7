import { definitionsOf, isDeprecated, labelsOf, languageKey } from '../model/labels.js';
import { COMMON_PREFIXES } from '../rdf/namespaces.js';
import { isBlank, isIri, isLiteral, localNameOf, namespaceOf, type Node } from '../rdf/nodes.js';
import { compareText, sortedBy } from '../support/collections.js';
import type { Name } from '../support/languages.js';
import { fold } from '../support/text.js';
import { el, flag, type Element } from './element.js';
import { nameFrom, show, summarise, type ShownName } from './names.js';
import { perScope, type Scope } from './scope.js';

const WELL_KNOWN = new Set(COMMON_PREFIXES.values());
/** Any other scheme may run code or open a local file. */
const SAFE_LINK = /^(https?|ftp|mailto|tel):/i;

export function isWellKnown(iri: Node): boolean {
  return WELL_KNOWN.has(namespaceOf(iri));
}

export function outwardHref(iri: string): string | undefined {
  return SAFE_LINK.test(iri) ? iri : undefined;
}

/** A resource's labels, from the vocabulary or else from what it imports. */
export function labelOf({ labelled }: Scope, node: Node): Name {
  for (const graph of labelled) {
    const labels = labelsOf(graph, node);
    if (labels.length > 0) return nameFrom(labels);
  }
  return {};
}

export const summaryOf = perScope((scope: Scope, node: Node): Name =>
  nameFrom(definitionsOf(scope.graph, node), summarise),
);

/** `skos:Concept`, else the whole IRI. */
export function shortNameOf({ naming, vocabulary }: Scope, iri: Node): string {
  const term = vocabulary.terms.get(iri);
  return term ? `${vocabulary.prefix}:${term.name}` : (naming.curie(iri)?.replace(/^:/, '') ?? iri);
}

/** What to call a resource. People know `dcterms:title` best by that name, and `obo:BFO_0000001` by its label. */
export const shownNameOf = perScope((scope: Scope, iri: Node): ShownName => {
  const term = scope.vocabulary.terms.get(iri);
  const goesByCurie = !term && isWellKnown(iri) && !/\d/.test(localNameOf(iri));
  const label = goesByCurie ? undefined : show(labelOf(scope, iri), scope);
  return label ?? { text: term ? readable(term.name) : shortNameOf(scope, iri), attributes: {} };
});

function readable(name: string): string {
  try {
    return decodeURI(name);
  } catch {
    return name;
  }
}

/** A link to a term's page, or out to any other IRI. */
export const ref = perScope((scope: Scope, iri: Node): Element => {
  const { vocabulary, router } = scope;
  const term = vocabulary.terms.get(iri);
  const { text, attributes } = shownNameOf(scope, iri);
  if (term) {
    const deprecated = flag(isDeprecated(vocabulary.graph, iri));
    return el('ref', { href: router.toTerm(term), ...attributes, deprecated }, [text]);
  }
  const isOurs = iri === vocabulary.header || iri === vocabulary.namespace;
  const href = isOurs ? router.contents : outwardHref(iri);
  return el('ref', { href, ...attributes, iri: text === iri ? undefined : iri }, [text]);
});

export function summary(scope: Scope, node: Node): Element | undefined {
  const shown = show(summaryOf(scope, node), scope);
  return shown && el('summary', shown.attributes, [shown.text]);
}

/** Folds case and accents, and pads numbers, the same on every machine. */
export const sortKeyOf = perScope((scope: Scope, iri: Node): string =>
  fold(shownNameOf(scope, iri).text).replace(/\d+/g, (digits) => digits.padStart(10, '0')),
);

/** Named resources in the order of what they are called, then literals by language, then the rest as it came. */
export function inNameOrder(scope: Scope, nodes: readonly Node[]): readonly Node[] {
  if (nodes.length < 2) return nodes;
  const named = nodes
    .filter(isIri)
    .map((iri) => ({ iri, key: sortKeyOf(scope, iri) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.iri, b.iri));
  return [
    ...named.map(({ iri }) => iri),
    ...sortedBy(nodes.filter(isLiteral), languageKey),
    ...nodes.filter(isBlank),
  ];
}
