import { INDEX } from '../site/paths.js';
import { conditions, ifPath, NOT_FOUND, rewriting, seeOther, substitution } from './apache.js';
import { section, SIGNATURE, spell, textOf } from './dialect.js';
import { lookupRules, withVariables } from './mod-rewrite.js';
import { literal } from './patterns.js';
import type { Route, Rules } from './rules.js';

/** No term's alias has one of these extensions, or lies in one of these folders. */
const SURELY_A_FILE =
  '\\.(?:html|rdf|ttl|jsonld|json|js)$|^termpress-assets/|^([^/]+)/(?:[^/]+/)?\\1-(?:assets|files)/';

/** No file has one in its name, and in a redirect it would start a query. */
const NO_QUESTION_MARK = [ifPath('\\?'), NOT_FOUND];

export interface Redirection {
  /** Where the site's files are served. */
  readonly siteUrl: string;
  /** The folder of the site that the redirector stands for: a home, with its slash, or nothing for the root. */
  readonly folder: string;
  readonly files: readonly string[];
}

/** An `.htaccess` for a redirector. It cannot see the files, so it leaves 404 to the host that has them. */
export function redirector(rules: Rules, { siteUrl, folder, files }: Redirection): string {
  const site = substitution(new URL(siteUrl).href.replaceAll('$', '%24'));
  const redirect = (route: Route): string[] => [...conditions(route), seeOther(site, route)];
  const surelyAFile = new RegExp(SURELY_A_FILE);
  const others = files.filter((file) => file.startsWith(folder) && !surelyAFile.test(file));
  const passOn = section('A file is asked for where it is.', [
    ...others.map((file) => `${ifPath(`^${literal(file)}$`)} [OR]`),
    ifPath(SURELY_A_FILE),
    `RewriteRule ^ ${site}${withVariables('<path>')} [R=302,L]`,
    ifPath('^$'),
    `RewriteRule ^ ${site}${INDEX}.html [R=302,L]`,
  ]);
  // A redirector's rules are slow to change, so they also lead to the dated trees of versions yet to come.
  const anyFolder = { pattern: '^(.+/)$', to: `$1${INDEX}`, menu: rules.guesses.at(-1)?.menu };
  const routes = spell(
    { ...rules, guesses: [...rules.guesses, anyFolder] },
    {
      lookup: (lookup) => lookupRules(lookup),
      files: [],
      known: redirect,
      // The site's last guess takes any other path, so the files must go before it.
      guess: (route, n) => [
        ...(n === 0 ? NO_QUESTION_MARK : []),
        ...(n === rules.guesses.length - 1 ? [...passOn, ''] : []),
        ...redirect(route),
      ],
    },
  );
  const title = `${SIGNATURE}: negotiates, and redirects to the files at ${siteUrl}`;
  return textOf([title, '', ...rewriting(folder, routes)]);
}
