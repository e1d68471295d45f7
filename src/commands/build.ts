import { join } from 'node:path';
import type { Run } from '../build/run.js';
import {
  buildVersions,
  findSources,
  linkAliases,
  lockSite,
  publish,
  raiseFailures,
  writeCatalogue,
} from '../build/stages.js';
import type { Call } from '../settings/call.js';
import { INDEX, treeFolder } from '../site/paths.js';
import { counted, print, printJson } from '../support/terminal.js';
import { runAll, type Pipeline } from './pipeline.js';

export const BUILD: Pipeline = [
  findSources,
  lockSite,
  buildVersions,
  linkAliases,
  writeCatalogue,
  publish,
  summarise,
];

export function run(call: Call): Promise<void> {
  return runAll(BUILD, call);
}

function summarise(run: Run): void {
  const { built, files, call, failures } = run;
  const terms = built.reduce((sum, manifest) => sum + manifest.terms.length, 0);
  const open = built.length > 0 ? join(call.settings.out, pageToOpen(run)) : undefined;
  if (call.settings.json) {
    const versions = built.map(({ schema, version, namespace, terms, quality }) => ({
      schema,
      version,
      namespace,
      terms: terms.length,
      quality,
    }));
    printJson({ versions, terms, ...files, open, errors: failures.map(({ problem }) => problem) });
  } else if (open) {
    const removed = files.removed > 0 ? `, ${counted(files.removed, 'removed', 'removed')}` : '';
    const unchanged = counted(files.unchanged, 'unchanged', 'unchanged');
    print(
      `${counted(terms, 'term')}, ${counted(files.written, 'file')} written, ${unchanged}${removed}. Open ${open}`,
    );
  }
  raiseFailures(run);
}

function pageToOpen({ built, call }: Run): string {
  const last = built.at(-1);
  const page = `${(call.settings.term !== undefined && last?.terms[0]?.alias) || INDEX}.html`;
  if (!last || built.some(({ schema }) => schema !== last.schema)) return `${INDEX}.html`;
  return join(
    call.settings.date !== undefined || call.settings.term !== undefined ? treeFolder(last) : last.schema,
    page,
  );
}
