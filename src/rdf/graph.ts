import { append, remember } from '../support/collections.js';
import { labelBlankNodes } from './blank-nodes.js';
import { FIRST, NIL, REST, TYPE } from './namespaces.js';
import { isBlank, isLiteral, type Node, type Triple } from './nodes.js';

/** Predicate to the nodes at its other end. */
export type Edges = ReadonlyMap<Node, readonly Node[]>;

const NO_EDGES: Edges = new Map();
const NO_NODES: readonly Node[] = [];

/**
 * An immutable set of triples. Everything comes out sorted and blank nodes are labelled by their
 * content, so nothing downstream can depend on the order, syntax or labels of the source.
 */
export class Graph {
  readonly size: number = 0;
  readonly #outgoing = new Map<Node, Edges>();
  #incoming: Map<Node, Map<Node, Node[]>> | undefined;

  constructor(triples: readonly Triple[]) {
    const labelled = labelBlankNodes(triples);
    const bySubject = new Map<Node, Triple[]>();
    for (const triple of labelled) append(bySubject, triple[0], triple);
    for (const subject of [...bySubject.keys()].sort()) {
      const edges = new Map<Node, Node[]>();
      let last: Triple | undefined;
      for (const triple of bySubject.get(subject)?.sort(byPredicateAndObject) ?? []) {
        if (last && byPredicateAndObject(last, triple) === 0) continue;
        append(edges, triple[1], triple[2]);
        last = triple;
        this.size++;
      }
      this.#outgoing.set(subject, edges);
    }
  }

  subjects(): Iterable<Node> {
    return this.#outgoing.keys();
  }

  describes(subject: Node): boolean {
    return this.#outgoing.has(subject);
  }

  /** What is said of `subject`. */
  about(subject: Node): Edges {
    return this.#outgoing.get(subject) ?? NO_EDGES;
  }

  /** Who points at `object`, an IRI or a blank node. */
  into(object: Node): Edges {
    if (!this.#incoming) {
      this.#incoming = new Map();
      for (const [s, p, o] of this.triples()) {
        if (isLiteral(o)) continue;
        const edges = remember(this.#incoming, o, () => new Map<Node, Node[]>());
        append(edges, p, s);
      }
    }
    return this.#incoming.get(object) ?? NO_EDGES;
  }

  /** The objects of one predicate, or of several in the order given. */
  objects(subject: Node, predicates: Node | readonly Node[]): readonly Node[] {
    return follow(this.about(subject), predicates);
  }

  object(subject: Node, predicates: Node | readonly Node[]): Node | undefined {
    return this.objects(subject, predicates)[0];
  }

  subjectsOf(predicates: Node | readonly Node[], object: Node): readonly Node[] {
    return follow(this.into(object), predicates);
  }

  isA(subject: Node, type: Node): boolean {
    return this.objects(subject, TYPE).includes(type);
  }

  /** The members of the RDF list at `head`, unless it is not a well-formed list. */
  list(head: Node): Node[] | undefined {
    const members: Node[] = [];
    const seen = new Set<Node>();
    for (let cell = head; cell !== NIL;) {
      const [first, ...otherFirsts] = this.objects(cell, FIRST);
      const [rest, ...otherRests] = this.objects(cell, REST);
      if (!first || !rest || otherFirsts.length + otherRests.length > 0 || seen.has(cell)) return undefined;
      seen.add(cell);
      members.push(first);
      cell = rest;
    }
    return members;
  }

  /** `roots`, then every blank node that they reach. */
  closure(roots: Iterable<Node>): Set<Node> {
    const reached = new Set(roots);
    for (const subject of reached) {
      for (const objects of this.about(subject).values()) {
        for (const object of objects) if (isBlank(object)) reached.add(object);
      }
    }
    return reached;
  }

  *triples(subjects: Iterable<Node> = this.subjects()): Generator<Triple> {
    for (const subject of subjects) {
      for (const [predicate, objects] of this.about(subject)) {
        for (const object of objects) yield [subject, predicate, object];
      }
    }
  }
}

function follow(edges: Edges, predicates: Node | readonly Node[]): readonly Node[] {
  if (typeof predicates === 'string') return edges.get(predicates) ?? NO_NODES;
  let found = NO_NODES;
  for (const predicate of predicates) {
    const nodes = edges.get(predicate);
    if (nodes) found = found === NO_NODES ? nodes : [...new Set([...found, ...nodes])];
  }
  return found;
}

function byPredicateAndObject(a: Triple, b: Triple): number {
  if (a[1] !== b[1]) return a[1] < b[1] ? -1 : 1;
  return a[2] === b[2] ? 0 : a[2] < b[2] ? -1 : 1;
}
