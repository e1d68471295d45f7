import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { once } from './collections.js';

interface Release {
  readonly version: string;
  /** Of the code and stylesheets, so that pages are rebuilt whenever either changes. */
  readonly digest: string;
}

/** A file of the installed package, by its path from the package's root. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export const release = once(
  () => JSON.parse(readFileSync(packageFile('lib/release.json'), 'utf8')) as Release,
);
