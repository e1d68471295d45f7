import type { Graph } from '../rdf/graph.js';
import { OWL, TYPE, XSD } from '../rdf/namespaces.js';
import { isBlank, localNameOf, textOf, type Node } from '../rdf/nodes.js';
import { isRoleType } from './kinds.js';

/** A piece of Manchester syntax: a keyword, punctuation, or a node that the caller knows how to show. */
export type Token = { readonly keyword: string } | { readonly text: string } | { readonly node: Node };

interface Phrase {
  readonly tokens: readonly Token[];
  /** Whether it needs brackets inside another phrase. */
  readonly compound: boolean;
}

/** Bounds that keep a cycle, or a node shared at every level, from making an expression endless. */
const DEEPEST = 40;
const MOST_NODES = 1000;

const QUANTIFIERS = Object.entries({ someValuesFrom: 'some', allValuesFrom: 'only', hasValue: 'value' });
const CARDINALITIES = Object.entries({
  cardinality: 'exactly',
  minCardinality: 'min',
  maxCardinality: 'max',
  qualifiedCardinality: 'exactly',
  minQualifiedCardinality: 'min',
  maxQualifiedCardinality: 'max',
});
const FACETS: Partial<Record<string, string>> = {
  [`${XSD}minInclusive`]: '>=',
  [`${XSD}minExclusive`]: '>',
  [`${XSD}maxInclusive`]: '<=',
  [`${XSD}maxExclusive`]: '<',
};
const STRUCTURE = new Set(
  [
    ...[...QUANTIFIERS, ...CARDINALITIES].map(([name]) => name),
    ...['intersectionOf', 'unionOf', 'complementOf', 'datatypeComplementOf', 'oneOf', 'inverseOf', 'hasSelf'],
    ...['onProperty', 'onProperties', 'onClass', 'onDataRange', 'onDatatype', 'withRestrictions'],
  ].map((name) => OWL + name),
);

/**
 * An OWL 2 class expression, data range or inverse property in Manchester syntax, every nested part
 * bracketed. A blank node inside it that is no such thing, or that says more, comes back as a `node` token.
 */
export function manchester(graph: Graph, root: Node): readonly Token[] | undefined {
  const path = new Set<Node>();
  let visited = 0;

  const operand = (node: Node): readonly Token[] => {
    if (path.has(node) || path.size > DEEPEST || ++visited > MOST_NODES) return [{ text: '…' }];
    const phrase = isBlank(node) && otherPredicates(graph, node).length === 0 ? phraseOf(node) : undefined;
    if (!phrase) return [{ node }];
    return phrase.compound ? [{ text: '(' }, ...phrase.tokens, { text: ')' }] : phrase.tokens;
  };
  const phraseOf = (node: Node): Phrase | undefined => {
    path.add(node);
    const phrase = phraseFrom({ graph, node, operand });
    path.delete(node);
    return phrase;
  };
  return phraseOf(root)?.tokens;
}

/** What a node says that its Manchester wording leaves out, such as a comment on a restriction. */
export function otherPredicates(graph: Graph, node: Node): Node[] {
  return [...graph.about(node)]
    .filter(([predicate, objects]) =>
      predicate === TYPE ? !objects.every(isRoleType) : !STRUCTURE.has(predicate),
    )
    .map(([predicate]) => predicate);
}

interface Reader {
  readonly graph: Graph;
  readonly node: Node;
  readonly operand: (node: Node) => readonly Token[];
}

const word = (keyword: string): Token[] => [{ text: ' ' }, { keyword }, { text: ' ' }];

function joined(parts: readonly (readonly Token[])[], separator: readonly Token[]): Token[] {
  return parts.flatMap((part, n) => (n === 0 ? part : [...separator, ...part]));
}

/** Every construct on the node, joined by `and` in the rare case of several, so that none is lost. */
function phraseFrom(reader: Reader): Phrase | undefined {
  const { graph, node, operand } = reader;
  const values = (name: string): readonly Node[] => graph.objects(node, OWL + name);
  const lists = (name: string): Node[][] =>
    values(name).map((head) => (graph.list(head) ?? [head]).slice(0, MOST_NODES + 1));
  const operands = (members: readonly Node[]): (readonly Token[])[] =>
    members.map(operand).filter((part, n, parts) => !isEllipsis(part) || !isEllipsis(parts[n - 1]));
  const compound = (tokens: readonly Token[]): Phrase => ({ tokens, compound: true });
  const prefixed = (keyword: string) => (inner: Node) =>
    compound([{ keyword }, { text: ' ' }, ...operand(inner)]);

  const phrases: Phrase[] = [
    ...lists('intersectionOf').map((members) => compound(joined(operands(members), word('and')))),
    ...lists('unionOf').map((members) => compound(joined(operands(members), word('or')))),
    ...lists('oneOf').map((members) => ({
      tokens: [{ text: '{' }, ...joined(operands(members), [{ text: ', ' }]), { text: '}' }],
      compound: false,
    })),
    ...[...values('complementOf'), ...values('datatypeComplementOf')].map(prefixed('not')).map(bare),
    ...values('inverseOf').map(prefixed('inverse')).map(bare),
    ...values('onDatatype').map((datatype) => ({
      tokens: [...operand(datatype), ...facets(graph, lists('withRestrictions').flat())],
      compound: false,
    })),
    ...restrictions(reader, [...values('onProperty'), ...lists('onProperties').flat()]).map(compound),
  ];
  if (phrases.length < 2) return phrases[0];
  return compound(
    joined(
      phrases.map(({ tokens }) => [{ text: '(' }, ...tokens, { text: ')' }]),
      word('and'),
    ),
  );
}

/** `not` and `inverse` bind tightest, and their own operand is already bracketed. */
function bare({ tokens }: Phrase): Phrase {
  return { tokens, compound: false };
}

function isEllipsis(part: readonly Token[] | undefined): boolean {
  const [token] = part ?? [];
  return token !== undefined && 'text' in token && token.text === '…';
}

function restrictions({ graph, node, operand }: Reader, properties: readonly Node[]): Token[][] {
  if (properties.length === 0) return [];
  const values = (name: string): readonly Node[] => graph.objects(node, OWL + name);
  const qualifier = [...values('onClass'), ...values('onDataRange')].flatMap((on) => [
    { text: ' ' },
    ...operand(on),
  ]);
  const conditions = [
    ...QUANTIFIERS.flatMap(([name, keyword]) =>
      values(name).map((value) => [...word(keyword), ...operand(value)]),
    ),
    ...CARDINALITIES.flatMap(([name, keyword]) =>
      values(name).map((count) => [...word(keyword), { text: textOf(count).trim() }, ...qualifier]),
    ),
    ...values('hasSelf').map(() => [{ text: ' ' }, { keyword: 'Self' }]),
  ];
  return conditions.map((condition) => [...joined(properties.map(operand), [{ text: ', ' }]), ...condition]);
}

function facets(graph: Graph, holders: readonly Node[]): Token[] {
  const limits = [...graph.triples(holders)]
    .filter(([, facet]) => facet !== TYPE)
    .map(([, facet, limit]) => [{ text: `${FACETS[facet] ?? localNameOf(facet)} ` }, { node: limit }]);
  return limits.length > 0 ? [{ text: '[' }, ...joined(limits, [{ text: ', ' }]), { text: ']' }] : [];
}
