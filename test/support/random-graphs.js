import fc from 'fast-check';
import { Graph } from '../../lib/rdf/graph.js';
import { literal, typedLiteral } from '../../lib/rdf/nodes.js';
import { EX, RDF, XSD } from './reading.js';

const PREFIXES = new Map(
  Object.entries({ '': 'urn:x:', ex: EX, urn: `${EX}v#`, a: `${EX}GO_`, xml: 'tag:a,2020:' }),
);

const named = (...locals) =>
  fc.tuple(fc.constantFrom(...PREFIXES.values()), fc.constantFrom(...locals)).map((parts) => parts.join(''));
const iri = named('a', 'B', '', '1', 'a.', 'é茶', 'a/b', "x?y&z='", 'a%20b', 'a:b');
const predicate = fc.oneof(
  named('p', 'q-1', 'é', '1a'),
  fc.constantFrom(`${RDF}type`, `${RDF}first`, `${RDF}rest`),
);
const blank = fc.integer({ min: 0, max: 4 }).map((n) => `_:${n}`);
const awkward = fc.constantFrom(...`"'\\\n\r\t <>&#@.1é🍵\u0085\u2028`, '"""', ']]>', '&amp;', '^^');

function graphsOf(character) {
  const text = fc.oneof(
    fc.string({ unit: character, maxLength: 6 }),
    fc.constantFrom('007', '1.50', 'true', '-0'),
  );
  const datatype = fc.constantFrom(
    `${XSD}integer`,
    `${XSD}double`,
    `${XSD}boolean`,
    `${RDF}XMLLiteral`,
    'urn:x:t',
  );
  const object = fc.oneof(
    iri,
    blank,
    fc.constant(`${RDF}nil`),
    fc.tuple(text, fc.constantFrom(undefined, 'en', 'en-GB', 'zh-Hant')).map((parts) => literal(...parts)),
    fc.tuple(text, datatype).map((parts) => typedLiteral(...parts)),
  );
  const statement = fc.tuple(
    fc.oneof(iri, blank),
    predicate,
    fc.oneof(object, fc.array(object, { maxLength: 3 })),
  );
  return fc
    .array(statement, { minLength: 1, maxLength: 12 })
    .map((statements) => ({ graph: new Graph(statements.flatMap(withListCells)), prefixes: PREFIXES }));
}

function withListCells([subject, predicate, object], n) {
  if (!Array.isArray(object)) return [[subject, predicate, object]];
  const cell = (index) => (index < object.length ? `_:list${n}.${index}` : `${RDF}nil`);
  const cells = object.flatMap((member, index) => [
    [cell(index), `${RDF}first`, member],
    [cell(index), `${RDF}rest`, cell(index + 1)],
  ]);
  return [[subject, predicate, cell(0)], ...cells];
}

/** Small graphs with prefixes, full of what trips writers: quotes, cycles, shared and broken lists. */
export const xmlSafeGraphs = graphsOf(awkward);
export const anyGraphs = graphsOf(fc.oneof(awkward, fc.constantFrom('\0', '\x1B', '\uFFFF', '\uFEFF')));

/** A few small changes to a file's bytes, for `mutate`. */
export const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.constantFrom('', ...'<>"\'&;:/{}[]()@\\# \n\0\xFF', '<!--', '<![CDATA[', 'null'),
  ),
  { minLength: 1, maxLength: 3 },
);

export function mutate(text, changes) {
  const bytes = changes.reduce((edited, [position, length, insert]) => {
    const at = position % edited.length;
    return edited.slice(0, at) + insert + edited.slice(at + length);
  }, Buffer.from(text).toString('latin1'));
  return Buffer.from(bytes, 'latin1');
}
