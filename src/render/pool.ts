import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { InputError, messageOf } from '../support/problems.js';
import type { Order, Roots } from './jobs.js';
import type { Failure } from './worker.js';

const BATCH = 25;
/** Enough for a worker to go on with while the main thread is busy. */
const BATCHES_IN_HAND = 8;
/** A thread takes about as long to start and warm up as this many pages take to render. */
const BATCHES_PER_WORKER = 16;
/** Planning waits at this many, which bounds memory. */
const MOST_WAITING = 160;
/** Each has its own Saxon, and the main thread cannot feed more. */
const MOST_WORKERS = 6;
/** Saxon makes much short-lived garbage. */
const YOUNG_GENERATION_MB = 96;

interface Hand {
  readonly worker: Worker;
  /** The sizes of the batches that it has yet to finish. */
  readonly batches: number[];
}

/** Renders orders: in this thread while there are few, and in as many workers as pay for themselves. */
export class Pool {
  readonly #hands: Hand[] = [];
  readonly #waiting: Order[][] = [];
  readonly #most: number;
  #batch: Order[] = [];
  #failure: Error | undefined;
  #wake: (() => void) | undefined;

  /** `workers` fixes their number; none renders everything here. `onDone` is told how many orders were just finished. */
  constructor(
    private readonly roots: Roots,
    private readonly workers: number | undefined,
    private readonly onDone: (count: number) => void,
  ) {
    this.#most = workers ?? (availableParallelism() > 1 ? Math.min(availableParallelism(), MOST_WORKERS) : 0);
  }

  /** Starts a worker ahead of a large job, so that it loads Saxon while this thread reads. */
  warmUp(): void {
    if (this.#hands.length === 0 && this.#most > 0) this.#hire();
  }

  async add(order: Order): Promise<void> {
    this.#batch.push(order);
    if (this.#batch.length < BATCH) return;
    await this.flush();
    while (this.#waiting.length > MOST_WAITING) await this.#progress();
  }

  /** Hands on the orders so far, without waiting for a full batch. */
  async flush(): Promise<void> {
    if (this.#batch.length > 0) this.#waiting.push(this.#batch);
    this.#batch = [];
    const backlog = this.#waiting.length + this.#hands.reduce((sum, { batches }) => sum + batches.length, 0);
    const wanted = Math.min(this.#most, this.workers ?? Math.floor(backlog / BATCHES_PER_WORKER));
    while (this.#hands.length < wanted) this.#hire();
    this.#deal();
    await setImmediate();
    if (this.#failure) throw this.#failure;
  }

  /** Waits until every order is done. */
  async drain(): Promise<void> {
    if (this.#batch.length > 0) await this.flush();
    while (this.#waiting.length > 0 || this.#hands.some(({ batches }) => batches.length > 0))
      await this.#progress();
    if (this.#failure) throw this.#failure;
  }

  async close(): Promise<void> {
    await Promise.all(this.#hands.splice(0).map(({ worker }) => worker.terminate()));
  }

  async #progress(): Promise<void> {
    if (this.#failure) throw this.#failure;
    if (this.#hands.length > 0) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
      return;
    }
    const { perform } = await import('./jobs.js');
    const batch = this.#waiting.shift() ?? [];
    perform(batch, this.roots);
    this.onDone(batch.length);
  }

  #deal(): void {
    for (let inHand = 0; inHand < BATCHES_IN_HAND; inHand++) {
      for (const { worker, batches } of this.#hands) {
        const batch = batches.length === inHand ? this.#waiting.shift() : undefined;
        if (!batch) continue;
        batches.push(batch.length);
        worker.postMessage(batch);
      }
    }
  }

  #hire(): void {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: this.roots,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    const hand: Hand = { worker, batches: [] };
    const settle = (failure?: Error): void => {
      this.#failure ??= failure;
      this.#deal();
      this.#wake?.();
    };
    worker.on('message', (failure: Failure | undefined) => {
      this.onDone(hand.batches.shift() ?? 0);
      settle(
        failure && (failure.problem ? new InputError(failure.problem) : Object.assign(new Error(), failure)),
      );
    });
    worker.on('error', (error) => {
      settle(crash(messageOf(error)));
    });
    worker.on('exit', (status) => {
      settle(this.#hands.includes(hand) ? crash(`it ended with status ${status}`) : undefined);
    });
    this.#hands.push(hand);
  }
}

function crash(cause: string): InputError {
  return new InputError({
    message: `a rendering thread crashed: ${cause}`,
    remedy: 'The site is as it was. Build again; if memory is short, add --workers 0.',
  });
}
