import { MEDIA_TYPES, withoutParameters } from '../site/media-types.js';
import { groupBy } from '../support/collections.js';
import { block, section, SIGNATURE, spell, textOf } from './dialect.js';
import { lookupRules, withVariables } from './mod-rewrite.js';
import { encoded, HIDDEN, literal, overBytes } from './patterns.js';
import { CORS, type Route, type Rules } from './rules.js';

const PATH = withVariables('<path>');

export const NOT_FOUND = 'RewriteRule ^ - [R=404,L]';

/** An `.htaccess` for the site's root. It works out where that is from each request. */
export function htaccess(rules: Rules): string {
  const types = [...rules.types].flatMap(([file, type]) => [
    ifPath(`^${literal(file)}$`),
    `RewriteRule ^ - [T=${type.replaceAll(' ', '')}]`,
  ]);
  const redirect = (route: Route): string => seeOther(withVariables('<root>'), route);
  const routes = spell(rules, {
    lookup: (lookup) => lookupRules(lookup),
    files: [
      ifPath(HIDDEN),
      NOT_FOUND,
      'RewriteCond %{REQUEST_FILENAME}%{PATH_INFO} -f',
      'RewriteRule ^ - [L]',
    ],
    known: (route) => [...conditions(route), redirect(route)],
    guess: (route) => [
      ...conditions(route),
      `RewriteCond ${withVariables('<folder>')}${substitution(route.to)} -f`,
      redirect(route),
    ],
  });
  return textOf([
    `${SIGNATURE}, and again by each build. It needs mod_rewrite, mod_headers and AllowOverride All.`,
    '',
    ...withModule('mime', mediaTypes()),
    ...rewriting('', [
      ...section("Where the site's root is, as a URL and as a folder.", [
        ...prefixOf('%{REQUEST_URI}', 'root'),
        ...prefixOf('%{REQUEST_FILENAME}%{PATH_INFO}', 'folder'),
        'RewriteRule ^/ - [E=termpress_root:%{REQUEST_URI}/]',
      ]),
      ...section('Files with a type of their own.', types),
      ...routes,
      ...section('A folder with no page is not a term.', [
        'RewriteCond %{REQUEST_FILENAME} -d',
        'RewriteCond %{REQUEST_FILENAME}/index.html !-f',
        NOT_FOUND,
      ]),
    ]),
  ]);
}

/** Sets the headers, and `<path>` to the request's path in the site; then applies `rules`. */
export function rewriting(folder: string, rules: readonly string[]): string[] {
  const start = substitution(encoded(folder));
  return [
    ...withModule('negotiation', ['Options -MultiViews']),
    ...withModule('headers', [
      ...Object.entries(CORS).map(([name, value]) => `Header always set ${name} "${value}"`),
      'Header always merge Vary Accept "expr=%{REQUEST_STATUS} == 303"',
    ]),
    ...withModule('rewrite', [
      'RewriteEngine On',
      'RewriteOptions AllowNoSlash',
      'RewriteCond %{REQUEST_METHOD} =OPTIONS',
      'RewriteRule ^ - [R=204,L]',
      ...section(
        "The path in the site. This folder's own, without its last slash, comes as a whole file name.",
        [`RewriteCond ${start}$1 (.*)`, 'RewriteRule ^([^/].*|)$|^/ - [E=termpress_path:%1]'],
      ),
      ...rules,
    ]),
  ];
}

export function conditions({ pattern, ifAccept }: Route): string[] {
  return [...(ifAccept ? [`RewriteCond %{HTTP:Accept} ${ifAccept} [NC]`] : []), ifPath(pattern)];
}

export function ifPath(pattern: string): string {
  return `RewriteCond ${PATH} ${overBytes(pattern)}`;
}

export function seeOther(root: string, { to }: Route): string {
  return `RewriteRule ^ ${root}${substitution(to)} [R=303,L,QSD]`;
}

/** Apache encodes a redirect itself, so it gets the text decoded, with each mark made harmless. */
export function substitution(url: string): string {
  const plain = (escapes: string): string => decodeURIComponent(escapes).replace(/[^\w\P{ASCII}]/gu, '\\$&');
  return withVariables(url.replace(/(?:%[\da-f]{2})+|\$/gi, (found) => (found === '$' ? '%' : plain(found))));
}

/** Sets `variable` to what comes before the path in `whole`. */
function prefixOf(whole: string, variable: string): string[] {
  return [`RewriteCond ${whole}//${PATH} ^(.*/)(.*)//\\2$`, `RewriteRule ^ - [E=termpress_${variable}:%1]`];
}

function mediaTypes(): string[] {
  const extensions = (entries: readonly [string, string][]): string =>
    entries.map(([extension]) => `.${extension}`).join(' ');
  const byType = groupBy(MEDIA_TYPES, ([, type]) => withoutParameters(type));
  return [
    ...Array.from(byType, ([type, entries]) => `AddType ${type} ${extensions(entries)}`),
    `AddCharset utf-8 ${extensions([...MEDIA_TYPES].filter(([, type]) => type.includes('charset')))}`,
    '# Apache reads every extension in a name, and would take the page of a term x.var for a type map.',
    'RemoveHandler .var',
  ];
}

function withModule(name: string, lines: readonly string[]): string[] {
  return block(`<IfModule mod_${name}.c>`, lines, '</IfModule>');
}
