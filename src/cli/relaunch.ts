import { spawnSync } from 'node:child_process';
import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

const SHARE_OF_MEMORY = 0.75;

/**
 * Runs the same command again with most of the machine's memory, since a heap cannot grow once Node has started.
 * Gives its exit status; or nothing, if the user has chosen a size or there is no more to give.
 */
export function relaunchWithLargerHeap(): number | undefined {
  const bytes = SHARE_OF_MEMORY * Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const isChosen = /max[-_]old[-_]space/.test([...process.execArgv, process.env.NODE_OPTIONS].join());
  if (isChosen || bytes <= getHeapStatistics().heap_size_limit) return undefined;
  const heap = `--max-old-space-size=${Math.floor(bytes / 2 ** 20)}`;
  return (
    spawnSync(process.execPath, [heap, ...process.execArgv, ...process.argv.slice(1)], { stdio: 'inherit' })
      .status ?? 1
  );
}
