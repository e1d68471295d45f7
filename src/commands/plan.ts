import { posix } from 'node:path';
import type { Run, Verdict } from '../build/run.js';
import { buildVersions, findSources, linkAliases, raiseFailures, writeCatalogue } from '../build/stages.js';
import type { Call } from '../settings/call.js';
import { INPUTS } from '../site/ledger.js';
import { expand } from '../site/paths.js';
import { counted, print, printJson } from '../support/terminal.js';
import { runAll, type Pipeline } from './pipeline.js';

const MOST_NEIGHBOURS_SHOWN = 6;

interface Planned {
  readonly folder: string;
  readonly name: string;
  readonly files: readonly string[];
  /** The digest of each input. */
  readonly dependsOn: Verdict['target']['inputs'];
  readonly neighbours: readonly string[];
  readonly stale: boolean;
  readonly reasons: readonly string[];
}

const plans = new WeakMap<Run, Planned[]>();

/** The stages of a build, with no workshop to build in. */
export const PLAN: Pipeline = [findSources, planVersions, planAliases, listTargets];

export function run(call: Call): Promise<void> {
  return runAll(PLAN, call);
}

async function planVersions(run: Run): Promise<void> {
  const plan: Planned[] = [];
  plans.set(run, plan);
  run.observer = ({ folder, target: { name, files, inputs, neighbours }, reasons }) => {
    const paths = files.flatMap(expand).map((file) => posix.join(folder, file));
    plan.push({
      folder,
      name,
      files: paths,
      dependsOn: inputs,
      neighbours: neighbours?.() ?? [],
      stale: reasons.length > 0,
      reasons,
    });
  };
  await buildVersions(run);
}

async function planAliases(run: Run): Promise<void> {
  if (run.call.settings.term !== undefined) return;
  await linkAliases(run);
  await writeCatalogue(run);
}

function listTargets(run: Run): void {
  const targets = plans.get(run) ?? [];
  const stale = targets.filter((target) => target.stale).length;
  if (run.call.settings.json) printJson({ targets, stale });
  else if (targets.length > 0) {
    const lines = targets.flatMap((target, n) => [
      ...(target.folder === targets[n - 1]?.folder ? [] : [`${posix.join(run.site.out, target.folder)}/`]),
      describe(target),
    ]);
    print(
      [...lines, `${counted(targets.length, 'target')}, ${counted(stale, 'stale', 'stale')}.`].join('\n'),
    );
  }
  raiseFailures(run);
}

function describe({ name, dependsOn, neighbours, stale, reasons }: Planned): string {
  const shown = [
    ...neighbours.slice(0, MOST_NEIGHBOURS_SHOWN),
    ...(neighbours.length > MOST_NEIGHBOURS_SHOWN ? ['…'] : []),
  ];
  const inputs = INPUTS.filter((input) => dependsOn[input]).map((input) =>
    input === 'neighbours' && shown.length > 0 ? `${input} (${shown.join(', ')})` : input,
  );
  return `  ${name}: ${stale ? `stale (${reasons.join(', ')})` : 'up to date'}; from ${inputs.join(', ')}`;
}
