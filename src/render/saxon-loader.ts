import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { once } from '../support/collections.js';
import { packageFile } from '../support/release.js';

const require = createRequire(import.meta.url);

type ModuleBody = (
  exports: object,
  require: (name: string) => unknown,
  module: object,
  file: string,
  folder: string,
) => void;

const compiled = once(() => {
  const file = require.resolve('saxon-js');
  const { version } = require('saxon-js/package.json') as { version: string };
  // V8 itself refuses a cache from another version of V8, and then compiles as usual.
  const cache = packageFile(`lib/saxon-${version}.cache`);
  const body = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  return { file, cache, script: new Script(body, { filename: file, cachedData }) };
});

/**
 * Loads SaxonJS as `require` would, but from V8's code cache, which takes a third of the time. It goes without
 * its HTTP client, which is slow to load, and which a build must never use.
 */
export function loadSaxon(): unknown {
  const { file, script } = compiled();
  const module = { exports: {} };
  const offline = (name: string): unknown => (name === 'axios' ? {} : require(name));
  (script.runInThisContext() as ModuleBody).call(
    module.exports,
    module.exports,
    offline,
    module,
    file,
    dirname(file),
  );
  return module.exports;
}

/** Saves the code that V8 has compiled so far. After a build, that is all that the next one needs. */
export function saveCodeCache(): void {
  const { cache, script } = compiled();
  writeFileSync(cache, script.createCachedData());
}
