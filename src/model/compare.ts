import { meaningOf } from '../rdf/blank-nodes.js';
import type { Graph } from '../rdf/graph.js';
import { isBlank, type Node } from '../rdf/nodes.js';
import { unique } from '../support/collections.js';
import { digest } from '../support/digest.js';
import { isDeprecated } from './labels.js';
import { ANNOTATES, axiomsOf, type Term, type Vocabulary } from './vocabulary.js';

/** A statement about a known subject. A blank object is a node of the graph that the statement is in. */
export interface Statement {
  /** `ANNOTATED_BY` stands for an annotated axiom, which is then the object. */
  readonly predicate: Node;
  readonly object: Node;
}

export const ANNOTATED_BY = 'urn:termpress:annotatedBy';

export interface StatementChanges {
  /** In the newer graph. */
  readonly added: readonly Statement[];
  /** In the older graph. */
  readonly removed: readonly Statement[];
}

export interface TermChange extends StatementChanges {
  readonly term: Term;
  readonly before: Term;
}

export interface Comparison {
  readonly added: readonly Term[];
  readonly removed: readonly Term[];
  readonly changed: readonly TermChange[];
  /** The terms among `changed` that became deprecated. */
  readonly deprecated: readonly Term[];
  /** The two headers, compared whatever their IRIs. */
  readonly header: StatementChanges;
  /** Named resources that are not terms: borrowed terms, people, documents. */
  readonly others: readonly (StatementChanges & { readonly subject: Node })[];
  /** Blank nodes that hang from nothing, such as groups of disjoint classes. */
  readonly axioms: { readonly added: readonly Node[]; readonly removed: readonly Node[] };
}

/** What changed, statement by statement. Order, syntax and blank-node labels count for nothing. */
export function compare(older: Vocabulary, newer: Vocabulary): Comparison {
  const between = (was: Node | undefined, is: Node | undefined): StatementChanges =>
    difference(statementsOf(older.graph, was), statementsOf(newer.graph, is));
  const differs = ({ added, removed }: StatementChanges): boolean => added.length + removed.length > 0;
  const isOther = (subject: Node): boolean =>
    !isBlank(subject) &&
    [older, newer].every((v) => !v.terms.has(subject) && subject !== v.header && subject !== v.publishedIri);

  const changed: TermChange[] = [];
  for (const term of newer.terms.values()) {
    const before = older.terms.get(term.iri);
    const changes = before && between(term.iri, term.iri);
    if (changes && differs(changes)) changed.push({ term, before, ...changes });
  }
  return {
    added: [...newer.terms.values()].filter(({ iri }) => !older.terms.has(iri)),
    removed: [...older.terms.values()].filter(({ iri }) => !newer.terms.has(iri)),
    changed,
    deprecated: changed
      .map(({ term }) => term)
      .filter(({ iri }) => isDeprecated(newer.graph, iri) && !isDeprecated(older.graph, iri)),
    header: difference(headerStatements(older), headerStatements(newer)),
    others: unique([...older.graph.subjects(), ...newer.graph.subjects()].filter(isOther))
      .sort()
      .map((subject) => ({ subject, ...between(subject, subject) }))
      .filter(differs),
    axioms: difference(freeAxioms(older.graph), freeAxioms(newer.graph)),
  };
}

/** Equal for two versions of a term exactly when `compare` finds no change in it. */
export function digestTerm(graph: Graph, iri: Node): string {
  return digest([...statementsOf(graph, iri).keys()].sort().join('\n'));
}

/** Keyed by what each statement means. */
function statementsOf(graph: Graph, subject: Node | undefined): Map<string, Statement> {
  const statements = new Map<string, Statement>();
  const add = (predicate: Node, object: Node): void => {
    statements.set(`${predicate} ${meaningOf(object)}`, { predicate, object });
  };
  if (subject === undefined) return statements;
  for (const [predicate, objects] of graph.about(subject))
    for (const object of objects) add(predicate, object);
  for (const axiom of axiomsOf(graph, subject)) if (isBlank(axiom)) add(ANNOTATED_BY, axiom);
  return statements;
}

function headerStatements({ graph, header, publishedIri }: Vocabulary): Map<string, Statement> {
  return new Map([...statementsOf(graph, header), ...statementsOf(graph, publishedIri)]);
}

function freeAxioms(graph: Graph): Map<string, Node> {
  const free = [...graph.subjects()].filter(
    (node) => isBlank(node) && graph.into(node).size === 0 && !graph.object(node, ANNOTATES.subject),
  );
  return new Map(free.map((node) => [meaningOf(node), node]));
}

function difference<T>(older: Map<string, T>, newer: Map<string, T>): { added: T[]; removed: T[] } {
  const only = (these: Map<string, T>, those: Map<string, T>): T[] =>
    [...these].filter(([key]) => !those.has(key)).map(([, value]) => value);
  return { added: only(newer, older), removed: only(older, newer) };
}
