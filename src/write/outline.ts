import type { Graph } from '../rdf/graph.js';
import type { Node } from '../rdf/nodes.js';

/** A subject and what is said of it, with the blank nodes that only it uses nested inside. */
export interface Resource {
  /** An IRI or a blank node's label; a nested blank node has none. */
  readonly id?: Node;
  readonly properties: readonly Property[];
}

export interface Property {
  readonly predicate: Node;
  readonly values: readonly Value[];
}

export interface List {
  readonly members: readonly Value[];
}

export type Value = Node | Resource | List;

/**
 * Arranges what `graph` says of `roots`, and of the blank nodes that they reach, as every writer lays it
 * out. Blank nodes that need a label are numbered from `_:b1`, so a document's labels depend on it alone.
 */
export function outline(graph: Graph, roots: Iterable<Node> = graph.subjects()): Resource[] {
  return [...graph.closure(roots)].map((id) => ({
    id,
    properties: Array.from(graph.about(id), ([predicate, values]) => ({ predicate, values })),
  }));
}
