import gulp from 'gulp';
import { Run } from '../build/run.js';
import { BUILD } from '../commands/build.js';
import { CLEAN } from '../commands/clean.js';
import { runStage, type Pipeline } from '../commands/pipeline.js';
import { PLAN } from '../commands/plan.js';
import { argumentsFor, reserveOperands } from './gulp-arguments.js';
import { callOf, commandNamed, invoke, reportFailure } from './invoke.js';
import { takeTurn } from './turns.js';

/** A gulp task. It takes its flags from gulp's command line, and the rest from the config file. */
export type Task = (done: (error?: Error | null) => void) => void | Promise<void>;

reserveOperands();

export const build: Task = staged('build', BUILD);
export const plan: Task = staged('plan', PLAN);
export const clean: Task = staged('clean', CLEAN);
export const convert: Task = whole('convert');
export const diff: Task = whole('diff');
export const check: Task = whole('check');
export const host: Task = whole('host');
export const verify: Task = whole('verify');
export const serve: Task = whole('serve');
export const load: Task = whole('load');

function staged(name: string, pipeline: Pipeline): Task {
  let run: Run;
  let endTurn: () => void;
  const stages = pipeline.map((stage, n) =>
    step(stage.name, async () => {
      if (n === 0) endTurn = await takeTurn();
      try {
        if (n === 0) run = new Run(callOf(name, argumentsFor(name)));
        await runStage(pipeline, stage, run);
      } catch (error) {
        endTurn();
        throw error;
      }
      if (n === pipeline.length - 1) endTurn();
    }),
  );
  return described(name, gulp.series(...stages) as Task);
}

function whole(name: string): Task {
  const work = async (): Promise<void> => {
    const endTurn = await takeTurn();
    // A server runs until it is stopped, and follows the builds that come after it.
    if (name === 'serve') endTurn();
    await invoke(name, argumentsFor(name)).finally(endTurn);
  };
  return described(name, step(name, work));
}

function described(name: string, task: Task): Task {
  return Object.assign(task, { displayName: name, description: commandNamed(name).summary });
}

/** Reports a failure as `termpress` does, and keeps gulp from adding a stack trace or its own exit status. */
function step(name: string, work: () => Promise<void>): Task {
  const task = async (): Promise<void> => {
    try {
      await work();
    } catch (error) {
      const status = reportFailure(error);
      process.prependOnceListener('exit', () => (process.exitCode = status));
      throw Object.assign(new Error('termpress stopped; the reason is above.'), { showStack: false });
    }
  };
  return Object.assign(task, { displayName: name });
}
