// Preloaded into a measured build, and into each of its threads: tells of Saxon being loaded, and of peak memory.
const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

if (!isMainThread) writeSync(2, 'probe: Saxon, in a worker\n');
else {
  process.on('exit', () => {
    if (Object.keys(require.cache).some((file) => file.includes('saxon-js'))) writeSync(2, 'probe: Saxon\n');
    writeSync(2, `probe: peak ${process.resourceUsage().maxRSS}\n`);
  });
}
