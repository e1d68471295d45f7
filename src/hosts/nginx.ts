import { MEDIA_TYPES, UNKNOWN_TYPE } from '../site/media-types.js';
import { groupBy } from '../support/collections.js';
import { block, section, SIGNATURE, spell, startingWith, textOf, type Mount } from './dialect.js';
import { VARIABLE, type Lookup } from './negotiation.js';
import { encoded, HIDDEN, literal, overBytes } from './patterns.js';
import { CORS, type Route, type Rules } from './rules.js';

// `map` is not allowed in a server block. An `if` that only sets, returns or breaks is safe in a location.

/** A file to `include` in a `server` block. */
export function nginxConfig(rules: Rules, { folder, path }: Mount): string {
  const inSite = (pattern: string): string => overBytes(startingWith(literal(path), pattern));
  const ifPath = (pattern: string, ...then: string[]): string => when(`$uri ~ "${inSite(pattern)}"`, ...then);
  const root = encoded(path);

  const known = ({ pattern, to, ifAccept }: Route): string[] => {
    const redirect = ['set $termpress_vary Accept', `return 303 "${root}${withVariables(to)}"`];
    if (!ifAccept) return [ifPath(pattern, ...redirect)];
    return [
      'set $termpress_input "";',
      ifPath(pattern, 'set $termpress_input $http_accept', `set $termpress_to "${withVariables(to)}"`),
      when(
        `$termpress_input ~* "${ifAccept}"`,
        'set $termpress_vary Accept',
        `return 303 ${root}$termpress_to`,
      ),
    ];
  };
  // nginx gives a named capture as it is, and a numbered one encoded again.
  const guess = ({ pattern, to }: Route): string[] => [
    'set $termpress_file "";',
    ifPath(
      withNamedCaptures(pattern),
      `set $termpress_file "${withVariables(byName(to))}"`,
      `set $termpress_to "${withVariables(to)}"`,
    ),
    when('-f $document_root$termpress_file', 'set $termpress_vary Accept', `return 303 ${root}$termpress_to`),
  ];
  const files = [ifPath(HIDDEN, 'return 404'), when('-f $request_filename', 'break')];
  const ownTypes = [...rules.types].flatMap(([file, type]) =>
    block(`location ~ "${inSite(`^${literal(file)}$`)}" {`, [
      'types {}',
      `default_type "${type}";`,
      ...PREFLIGHT,
    ]),
  );
  const site = [
    "# The site's folder on the server.",
    `alias ${quoted(`${folder}/`)};`,
    'index index.html;',
    'absolute_redirect off;',
    ...block('types {', mediaTypes()),
    `default_type ${UNKNOWN_TYPE};`,
    ...Object.entries(CORS).map(([name, value]) => `add_header ${name} "${value}" always;`),
    'add_header Vary $termpress_vary always;',
    ...PREFLIGHT,
    ...section('Files with a type of their own.', ownTypes),
    ...spell(rules, { lookup, known, guess, files }),
    '',
    when('!-f $request_filename/index.html', 'return 404'),
  ];
  const bare = block(`location = ${quoted(path.slice(0, -1))} {`, ['rewrite ^ $uri/ last;']);
  return textOf([
    `${SIGNATURE}. Include it in a server block, and write it again after each build.`,
    ...(path === '/' ? [] : bare),
    ...block(`location ${path === '/' ? '' : '^~ '}${quoted(path)} {`, site),
  ]);
}

const PREFLIGHT = ['set $termpress_vary "";', when('$request_method = OPTIONS', 'return 204')];

/** The last `if` to apply wins, so the cases go in reverse. */
function lookup({ variable, input, cases, otherwise }: Lookup): string[] {
  const set = (value: string): string => `set $termpress_${variable} "${byName(value)}"`;
  return [
    `set $termpress_input "${withVariables(input)}";`,
    `${set(otherwise)};`,
    ...cases
      .map(([pattern, value]) => when(`$termpress_input ~* "${withNamedCaptures(pattern)}"`, set(value)))
      .reverse(),
  ];
}

function when(condition: string, ...then: string[]): string {
  return `if (${condition}) { ${then.join('; ')}; }`;
}

function withVariables(text: string): string {
  return text.replace(VARIABLE, (_, name: string) =>
    name === 'accept' ? '${http_accept}' : `\${termpress_${name}}`,
  );
}

function withNamedCaptures(pattern: string): string {
  let count = 0;
  return pattern.replace(/\((?!\?)/g, () => `(?<termpress_${++count}>`);
}

function byName(text: string): string {
  return text.replace(/\$(\d)/g, '${termpress_$1}');
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function mediaTypes(): string[] {
  return Array.from(
    groupBy(MEDIA_TYPES, ([, type]) => type),
    ([type, entries]) => `"${type}" ${entries.map(([extension]) => extension).join(' ')};`,
  );
}
