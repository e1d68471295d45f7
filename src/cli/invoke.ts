import { parseCall, type Call } from '../settings/call.js';
import { suggestion } from '../settings/validate.js';
import { InputError, messageOf, UsageError } from '../support/problems.js';
import { note } from '../support/terminal.js';
import { COMMANDS, type Command } from './commands.js';

export function commandNamed(name: string): Command {
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (command) return command;
  throw new UsageError({
    message: `there is no command ${name}`,
    remedy: suggestion(name, Object.keys(COMMANDS)),
  });
}

export function callOf(name: string, args: readonly string[]): Call {
  const {
    arity: [fewest, most],
    operands,
  } = commandNamed(name);
  const call = parseCall(name, args);
  if (call.operands.length >= fewest && call.operands.length <= most) return call;
  throw new UsageError({
    message:
      call.operands.length < fewest
        ? `${name} needs more`
        : `${name} did not expect ${call.operands[most] ?? ''}`,
    remedy: `Write: termpress ${name} ${operands}`.trim(),
  });
}

export async function invoke(name: string, args: readonly string[]): Promise<void> {
  const call = callOf(name, args);
  const { run } = await commandNamed(name).load();
  await run(call);
}

/** Tells the user what went wrong, and gives the exit status. */
export function reportFailure(error: unknown): number {
  if (error instanceof InputError) {
    note(`error: ${error.message}`);
    return error.exitCode;
  }
  const trace = process.env.TERMPRESS_DEBUG && error instanceof Error ? error.stack : undefined;
  note(
    trace ??
      `error: ${messageOf(error)}\n  This is a fault in termpress. Set TERMPRESS_DEBUG=1 to see where.`,
  );
  return 1;
}
