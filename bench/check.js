// Times the rules that every build runs: `node bench/check.js [FILE...]`, after `npm run compile`.
// Without files it uses thesauri of several shapes at two sizes; linear rules take as long per term at both.
import { checkVocabulary } from '../lib/check/check.js';
import { loadVocabulary } from '../lib/sources/load.js';
import { fileSource } from '../lib/sources/select.js';

const SIZES = [25_000, 100_000];

/** @type {Record<string, (n: number) => number[]>} The parents of concept `n`. */
const SHAPES = {
  wide: (n) => [Math.floor(n / 10)],
  deep: (n) => [n % 1000 === 0 ? 0 : n - 1],
  hub: () => [0],
  lattice: (n) => [n % 1000 === 0 ? 0 : n - 1, Math.max(0, n - 1003)],
};

/** @type {(shape: string, size: number) => import('../lib/sources/source.js').Source} */
function thesaurus(shape, size) {
  const lines = ['@prefix : <https://example.org/> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .'];
  for (let n = 0; n < size; n++) {
    lines.push(
      `:c${n} a skos:Concept ; skos:prefLabel "${n}"@en, "${n}"@fr ; skos:related :c${(n * 7919 + 13) % size} .`,
    );
    if (n > 0) lines.push(...SHAPES[shape](n).map((parent) => `:c${n} skos:broader :c${parent} .`));
  }
  const file = { name: `${shape}.ttl`, bytes: () => Buffer.from(lines.join('\n')), beside: () => undefined };
  return { schema: shape, version: String(size), files: [file] };
}

/** @type {(source: import('../lib/sources/source.js').Source) => Promise<void>} */
async function time(source) {
  const { vocabulary } = await loadVocabulary(source, {});
  const start = performance.now();
  const findings = checkVocabulary({ vocabulary, fileName: source.files[0].name, earlier: [], settings: {} });
  const elapsed = performance.now() - start;
  const perTerm = ((1000 * elapsed) / vocabulary.terms.size).toFixed(0);
  console.log(
    `${source.schema} ${source.version}: ${elapsed.toFixed(0)} ms, ${perTerm} µs a term, ${findings.length} findings`,
  );
}

const files = process.argv.slice(2);
for (const file of files) await time(await fileSource(file, {}));
for (const shape of files.length === 0 ? Object.keys(SHAPES) : []) {
  for (const size of SIZES) await time(thesaurus(shape, size));
}
