/** Builds shorter than this show no bar. */
const PATIENCE_MS = 700;
const REDRAW_MS = 80;
const WIDTH = 24;

/** A progress bar on standard error, where that is a terminal. */
export class Progress {
  #label = '';
  #total = 0;
  #done = 0;
  #drawNext = performance.now() + PATIENCE_MS;

  /** Adds a piece of work of about `steps` steps. */
  expect(label: string, steps: number): void {
    this.#label = label.replace(/\p{Cc}/gu, '');
    if (this.#done >= this.#total) this.#done = this.#total = 0;
    this.#total += steps;
  }

  advance(steps: number): void {
    this.#done += steps;
    if (!process.stderr.isTTY || performance.now() < this.#drawNext) return;
    this.#drawNext = performance.now() + REDRAW_MS;
    const share = Math.min(1, this.#done / Math.max(1, this.#total));
    const bar = '█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░');
    const line = `${bar} ${String(Math.floor(share * 100)).padStart(3)}% ${this.#label}`;
    process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  end(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
