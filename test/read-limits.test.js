import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { LIMITS } from '../lib/read/limits.js';
import { convert } from '../lib/write/convert.js';
import { EX, rdfXml, readContent, turtle } from './support/reading.js';

const READ_FILE = `
  import { read } from '${new URL('../lib/read/read.js', import.meta.url)}';
  import { fileOnDisk } from '${new URL('../lib/read/source-file.js', import.meta.url)}';
  await read([fileOnDisk(process.argv[1])], '${EX}').catch((error) => console.log(error.problem.message));`;

const refusedInSmallHeap = test.macro((t, content, pattern, size) => {
  const folder = mkdtempSync(join(tmpdir(), 'termpress-limits-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'source');
  writeFileSync(path, content);
  if (size) truncateSync(path, size);
  const args = ['--max-old-space-size=128', '--input-type=module', '--eval', READ_FILE, path];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  t.regex(stdout, pattern, stderr);
});

/** Each entity is `width` references to the one before. */
function entityChain(length, width, first, uses = 1) {
  const chain = Array.from({ length }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(width)}">`).join('');
  return rdfXml(
    `<ex:T ex:p="${`&e${length};`.repeat(uses)}"/>`,
    `<!DOCTYPE rdf:RDF [<!ENTITY e0 "${first}">${chain}]>`,
  );
}

test(
  'a file over the size limit is refused unread',
  refusedInSmallHeap,
  '',
  /size limit/,
  LIMITS.fileBytes + 1,
);
test(
  'entities that multiply are refused',
  refusedInSmallHeap,
  entityChain(12, 10, 'tea'),
  /entity growth limit/,
);
test(
  'one large entity used often is refused',
  refusedInSmallHeap,
  entityChain(0, 0, 'a'.repeat(1e5), 1e5),
  /entity growth limit/,
);
test(
  'a long chain of entities is refused',
  refusedInSmallHeap,
  entityChain(1e4, 1, 'tea'),
  /entity nesting limit/,
);
test('endless XML nesting is refused', refusedInSmallHeap, rdfXml('<ex:a>'.repeat(2e6)), /nesting limit/);
test(
  'endless Turtle nesting is refused',
  refusedInSmallHeap,
  turtle(`:s :p ${'[ :p '.repeat(2e6)}`),
  /nesting limit/,
);
test('endless JSON nesting is refused', refusedInSmallHeap, '['.repeat(2e6), /nesting limit/);

test('a hierarchy nested 1,000 deep is read in every syntax', async (t) => {
  for (const content of [
    turtle(`[] :p ${'[ :p '.repeat(999)} 1 ${']'.repeat(999)} .`),
    rdfXml(`${'<rdf:Description><ex:p>'.repeat(1000)}1${'</ex:p></rdf:Description>'.repeat(1000)}`),
    `{"@graph": [${`{"${EX}p": [`.repeat(1000)}1${']}'.repeat(1000)}]}`,
  ]) {
    const reading = await readContent(content);
    t.is(reading.graph.size, 1000);
    t.is((await readContent(convert(reading, 'rdf').chunks.join(''))).graph.size, 1000);
  }
});

test('JSON-LD is read right up to its nesting limit', async (t) => {
  const levels = LIMITS.jsonNesting - 1;
  const content = `${`{"${EX}p": `.repeat(levels)}{"@id": "${EX}o"}${'}'.repeat(levels)}`;
  t.is((await readContent(content)).graph.size, levels);
});
