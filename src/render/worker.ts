import { parentPort, workerData } from 'node:worker_threads';
import { codeOf, InputError, messageOf, type Problem } from '../support/problems.js';
import { perform, type Order, type Roots } from './jobs.js';
import { saxon } from './saxon.js';

/** An error loses its class and its code on the way out of a thread. */
export interface Failure {
  readonly message: string;
  readonly stack?: string | undefined;
  readonly code?: string | undefined;
  readonly path?: string | undefined;
  readonly problem?: Problem | undefined;
}

saxon();

parentPort?.on('message', (orders: readonly Order[]) => {
  try {
    perform(orders, workerData as Roots);
    parentPort?.postMessage(undefined);
  } catch (error) {
    const { stack, path } = error as NodeJS.ErrnoException;
    const problem = error instanceof InputError ? error.problem : undefined;
    parentPort?.postMessage({
      message: messageOf(error),
      stack,
      code: codeOf(error),
      path,
      problem,
    } satisfies Failure);
  }
});
