import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import type { Call } from '../settings/call.js';
import { flagName, flagsOf, type OptionName, type Values } from '../settings/options.js';
import { packageFile } from '../support/release.js';

export interface Outcome {
  /** How many files it wrote or removed. */
  readonly changes: number;
  /** Its warnings and errors, as `build` words them. */
  readonly log: string;
  /** The errors alone. */
  readonly failure: string | undefined;
}

/** The call's flags that `build` takes too. */
export function buildFlags(flags: Values): string[] {
  return flagsOf('build').flatMap(([name]) => {
    const value = flags[name as OptionName] as string | number | boolean | readonly string[] | undefined;
    return value === undefined ? [] : `${flagName(name)}=${String(value)}`;
  });
}

/**
 * Runs `termpress build` in a process of its own. The server goes on answering meanwhile, keeps none of the
 * build's memory, and the config file, theme and stylesheets are read afresh.
 */
export async function rebuild({ flags, operands, settings }: Call, signal: AbortSignal): Promise<Outcome> {
  const args = [...buildFlags({ ...flags, out: settings.out, json: true }), '--', ...operands];
  const child = spawn(process.execPath, [packageFile('lib/cli/main.js'), 'build', ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    signal,
  });
  const ended = new Promise<number | null>((resolve) =>
    child.on('close', resolve).on('error', () => {
      resolve(null);
    }),
  );
  const [status, result, log] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
  const { written = 0, removed = 0 } = (result.endsWith('}\n') ? JSON.parse(result) : {}) as Partial<
    Record<string, number>
  >;
  const failure =
    status === 0 ? undefined : (/^error: [^]*/m.exec(log)?.[0].trim() ?? 'error: the build was cut short');
  return { changes: written + removed, log: log.trim(), failure };
}
