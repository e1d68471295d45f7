import type { Term, Vocabulary } from '../model/vocabulary.js';
import type { Node } from '../rdf/nodes.js';

export function ownershipOf({ terms, namespace }: Vocabulary): {
  ownTerms: Term[];
  isOurs: (iri: Node) => boolean;
} {
  return { ownTerms: [...terms.values()], isOurs: (iri) => iri.startsWith(namespace) };
}
