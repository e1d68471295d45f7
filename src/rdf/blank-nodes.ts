import { append, remember, sortedBy, unique } from '../support/collections.js';
import { digest } from '../support/digest.js';
import { isBlank, languageOf, literal, textOf, type Node, type Triple } from './nodes.js';

/** How far apart two differences on a cycle of blank nodes may be and still tell its nodes apart. */
const CYCLE_ROUNDS = 16;

/**
 * What a node means, for comparing graphs: a blank node stands for all that it reaches, whatever
 * its label, and language tags compare without case. `node` must come from a Graph.
 */
export function meaningOf(node: Node): string {
  if (isBlank(node)) return node.slice(0, node.indexOf('-'));
  const language = languageOf(node);
  return language ? literal(textOf(node), language.toLowerCase()) : node;
}

/** Relabels each blank node `_:DIGEST-N`: a digest of its content, and its rank among equal ones. */
export function labelBlankNodes(triples: readonly Triple[]): readonly Triple[] {
  const outgoing = new Map<Node, Triple[]>();
  const incoming = new Map<Node, Triple[]>();
  for (const triple of triples) {
    if (isBlank(triple[0])) append(outgoing, triple[0], triple);
    if (!isBlank(triple[2])) continue;
    append(incoming, triple[2], triple);
    remember(outgoing, triple[2], () => []);
  }
  if (outgoing.size === 0) return triples;

  const contents = digestContents(outgoing, incoming);
  // Parents come first, so that equal nodes are ranked by where they hang and not by source order.
  const positions = new Map<Node, string>();
  for (const [node, content] of [...contents].reverse()) {
    const parents = (incoming.get(node) ?? []).map(
      ([s, p]) => `${positions.get(s) ?? contents.get(s) ?? s} ${p}`,
    );
    positions.set(node, digest(content + unique(parents).sort().join('\n')));
  }
  const ranks = new Map<string, number>();
  const labels = new Map<Node, Node>();
  for (const [node, content] of sortedBy(contents, ([node]) => positions.get(node) ?? '')) {
    const rank = ranks.get(content) ?? 0;
    ranks.set(content, rank + 1);
    labels.set(node, `_:${content}-${rank}`);
  }
  return triples.map(([s, p, o]) => [labels.get(s) ?? s, p, labels.get(o) ?? o]);
}

/** Digests children before parents, without recursion: a list may be 100,000 cells long. */
function digestContents(
  outgoing: ReadonlyMap<Node, readonly Triple[]>,
  incoming: ReadonlyMap<Node, readonly Triple[]>,
): Map<Node, string> {
  const contents = new Map<Node, string>();
  const digestNode = (node: Node): string => {
    const lines = (outgoing.get(node) ?? []).map(
      ([, p, o]) => `${p} ${isBlank(o) ? `_:${contents.get(o) ?? ''}` : meaningOf(o)}`,
    );
    return digest(JSON.stringify(unique(lines).sort()));
  };

  const waiting = new Map<Node, number>();
  const ready: Node[] = [];
  for (const [node, said] of outgoing) {
    const children = said.filter(([, , object]) => isBlank(object)).length;
    if (children > 0) waiting.set(node, children);
    else ready.push(node);
  }
  for (const node of ready) {
    contents.set(node, digestNode(node));
    for (const [parent] of incoming.get(node) ?? []) {
      const left = waiting.get(parent);
      if (left === 1 && waiting.delete(parent)) ready.push(parent);
      else if (left) waiting.set(parent, left - 1);
    }
  }

  // What still waits is on a cycle or above one, and is refined from its neighbours in rounds.
  for (let round = 0; round < CYCLE_ROUNDS; round++) {
    const refined = Array.from(waiting.keys(), (node) => [node, digestNode(node)] as const);
    for (const [node, content] of refined) contents.set(node, content);
  }
  return contents;
}
