import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isRecord } from '../settings/validate.js';
import { once } from '../support/collections.js';
import { digest, digestOf } from '../support/digest.js';
import { InputError, messageOf } from '../support/problems.js';
import { packageFile, release } from '../support/release.js';

/** The interface's wording in one language, by key. */
export type Strings = Readonly<Record<string, string>>;

/** The stylesheets and locale files in force: ours, under those of the user's `--toolchain-dir`. */
export interface Toolchain {
  readonly folder: string | undefined;
  /** Of the user's files and of the release. */
  readonly digest: string;
  /** By language tag, in lower case. */
  readonly locales: () => Readonly<Record<string, Strings>>;
}

export const MAIN_STYLESHEET = 'html.xsl';

/** Read afresh each time, since a gulp process may outlive an edit. */
export function toolchainOf(path: string | undefined): Toolchain {
  const folder = path === undefined ? '' : resolve(path);
  const files = folder ? toolchainFiles(folder) : [];
  const digests = files.map((file) => [file, digest(readFileSync(join(folder, file)))]);
  return {
    folder: folder || undefined,
    digest: digestOf([release().digest, digests]),
    locales: once(() =>
      readLocales([packageFile('stylesheets/locales'), ...(folder ? [join(folder, 'locales')] : [])]),
    ),
  };
}

/** The stylesheets and locale files in a user's folder, by their paths from it. */
export function toolchainFiles(folder: string): string[] {
  const list = (path: string): string[] =>
    readdirSync(join(folder, path))
      .filter((name) => !/^\.|^node_modules$/.test(name))
      .sort()
      .flatMap((name) =>
        statSync(join(folder, path, name)).isDirectory() ? list(`${path}${name}/`) : path + name,
      );
  if ([MAIN_STYLESHEET, 'locales'].some((name) => existsSync(join(folder, name)))) {
    return list('').filter((file) => /\.xslt?$|^locales\/[^/]+\.json$/.test(file));
  }
  throw new InputError({
    place: { file: folder },
    message: `--toolchain-dir has neither ${MAIN_STYLESHEET} nor a locales folder`,
    remedy: `Check the path. Your ${MAIN_STYLESHEET} starts with <xsl:import href="termpress/${MAIN_STYLESHEET}"/>.`,
  });
}

/** The wording for pages in `language`. English fills whatever its locale lacks; `lang` tells which it is. */
export function stringsFor({ locales }: Toolchain, language: string): Strings {
  const tag = language.toLowerCase();
  const own = [locales()[tag.split('-')[0] ?? ''], locales()[tag]] as const;
  return { ...locales().en, ...own[0], ...own[1], lang: own.some(Boolean) ? language : 'en' };
}

function readLocales(folders: readonly string[]): Record<string, Strings> {
  const locales: Record<string, Strings> = {};
  for (const folder of folders.filter(existsSync)) {
    for (const name of readdirSync(folder).sort()) {
      if (!name.endsWith('.json')) continue;
      const tag = basename(name, '.json').toLowerCase();
      locales[tag] = { ...locales[tag], ...readLocale(join(folder, name)) };
    }
  }
  return locales;
}

function readLocale(file: string): Strings {
  const remedy = 'A locale file is one JSON object, with a text for each key.';
  try {
    const strings: unknown = JSON.parse(new TextDecoder().decode(readFileSync(file)));
    if (isRecord(strings) && Object.values(strings).every((text) => typeof text === 'string'))
      return strings as Strings;
  } catch (cause) {
    throw new InputError(
      { place: { file }, message: `not valid JSON: ${messageOf(cause)}`, remedy },
      { cause },
    );
  }
  throw new InputError({ place: { file }, message: 'not a locale file', remedy });
}
