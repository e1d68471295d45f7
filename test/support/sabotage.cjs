// Preloaded into a build: from the Nth call of the named `fs` functions on, each call meets the fate given.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { isMainThread } = require('node:worker_threads');

const { calls, n, fate } = JSON.parse(process.env.SABOTAGE);
let count = 0;

for (const call of calls) {
  const real = fs[call];
  fs[call] = (...args) => {
    if (++count < n || (fate === 'exit' && isMainThread)) return real(...args);
    if (fate === 'SIGKILL') process.kill(process.pid, fate);
    if (fate === 'exit') process.exit(9);
    if (fate === 'pause') fs.writeSync(1, 'paused\n');
    if (fate === 'pause' || fate === 'SIGKILL') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    throw Object.assign(new Error(`${fate}: ${call}`), { code: fate });
  };
}
syncBuiltinESMExports();
