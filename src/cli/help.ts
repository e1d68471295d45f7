import type { Option } from '../settings/option.js';
import { flagName, flagsOf } from '../settings/options.js';
import { COMMANDS, type Command } from './commands.js';

export function overview(): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary] as const);
  return [
    'termpress publishes RDF vocabularies: a page and RDF for every term of every version.',
    'Usage: termpress COMMAND [FLAGS]',
    columns(commands),
    'Start with: termpress build my-ontology.ttl\nFor its flags: termpress COMMAND --help',
  ].join('\n\n');
}

export function commandHelp(name: string, { operands, summary }: Command): string {
  const flags = flagsOf(name).map(
    ([key, option]) => [flagUsage(key, option), flagDescription(option)] as const,
  );
  return [`Usage: termpress ${[name, operands].join(' ').trim()} [FLAGS]`, summary, columns(flags)].join(
    '\n\n',
  );
}

export function flagUsage(name: string, { value }: Option): string {
  return value ? `${flagName(name)} ${value}` : flagName(name);
}

function flagDescription(option: Option): string {
  return option.default === undefined
    ? option.description
    : `${option.description} Default: ${option.default}.`;
}

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}
