import { classesIn, HIERARCHIES, parentsOf } from '../model/hierarchy.js';
import { SAYS } from '../model/synonyms.js';
import type { Node } from '../rdf/nodes.js';
import { groupBy, unique } from '../support/collections.js';
import { clip } from '../support/text.js';
import { el, type Element } from './element.js';
import { ref, shownNameOf } from './refs.js';
import type { Scope } from './scope.js';

/** Past these, a diagram is a tangle. */
const MOST_CLASSES = 40;
const MOST_EDGES = 60;
const WIDEST = 1500;
const POINTS_PER_INCH = 72;
const POINTS_PER_LETTER = 7.2;
const LONGEST_LABEL = 26;

interface Edge {
  readonly from: Node;
  readonly to: Node;
  /** The properties that lead from one to the other; none for a subclass. */
  readonly label: string;
}

/** The part of Graphviz's JSON output that is used. */
interface Layout {
  readonly bb: string;
  readonly objects: readonly { name: string; pos: string; width: string; height: string }[];
  readonly edges: readonly { id: string; lp?: string; _draw_?: Stroke[]; _hdraw_?: Stroke[] }[];
}

interface Stroke {
  readonly points?: readonly (readonly [number, number])[];
}

/** The classes and what joins them, laid out by Graphviz, if that is legible. */
export async function overview(scope: Scope): Promise<Element | undefined> {
  const edges = edgesOf(scope);
  const classes = unique(edges.flatMap(({ from, to }) => [from, to]));
  if (classes.length < 2 || classes.length > MOST_CLASSES || edges.length > MOST_EDGES) return undefined;
  const textOf = (iri: Node): string => clip(shownNameOf(scope, iri).text, LONGEST_LABEL);

  // Graphviz gets numbers and blanks of the right width, so no text of the vocabulary is read as DOT.
  const { instance } = await import('@viz-js/viz');
  const layout = (await instance()).renderJSON({
    graphAttributes: { rankdir: 'RL', nodesep: 0.16, ranksep: 0.35 },
    nodeAttributes: { shape: 'box', fixedsize: true, height: 0.38, label: '' },
    edgeAttributes: { fontsize: 11, fontname: 'Helvetica', arrowsize: 0.7 },
    nodes: classes.map((iri, n) => ({
      name: String(n),
      attributes: { width: (Math.max(textOf(iri).length, 6) * POINTS_PER_LETTER + 20) / POINTS_PER_INCH },
    })),
    edges: edges.map(({ from, to, label }, id) => ({
      tail: String(classes.indexOf(from)),
      head: String(classes.indexOf(to)),
      attributes: {
        id,
        label: 'n'.repeat(label.length),
        ...(label ? {} : { weight: 3, tailport: 'w', headport: 'e' }),
      },
    })),
  }) as Layout;
  const [, , width = 0, height = 0] = numbers(layout.bb);
  if (width > WIDEST) return undefined;

  const point = ([x = 0, y = 0]: readonly number[]): { x: number; y: number } => ({
    x: Math.round(x) + 1,
    y: Math.round(height - y) + 1,
  });
  const points = (strokes: Stroke[] = []): string[] =>
    (strokes.find((stroke) => stroke.points)?.points ?? []).map(point).map(({ x, y }) => `${x},${y}`);
  const arrows = layout.edges.map(({ id, lp, _draw_: line, _hdraw_: head }) => {
    const [first = '', ...curve] = points(line);
    const label = edges[Number(id)]?.label;
    const at = label && lp ? point(numbers(lp)) : {};
    return el('arrow', { line: `M${first}C${curve.join(' ')}`, head: points(head).join(' '), ...at }, [
      label,
    ]);
  });
  const boxes = layout.objects.map(({ name, pos, ...size }) => {
    const iri = classes[Number(name)] ?? '';
    const [w = 0, h = 0] = [size.width, size.height].map((inches) =>
      Math.round(Number(inches) * POINTS_PER_INCH),
    );
    const { lang } = shownNameOf(scope, iri).attributes;
    return el('class', { ...point(numbers(pos)), width: w, height: h, href: ref(scope, iri)[1].href, lang }, [
      textOf(iri),
    ]);
  });
  return el('overview', { width: Math.ceil(width) + 2, height: Math.ceil(height) + 2 }, [
    ...arrows,
    ...boxes,
  ]);
}

function edgesOf(scope: Scope): Edge[] {
  const { graph, vocabulary } = scope;
  const terms = [...vocabulary.terms.values()];
  const classes = new Set(terms.filter(({ kinds }) => kinds.includes('class')).map(({ iri }) => iri));
  if (classes.size > 2 * MOST_CLASSES) return [];
  const ours = (nodes: readonly Node[]): Node[] =>
    nodes.flatMap((node) => classesIn(graph, node)).filter((iri) => classes.has(iri));
  const subclasses = [...classes].flatMap((from) =>
    ours(parentsOf(graph, HIERARCHIES.class, from)).map((to) => ({ from, to, label: '' })),
  );
  const links = terms.flatMap(({ iri }) =>
    ours(graph.objects(iri, SAYS.domain)).flatMap((from) =>
      ours(graph.objects(iri, SAYS.range)).map((to) => ({ from, to, label: shownNameOf(scope, iri).text })),
    ),
  );
  const merged = [...groupBy(links, ({ from, to }) => `${from} ${to}`).values()].flatMap(
    ([first, ...more]) =>
      first
        ? [
            {
              ...first,
              label: clip(first.label, LONGEST_LABEL) + (more.length > 0 ? ` +${more.length}` : ''),
            },
          ]
        : [],
  );
  return subclasses.length + merged.length <= MOST_EDGES ? [...subclasses, ...merged] : subclasses;
}

function numbers(text: string): number[] {
  return text.split(',').map(Number);
}
