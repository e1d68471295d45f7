import { SH, TYPE } from '../rdf/namespaces.js';
import { isIri, textOf, type Node } from '../rdf/nodes.js';
import { sortedBy, unique } from '../support/collections.js';
import { el, unlessEmpty, type Element } from './element.js';
import { ref, sortKeyOf } from './refs.js';
import type { Scope } from './scope.js';
import { rows, value } from './values.js';

const [PROPERTY, PATH, MIN, MAX, ORDER] = ['property', 'path', 'minCount', 'maxCount', 'order'].map(
  (name) => SH + name,
) as [Node, Node, Node, Node, Node];
const EXPECTED = ['class', 'datatype', 'node'].map((name) => SH + name);

/** The property shapes of a node shape, or of a class through the shapes that target it. */
export function propertyShapesOf({ graph }: Scope, iri: Node): Node[] {
  const nodeShapes = [iri, ...graph.subjectsOf(`${SH}targetClass`, iri)];
  return unique(nodeShapes.flatMap((shape) => graph.objects(shape, PROPERTY)));
}

/** SHACL property shapes as a table. The columns that have no name of their own go in the last. */
export function constraints(scope: Scope, iri: Node): Element | undefined {
  const { graph } = scope;
  const shapes = propertyShapesOf(scope, iri);
  if (shapes.length === 0) return undefined;
  const order = (shape: Node): number => Number(textOf(graph.object(shape, ORDER) ?? '')) || 0;
  const byPath = sortedBy(shapes, (shape) => {
    const path = graph.object(shape, PATH) ?? shape;
    return isIri(path) ? sortKeyOf(scope, path) : '~';
  });
  const items = scope.lists.capped({
    key: `${iri} constraints`,
    heading: { key: 'constraints' },
    owner: ref(scope, iri),
    container: 'constraint-table',
    items: byPath.sort((a, b) => order(a) - order(b)),
    describe: (shape) => constraint(scope, shape),
  });
  return unlessEmpty('constraint-table', {}, items);
}

function constraint(scope: Scope, shape: Node): Element {
  const { graph } = scope;
  const values = (predicate: Node): Element[] =>
    graph.objects(shape, predicate).map((node) => value(scope, node, predicate));
  const count = (predicate: Node): string | undefined =>
    graph.objects(shape, predicate).map(textOf).join(', ') || undefined;
  const hasColumn = (predicate: Node): boolean =>
    [PATH, MIN, MAX, ...EXPECTED].includes(predicate) ||
    (predicate === TYPE && graph.objects(shape, TYPE).join() === `${SH}PropertyShape`);
  return el('constraint', { min: count(MIN), max: count(MAX) }, [
    el('path', {}, values(PATH)),
    el('expected', {}, EXPECTED.flatMap(values)),
    isIri(shape) && el('row', { key: 'shape' }, [ref(scope, shape)]),
    ...rows(
      scope,
      shape,
      [...graph.about(shape).keys()].filter((predicate) => !hasColumn(predicate)),
    ),
  ]);
}
