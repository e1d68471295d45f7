import { listed } from '../check/wording.js';
import { compareVersions } from '../model/versions.js';
import { nameOf, type Manifest } from '../site/manifest.js';
import { treeFolder } from '../site/paths.js';
import type { Source } from '../sources/source.js';
import type { Problem } from '../support/problems.js';
import { typed } from '../support/terminal.js';
import type { Run } from './run.js';

const KEEP_SOURCES =
  'Keep each version in a file of its own, NAME-VERSION.EXT, and build them together; or use --git-tags.';

/** What may surprise someone who keeps one file and edits it. It is advice alone: the site never depends on it. */
export function surprises(run: Run, source: Source, manifest: Manifest): Problem[] {
  const before = run.site.storedManifest(treeFolder(source));
  const found = before
    ? [lostTerms(before, manifest)]
    : [noComparison, outranked, twin].map((find) => find(run, manifest));
  return found.flatMap((problem) => (problem ? { ...problem, place: { file: source.files[0].name } } : []));
}

function lostTerms(before: Manifest, after: Manifest): Problem | undefined {
  const kept = new Set(after.terms.map((term) => nameOf(after, term)));
  const lost = before.terms.map((term) => nameOf(before, term)).filter((name) => !kept.has(name));
  if (lost.length === 0) return undefined;
  return {
    message: `version ${after.version} was built before, and now loses ${listed(lost)}`,
    remedy:
      'If it is published, restore its source and give these changes a new version, so that no IRI dies.',
  };
}

/** The built versions whose sources this build was not given, the oldest first. */
function orphans({ site, library }: Run, schema: string): string[] {
  return site
    .versionsOf(schema)
    .map(({ version }) => version)
    .filter(
      (version) => !library.sources.some((source) => source.schema === schema && source.version === version),
    );
}

function noComparison(run: Run, { schema, version, earlier }: Manifest): Problem | undefined {
  const previous = orphans(run, schema).findLast((other) => compareVersions(other, version) < 0);
  if (previous === undefined || earlier.length > 0) return undefined;
  return {
    message: `the changes page cannot compare ${version} with ${previous}, whose source was not given`,
    remedy: KEEP_SOURCES,
  };
}

function outranked(run: Run, { schema, version }: Manifest): Problem | undefined {
  const newest = orphans(run, schema).at(-1);
  if (newest === undefined || compareVersions(newest, version) < 0) return undefined;
  return {
    message: `the IRIs go on leading to version ${newest}, which sorts after ${version}`,
    remedy: `If that one is not wanted: termpress clean --schema ${typed(schema)} --date ${typed(newest)}`,
  };
}

function twin({ built }: Run, { schema, ontologyIri, namespace }: Manifest): Problem | undefined {
  const other = built.find(
    (it) => it.schema !== schema && it.ontologyIri === ontologyIri && it.namespace === namespace,
  );
  if (!other || ontologyIri === undefined) return undefined;
  return {
    message: `${other.schema} and ${schema} are published as two vocabularies, but both are <${ontologyIri}>`,
    remedy: KEEP_SOURCES,
  };
}
