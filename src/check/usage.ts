import type { Graph } from '../rdf/graph.js';
import { datatypeOf, isBlank, isLiteral, type Node } from '../rdf/nodes.js';

/** Every IRI that is a predicate, an object or a datatype. */
export function mentionedIn(graph: Graph): Set<Node> {
  const mentioned = new Set<Node>();
  for (const subject of graph.subjects()) {
    graph.about(subject).forEach((objects, predicate) => {
      mentioned.add(predicate);
      for (const object of objects) {
        const iri = isLiteral(object) ? datatypeOf(object) : object;
        if (iri !== undefined && !isBlank(iri)) mentioned.add(iri);
      }
    });
  }
  return mentioned;
}
