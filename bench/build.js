// Times builds of one file beside a floor and Ontospy: `npm run bench -- FILE [--runs N] [--skip ontospy,versions]`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build, inventory, median, ROOT, row, scratch, table, time } from './measure.js';

const EARLIER_VERSIONS = 20;
/** The start of a definition, in RDF/XML or Turtle. */
const DEFINITION = /(?::comment|:definition)(?:[^<>"\n]*(?:"[\w-]+")?>|\s+"+)(?=\w)/g;

const options = { runs: { type: 'string', default: '5' }, skip: { type: 'string', default: '' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
if (positionals.length !== 1) {
  console.error('Usage: npm run bench -- FILE [--runs N] [--skip ontospy,versions]');
  process.exit(2);
}
const file = resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const runs = Number(values.runs);
const folder = scratch();
const text = readFileSync(file, 'latin1');
const definitions = Array.from(text.matchAll(DEFINITION), (match) => match.index + match[0].length);

/** @type {(vocabs: string, version: number, edit?: number) => void} Each edit changes another definition. */
function save(vocabs, version, edit) {
  const at =
    edit === undefined
      ? undefined
      : definitions[Math.floor(definitions.length / 2 + edit) % definitions.length];
  mkdirSync(join(folder, vocabs), { recursive: true });
  writeFileSync(
    join(folder, vocabs, `bench-${version}${extname(file)}`),
    at ? `${text.slice(0, at)}Edited. ${text.slice(at)}` : text,
    'latin1',
  );
}

/** @type {(vocabs: string, out: string, ...flags: string[]) => ReturnType<typeof build>} */
const buildInto = (vocabs, out, ...flags) =>
  build('--vocabs', join(folder, vocabs), '--out', join(folder, out), ...flags);

/** @type {(work: string, timing: import('./measure.js').Timing, remark: string) => void} */
const report = (work, { seconds }, remark) => row(work, seconds.toFixed(2), remark);

/** @type {(a: { seconds: number }, b: { seconds: number }) => string} */
const ratio = (a, b) => (a.seconds / b.seconds).toFixed(2);

/** @type {<T>(run: () => T) => T} Lets the disk catch up first, so that no run pays for the one before. */
function settled(run) {
  spawnSync('sync');
  return run();
}

table('work', 'seconds', '');
save('one', 1);
const cold = median(runs, (n) => settled(() => buildInto('one', `cold${n}`)));
report('cold', cold, `${cold.terms} terms, ${cold.written} files, ${cold.megabytes.toFixed(0)} MB at peak`);

writeFileSync(join(folder, 'inventory.json'), JSON.stringify(inventory(join(folder, 'cold0'))));
const floorArgs = [join(ROOT, 'bench/floor.js'), file, join(folder, 'inventory.json')];
const floor = median(runs, (n) =>
  settled(() => time(process.execPath, [...floorArgs, join(folder, `floor${n}`)])),
);
report('floor: start, parse, write the same bytes', floor, `cold is ${ratio(cold, floor)} times this`);

const idle = median(runs, () => settled(() => buildInto('one', 'cold0')));
report(
  'nothing changed',
  idle,
  `${ratio(idle, cold)} of cold; Saxon ${idle.loadedSaxon ? 'loaded' : 'not loaded'}`,
);

const edited = median(runs, (n) => {
  save('one', 1, n);
  return settled(() => buildInto('one', `cold${n}`));
});
report('one comment edited', edited, `${ratio(edited, cold)} of cold; ${edited.written} files rewritten`);

const saxon = median(3 * runs, () => time(process.execPath, ['-e', "require('saxon-js')"]));
const small = median(3 * runs, (n) =>
  build('--schema', 'vann', '--date', '20050401', '--out', join(folder, `vann${n}`)),
);
report('vann', small, `${ratio(small, saxon)} times the ${saxon.seconds.toFixed(2)} s of loading saxon-js`);

if (!values.skip.includes('versions')) {
  for (let version = 1; version <= EARLIER_VERSIONS; version++) save('many', version, version);
  buildInto('many', 'shelf');
  const next = String(EARLIER_VERSIONS + 1);
  save('many', next, EARLIER_VERSIONS + 1);
  const oneMore = median(runs, () => {
    const timing = settled(() => buildInto('many', 'shelf', '--date', next));
    time(process.execPath, ['lib/cli/main.js', 'clean', '--date', next, '--out', join(folder, 'shelf')]);
    return timing;
  });
  report(`one more version beside ${EARLIER_VERSIONS}`, oneMore, `${ratio(oneMore, cold)} times cold`);
  rmSync(join(folder, 'shelf'), { recursive: true });
}

if (
  !values.skip.includes('ontospy') &&
  spawnSync('/usr/bin/python3', ['-c', 'import ontospy']).status === 0
) {
  const out = join(folder, 'ontospy');
  mkdirSync(out);
  const args = ['-m', 'ontospy.cli', 'gendocs', file, '--outputpath', out, '--type', '2', '--nobrowser'];
  const ontospy = settled(() => time('/usr/bin/python3', args, { env: { ...process.env, HOME: folder } }));
  report(
    'Ontospy, multi-page HTML, once',
    ontospy,
    `${inventory(out).length} files; ${ratio(ontospy, cold)} times cold`,
  );
}
