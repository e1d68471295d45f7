import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { STANDARDS } from '../../lib/check/standard-terms.js';
import { CLI, execute, SHARED, workspace } from '../support/workspace.js';

const CORPUS = join(SHARED, 'corpus');
const VOCABS = join(CORPUS, 'vocabs');
const { termpress } = workspace();

const json = async (...args) => JSON.parse((await termpress(...args, '--json')).stdout);

/** What rapper reads of each named subject, as sorted lines. A blank node is replaced by what it holds. */
async function descriptionsByRapper(file) {
  const { stdout } = await execute('rapper', [
    '-q',
    '-i',
    'rdfxml',
    '-o',
    'ntriples',
    file,
    'http://base.example/',
  ]);
  const said = new Map();
  for (const [, subject, predicate, object] of stdout.matchAll(/^(\S+) (\S+) (.*) \.$/gm)) {
    said.set(subject, [...(said.get(subject) ?? []), [predicate, object]]);
  }
  const lines = (subject) =>
    [
      ...new Set(
        (said.get(subject) ?? []).map(([p, o]) => `${p} ${o.startsWith('_:') ? `[${lines(o)}]` : o}`),
      ),
    ].sort();
  const named = [...said.keys()].filter((subject) => subject.startsWith('<'));
  return new Map(named.map((subject) => [subject.slice(1, -1), lines(subject)]));
}

const isTyped = (lines) => lines.some((line) => line.includes('rdf-syntax-ns#type> '));
const predicateOf = (line) => line.slice(1, line.indexOf('>'));

for (const [schema, namespace, older, newer] of [
  ['schemaorg', 'https://schema.org/', '29.4', '30.0'],
  ['frbr', 'http://purl.org/vocab/frbr/core#', '20050715', '20050729'],
  ['frbr', 'http://purl.org/vocab/frbr/core#', '20050729', '20050810'],
  ['frbr', 'http://purl.org/vocab/frbr/core#', '20050715', '20050810'],
]) {
  test(`the diff of ${schema} ${older} and ${newer} agrees with rapper, statement by statement`, async (t) => {
    const termsIn = async (version) => {
      const all = await descriptionsByRapper(join(VOCABS, schema, `${schema}-vocab-${version}.rdf`));
      return new Map([...all].filter(([iri, lines]) => iri.startsWith(namespace) && isTyped(lines)));
    };
    const [was, is] = [await termsIn(older), await termsIn(newer)];
    const only = (these, those) => [...these.keys()].filter((iri) => !those.has(iri)).sort();
    const edits = (these, those) =>
      [...these].flatMap(([iri, lines]) =>
        lines
          .filter((line) => those.get(iri)?.includes(line) === false)
          .map((line) => `${iri} ${predicateOf(line)}`),
      );

    const { terms, changes } = await json('diff', '--vocabs', VOCABS, '--schema', schema, older, newer);
    const reported = (side) =>
      changes
        .filter(({ subject }) => terms.changed.includes(subject))
        .flatMap((change) => change[side].map(({ predicate }) => `${change.subject} ${predicate}`));
    t.deepEqual(terms.added, only(is, was));
    t.deepEqual(terms.removed, only(was, is));
    t.deepEqual(reported('added').sort(), edits(is, was).sort());
    t.deepEqual(reported('removed').sort(), edits(was, is).sort());

    const breaking = new Set(
      changes.filter(({ impact }) => impact === 'breaking').map(({ subject }) => subject),
    );
    const constrained = edits(is, was).filter((edit) => /rdf-schema#(domain|range)$/.test(edit));
    for (const iri of [...only(was, is), ...constrained.map((edit) => edit.split(' ')[0])])
      t.true(breaking.has(iri), iri);
  });
}

test('the only errors in the corpus are those that its sources really have', async (t) => {
  const { versions } = await json('check', '--vocabs', VOCABS);
  const errors = versions.flatMap(({ schema, version, findings }) =>
    findings
      .filter(({ severity }) => severity === 'error')
      .map(({ rule, subject }) => `${schema} ${version} ${rule} ${subject.replace(/.*[#/]/, '')}`),
  );
  t.deepEqual(errors.sort(), [
    'frbr 20050715 link-to-no-term referentiallyComplementsWork',
    'isc 2019 skos-label-clash Jiangshanian',
    'isc 2020 skos-label-clash BaseGuadalupianSP',
    'isc 2020 skos-label-clash Jiangshanian',
    'roles 20080925 misspelt-term subclass-of',
    'schemaorg 29.4 undefined-term DeliveryTimeSettings',
    'schemaorg 30.0 undefined-term DeliveryTimeSettings',
  ]);
});

test('the published ONTOP modules meet the ONTOP profile, as a folder or as files', async (t) => {
  const folder = join(CORPUS, 'ontop');
  for (const selection of [['--vocabs', folder], readdirSync(folder).map((file) => join(folder, file))]) {
    const { passed, versions } = await json(
      'check',
      ...selection,
      '--profile',
      'ontop',
      '--base-url',
      'https://w3id.org/seas/',
    );
    t.true(passed);
    t.is(versions.length, 8);
    t.true(
      versions.every(({ scorecards: [{ checks }] }) => checks.every(({ status }) => status === 'passed')),
    );
  }
});

test("vann as the 2004 toolchain built it meets vocab.org's profile", async (t) => {
  const { versions } = await json(
    'check',
    join(VOCABS, 'vann/vann-vocab-20050401.rdf'),
    '--profile',
    'vocab-org',
  );
  t.deepEqual(versions[0].findings, []);
});

test("every term that rdflib knows of RDF, RDFS, OWL and SKOS is in the spelling rule's lists", async (t) => {
  const script = `from rdflib.namespace import RDF, RDFS, OWL, SKOS
for ns in RDF, RDFS, OWL, SKOS:
    for name in ns.__annotations__: print(ns[name])`;
  const theirs = (await execute('/usr/bin/python3', ['-c', script])).stdout.trim().split('\n');
  const ours = new Set(STANDARDS.flatMap(({ namespace, terms }) => terms.map((term) => namespace + term)));
  t.true(theirs.length > 100);
  t.deepEqual(
    theirs.filter((iri) => !ours.has(iri)),
    [],
  );
});

test('a version may come through a pipe', async (t) => {
  const file = join(CORPUS, 'ontop/UpperOntology-0.10.ttl');
  const { stdout } = await execute('bash', [
    '-c',
    '"$0" "$1" diff <(cat "$2") "$2"',
    process.execPath,
    CLI,
    file,
  ]);
  t.regex(stdout, /No changes/);
});
