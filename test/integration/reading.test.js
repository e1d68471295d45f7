import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import test from 'ava';
import { Parser, termToId } from 'n3';
import { languageOf, literal, textOf } from '../../lib/rdf/nodes.js';
import { read } from '../../lib/read/read.js';
import { fileOnDisk } from '../../lib/read/source-file.js';
import { InputError } from '../../lib/support/problems.js';
import { convert } from '../../lib/write/convert.js';
import { Graph } from '../../lib/rdf/graph.js';
import { BASE, canonical, RDF } from '../support/reading.js';

const CORPUS = fileURLToPath(new URL('../../../shared/corpus', import.meta.url));
const SUITE = join(CORPUS, 'w3c/rdf-xml');
const SUITE_BASE = 'https://w3c.github.io/rdf-tests/rdf/rdf11/rdf-xml/';
const MF = 'http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#';

const RDFLIB = `
import sys, rdflib
rdflib.NORMALIZE_LITERALS = False
graph = rdflib.ConjunctiveGraph()
graph.parse(data=sys.stdin.buffer.read(), format=sys.argv[1], publicID=sys.argv[2])
sys.stdout.buffer.write(graph.serialize(format='nt', encoding='utf-8'))`;

function run(command, args, input) {
  const output = execFileSync(command, args, { input, maxBuffer: 2 ** 28, stdio: 'pipe' });
  return parseNTriples(output.toString());
}

function readElsewhere(extension, input) {
  if (extension === 'jsonld') return run('/usr/bin/python3', ['-c', RDFLIB, 'json-ld', BASE], input);
  const syntax = extension === 'rdf' ? 'rdfxml' : 'turtle';
  return run('rapper', ['--quiet', '--input', syntax, '-', BASE], input);
}

function parseNTriples(text) {
  return new Parser()
    .parse(text)
    .map((quad) => [quad.subject, quad.predicate, quad.object].map((term) => termToId(term)));
}

/** N3.js lowers the case of language tags, and rapper keeps an XML literal's comments and escapes its own way. */
function comparable(triples) {
  const plain = (node) => (languageOf(node) ? literal(textOf(node), languageOf(node).toLowerCase()) : node);
  const graph = new Graph(Array.from(triples, (triple) => triple.map(plain)));
  return canonical(graph.triples()).then((text) => text.split('\n'));
}

async function assertSame(t, actual, expected, message) {
  const [ours, theirs] = [new Set(await comparable(actual)), new Set(await comparable(expected))];
  const lacking = (lines, others) => [...lines].filter((line) => !others.has(line)).slice(0, 3);
  t.deepEqual(lacking(ours, theirs), lacking(theirs, ours), message);
}

test('all 166 tests of the W3C RDF/XML suite pass', async (t) => {
  const readSuite = (iri) => read([fileOnDisk(join(SUITE, iri.slice(SUITE_BASE.length)))], iri);
  const { graph } = await readSuite(`${SUITE_BASE}manifest.ttl`);
  const [manifest] = graph.subjectsOf(`${RDF}type`, `${MF}Manifest`);
  const entries = graph.list(graph.object(manifest, `${MF}entries`));
  t.is(entries.length, 166);
  for (const entry of entries) {
    const [action, result] = [graph.object(entry, `${MF}action`), graph.object(entry, `${MF}result`)];
    if (result) {
      const expected = parseNTriples(readFileSync(join(SUITE, result.slice(SUITE_BASE.length)), 'utf8'));
      await assertSame(t, (await readSuite(action)).graph.triples(), expected, entry);
    } else {
      await t.throwsAsync(readSuite(action), { instanceOf: InputError }, entry);
    }
  }
});

const sources = ['vocabs', 'ontop', 'other'].flatMap((folder) =>
  readdirSync(join(CORPUS, folder), { recursive: true })
    .filter((name) => /\.(rdf|owl|ttl|nt|jsonld)$/.test(name))
    .map((name) => join(folder, name)),
);

for (const name of sources) {
  test.serial(`${name} is read, and written in each syntax, as rapper or rdflib reads it`, async (t) => {
    const path = join(CORPUS, name);
    const reading = await read([fileOnDisk(path)], BASE);
    const text = readFileSync(path, 'latin1').replaceAll('\r\n', '\n');
    const extension = name.endsWith('.jsonld') ? 'jsonld' : /\.(rdf|owl)$/.test(name) ? 'rdf' : 'ttl';
    await assertSame(t, reading.graph.triples(), readElsewhere(extension, Buffer.from(text, 'latin1')));
    for (const to of ['rdf', 'ttl', 'jsonld']) {
      const written = convert(reading, to).chunks.join('');
      await assertSame(t, readElsewhere(to, written), reading.graph.triples(), to);
    }
  });
}

test('a published file that is not well-formed is refused at its line', async (t) => {
  const file = join(CORPUS, 'broken/bio-vocab-20030307.rdf');
  const error = await t.throwsAsync(read([fileOnDisk(file)], BASE), { instanceOf: InputError });
  t.deepEqual(error.problem.place, { file, line: 85 });
});
