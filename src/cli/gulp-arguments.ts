import gulp from 'gulp';
import { allOptions, flagName, flagsOf } from '../settings/options.js';
import { COMMANDS } from './commands.js';

const GULP_SWITCH =
  /^(--(no-)?color|--silent|-S|--continue|--series|-L+|--log-level|--(compact-|sort-)?tasks(-simple)?|-T)$/;
const GULP_FLAG_WITH_VALUE = /^(--gulpfile|-f|--cwd|--preload|--tasks-depth|--depth)(=|$)/;
const TAKES_VALUE = new Set(
  allOptions().flatMap(([name, { type }]) => (type === 'boolean' ? [] : flagName(name))),
);

/** A flag with its value, or one word that is no flag. */
type Phrase = readonly [string, ...string[]];

const isWord = ([first]: Phrase): boolean => !first.startsWith('-');
const isCommand = ([first]: Phrase): boolean => Object.hasOwn(COMMANDS, first);
const placeholder = (): Promise<void> => Promise.resolve();

function commandLine(): Phrase[] {
  const args = process.argv.slice(2);
  const phrases: Phrase[] = [];
  for (let arg = args.shift(); arg !== undefined; arg = args.shift()) {
    const isGulps = GULP_FLAG_WITH_VALUE.test(arg);
    const hasValue = (TAKES_VALUE.has(arg) || (isGulps && !arg.includes('='))) && !args[0]?.startsWith('--');
    const phrase: Phrase = [arg, ...(hasValue ? args.splice(0, 1) : [])];
    if (!isGulps && !GULP_SWITCH.test(arg)) phrases.push(phrase);
  }
  return phrases;
}

/** Gulp takes every word for a task's name, so each that follows a command of ours gets an empty task. */
export function reserveOperands(): void {
  const phrases = commandLine();
  const first = phrases.findIndex(isCommand);
  for (const [word] of first < 0
    ? []
    : phrases.slice(first).filter((phrase) => isWord(phrase) && !isCommand(phrase))) {
    // Gulp reads `1.10` as the number 1.1.
    for (const name of new Set([word, Number.isNaN(Number(word)) ? word : String(Number(word))])) {
      if (!taskNamed(name)) gulp.task(name, placeholder);
    }
  }
}

/** The command line without gulp's flags, the names of tasks, and the flags of other commands named on it. */
export function argumentsFor(command: string): string[] {
  const phrases = commandLine();
  const flagsFor = (name: string): string[] => flagsOf(name).map(([option]) => flagName(option));
  const own = flagsFor(command);
  const others = phrases.filter(isCommand).flatMap(([name]) => flagsFor(name));
  const isOurs = (phrase: Phrase): boolean => {
    const flag = phrase[0].replace(/=.*/s, '');
    return isWord(phrase)
      ? taskNamed(phrase[0]) === placeholder
      : own.includes(flag) || !others.includes(flag);
  };
  return phrases.filter(isOurs).flat();
}

function taskNamed(name: string): unknown {
  return gulp.task(name)?.unwrap();
}
