import { existsSync } from 'node:fs';
import { FolderUpdate } from '../build/folder-update.js';
import type { Run } from '../build/run.js';
import { linkAliases, openWorkshop, publish, writeCatalogue } from '../build/stages.js';
import type { Call } from '../settings/call.js';
import { treeFolder } from '../site/paths.js';
import { narrow } from '../sources/select.js';
import { unique } from '../support/collections.js';
import { InputError } from '../support/problems.js';
import { counted, print, printJson } from '../support/terminal.js';
import { runAll, type Pipeline } from './pipeline.js';

/** The versions that remain get their aliases and their catalogue back, as after a build. */
export const CLEAN: Pipeline = [lockSite, dropVersions, linkAliases, writeCatalogue, publish, summarise];

export function run(call: Call): Promise<void> {
  return runAll(CLEAN, call);
}

async function lockSite(run: Run): Promise<void> {
  if (existsSync(run.site.out)) await openWorkshop(run);
}

/** What is built is known from the site alone, so a version can be cleaned after its source is gone. */
function dropVersions(run: Run): void {
  const { site, call } = run;
  const trees = site.homes().flatMap((schema) => site.treesOf(schema));
  const chosen = trees.length > 0 ? narrow(trees, call.settings, `in ${site.out}`) : [];
  for (const tree of chosen) {
    if (!site.storedLedger(treeFolder(tree))) {
      throw new InputError({
        place: { file: `${site.out}/${treeFolder(tree)}` },
        message: 'the list of what termpress wrote here is missing or damaged',
        remedy: 'Build that version once more and clean again, or remove its folder by hand.',
      });
    }
    new FolderUpdate(run, treeFolder(tree)).remove();
  }
  run.schemas = unique(chosen.map(({ schema }) => schema));
}

function summarise({ files: { removed }, call }: Run): void {
  if (call.settings.json) printJson({ removed });
  else print(`${counted(removed, 'file')} removed from ${call.settings.out}.`);
}
