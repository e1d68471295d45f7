import { compareText, groupBy, remember, unique } from '../support/collections.js';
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

/** One record for each node, since a large ontology has millions. */
interface Blank {
  readonly outgoing: Triple[];
  incoming: Triple[];
  /** How many of its statements lead to a blank node that has no `content` yet. */
  waiting: number;
  /** A digest of all that it reaches. */
  content: string;
  /** A digest of its content and of where it hangs. */
  position: string;
  label: Node;
}

/** Relabels each blank node `_:DIGEST-N`: a digest of its content, and its rank among equal ones. */
export function labelBlankNodes(triples: readonly Triple[]): readonly Triple[] {
  const blanks = indexBlanks(triples);
  if (blanks.size === 0) return triples;

  const childrenFirst = digestContents(blanks);
  // Parents come first, so that equal nodes are ranked by where they hang and not by source order.
  for (const blank of childrenFirst.toReversed()) {
    const parents = blank.incoming.map(([s, p]) => {
      const parent = blanks.get(s);
      return `${parent ? parent.position || parent.content : s} ${p}`;
    });
    blank.position = digest(blank.content + unique(parents).sort().join('\n'));
  }
  for (const equals of groupBy(childrenFirst, ({ content }) => content).values()) {
    equals.sort((a, b) => compareText(a.position, b.position));
    equals.forEach((blank, rank) => (blank.label = `_:${blank.content}-${rank}`));
  }
  const relabel = (node: Node): Node => (isBlank(node) ? (blanks.get(node)?.label ?? node) : node);
  return triples.map((triple) => {
    const [s, p, o] = triple;
    return isBlank(s) || isBlank(o) ? [relabel(s), p, relabel(o)] : triple;
  });
}

function indexBlanks(triples: readonly Triple[]): Map<Node, Blank> {
  const blanks = new Map<Node, Blank>();
  const newBlank = (): Blank => ({
    outgoing: [],
    incoming: [],
    waiting: 0,
    content: '',
    position: '',
    label: '',
  });
  for (const triple of triples) {
    const subject = isBlank(triple[0]) ? remember(blanks, triple[0], newBlank) : undefined;
    subject?.outgoing.push(triple);
    if (!isBlank(triple[2])) continue;
    if (subject) subject.waiting++;
    const object = remember(blanks, triple[2], newBlank);
    // Most have one parent, and a first `push` would make room for seventeen.
    if (object.incoming.length === 0) object.incoming = [triple];
    else object.incoming.push(triple);
  }
  return blanks;
}

/** Digests children before parents, without recursion: a list may be 100,000 cells long. Gives that order. */
function digestContents(blanks: ReadonlyMap<Node, Blank>): Blank[] {
  const contentOf = ({ outgoing }: Blank): string => {
    const lines = outgoing.map(
      ([, p, o]) => `${p} ${isBlank(o) ? `_:${blanks.get(o)?.content ?? ''}` : meaningOf(o)}`,
    );
    return digest(JSON.stringify(unique(lines).sort()));
  };

  const all = [...blanks.values()];
  const ready = all.filter(({ waiting }) => waiting === 0);
  for (const blank of ready) {
    blank.content = contentOf(blank);
    for (const [subject] of blank.incoming) {
      const parent = blanks.get(subject);
      if (parent && --parent.waiting === 0) ready.push(parent);
    }
  }

  // What still waits is on a cycle or above one, and is refined from its neighbours in rounds.
  const cyclic = all.filter(({ waiting }) => waiting > 0);
  for (let round = 0; round < CYCLE_ROUNDS; round++) {
    const refined = cyclic.map((blank) => [blank, contentOf(blank)] as const);
    for (const [blank, content] of refined) blank.content = content;
  }
  return ready.concat(cyclic);
}
