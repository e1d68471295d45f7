import { childrenOf, classesIn, HIERARCHIES, parentsOf } from '../model/hierarchy.js';
import { isRoleType } from '../model/kinds.js';
import { SAYS } from '../model/synonyms.js';
import type { Term } from '../model/vocabulary.js';
import { SH, SKOS, TYPE } from '../rdf/namespaces.js';
import { isIri, type Node } from '../rdf/nodes.js';
import { unique } from '../support/collections.js';
import { clip } from '../support/text.js';
import { el, type Element } from './element.js';
import { propertiesOf } from './properties.js';
import { inNameOrder, ref, shownNameOf } from './refs.js';
import type { Scope } from './scope.js';

const MOST_IN_GROUP = 4;
const BOX = { width: 190, height: 28, step: 34, characters: 26 } as const;
const CAPTION_HEIGHT = 24;
const GAP = 60;

interface Group {
  readonly key: string;
  readonly nodes: readonly Node[];
}

/** A small diagram: what leads to the term on its left, and what it leads to on its right. */
export function neighbourhood(scope: Scope, term: Term): Element | undefined {
  const [left = [], right = []] = sidesOf(scope, term).map((side) =>
    side.filter(({ nodes }) => nodes.length > 0),
  );
  if (left.length + right.length === 0) return undefined;
  const height = Math.max(heightOf(left), heightOf(right)) + CAPTION_HEIGHT;
  const middle = Math.round(height / 2) + 9;
  const centre = left.length > 0 ? BOX.width + GAP + 1 : 1;
  const width = centre + BOX.width + (right.length > 0 ? BOX.width + GAP : 0) + 1;

  const parts: Element[] = [];
  let [boxes, edges] = ['', ''];
  const column = (groups: readonly Group[], x: number, from: number, to: number): void => {
    let y = Math.round((height - heightOf(groups)) / 2);
    for (const { key, nodes } of groups) {
      const count = nodes.length > MOST_IN_GROUP ? nodes.length : undefined;
      parts.push(el('caption', { key, count, x: x + 2, y: y + CAPTION_HEIGHT - 8 }));
      y += CAPTION_HEIGHT;
      for (const iri of inNameOrder(scope, nodes).slice(0, MOST_IN_GROUP)) {
        const level = y + BOX.height / 2;
        boxes += outline(x, y);
        edges += `M${from} ${level}C${(from + to) / 2} ${level} ${(from + to) / 2} ${middle} ${to} ${middle}`;
        parts.push(box(scope, 'box', iri, x + BOX.width / 2, level));
        y += BOX.step;
      }
    }
  };
  column(left, 1, 1 + BOX.width, centre);
  column(right, centre + BOX.width + GAP, centre + BOX.width + GAP, centre + BOX.width);
  const own = outline(centre, middle - BOX.height / 2);
  parts.push(box(scope, 'centre', term.iri, centre + BOX.width / 2, middle));
  return el('neighbourhood', { width, height, boxes, edges, own }, parts);
}

function sidesOf(scope: Scope, { iri, kinds }: Term): [left: Group[], right: Group[]] {
  const { graph } = scope;
  const group = (key: string, nodes: readonly Node[]): Group => ({ key, nodes: unique(nodes).filter(isIri) });
  const out = (predicates: Node | readonly Node[]): Node[] =>
    graph.objects(iri, predicates).flatMap((node) => classesIn(graph, node));
  const either = (forward: string, back: string): Node[] => [
    ...out(SKOS + forward),
    ...graph.subjectsOf(SKOS + back, iri),
  ];
  const up = (kind: keyof typeof HIERARCHIES): Node[] => parentsOf(graph, HIERARCHIES[kind], iri);
  const down = (kind: keyof typeof HIERARCHIES): Node[] => childrenOf(graph, HIERARCHIES[kind], iri);
  switch (kinds[0]) {
    case 'class':
    case 'datatype':
      return [
        [group('p.subClassOf', up('class')), group('in.range', propertiesOf(scope, 'range', iri))],
        [group('in.subClassOf', down('class')), group('properties', propertiesOf(scope, 'domain', iri))],
      ];
    case 'property':
      return [
        [group('p.domain', out(SAYS.domain)), group('p.subPropertyOf', up('property'))],
        [group('p.range', out(SAYS.range)), group('in.subPropertyOf', down('property'))],
      ];
    case 'concept':
      return [
        [group('p.broader', up('concept')), group('p.topConceptOf', either('topConceptOf', 'hasTopConcept'))],
        [group('p.narrower', down('concept')), group('p.related', either('related', 'related'))],
      ];
    default:
      return [
        [
          group(
            'p.type',
            out(TYPE).filter((type) => !isRoleType(type)),
          ),
          group('in.member', graph.subjectsOf(`${SKOS}member`, iri)),
        ],
        [
          group('p.hasTopConcept', either('hasTopConcept', 'topConceptOf')),
          group('p.member', out(`${SKOS}member`)),
          group('p.targetClass', out(`${SH}targetClass`)),
        ],
      ];
  }
}

function heightOf(groups: readonly Group[]): number {
  return groups.reduce(
    (sum, { nodes }) => sum + CAPTION_HEIGHT + Math.min(nodes.length, MOST_IN_GROUP) * BOX.step,
    0,
  );
}

function outline(x: number, y: number): string {
  return `M${x} ${y}h${BOX.width}v${BOX.height}h-${BOX.width}z`;
}

function box(scope: Scope, name: string, iri: Node, x: number, y: number): Element {
  const { text, attributes } = shownNameOf(scope, iri);
  const { lang, names } = attributes;
  return el(name, { x, y, href: name === 'box' ? ref(scope, iri)[1].href : undefined, lang, names }, [
    clip(text, BOX.characters),
  ]);
}
