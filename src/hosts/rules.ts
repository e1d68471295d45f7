import { pathUnder, requested } from '../site/iri-paths.js';
import { MEDIA_TYPES } from '../site/media-types.js';
import { catalogueFile, INDEX, treeFolder } from '../site/paths.js';
import { fileOf, type Resource } from '../sources/ontop.js';
import { remember } from '../support/collections.js';
import { addressesOf, type Address } from './addresses.js';
import type { Layout } from './layout.js';
import { documentMenu, menuOf, type Menu } from './negotiation.js';
import { encoded, literal } from './patterns.js';
import { detour, vocabularyRules, type Holds } from './vocabulary-rules.js';

/** On every answer. A preflight (OPTIONS) gets these and 204. */
export const CORS = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' } as const;

/** Sends the requests for some paths on to a file, with `303 See Other`. */
export interface Route {
  /** Matches a whole path from the site's root, decoded, with no slash before it. */
  readonly pattern: string;
  /** From the site's root; `$1` is what the pattern captured. */
  readonly to: string;
  /** If there is one, the extension that is chosen from it follows `to`. */
  readonly menu?: Menu | undefined;
  /** A pattern that the Accept header must match, whatever its case. */
  readonly ifAccept?: string | undefined;
}

/** How a site answers, in the order to try. Only `known` grows with the terms, and only with escaped ones. */
export interface Rules {
  /** Known routes for IRIs at which there is also a file. Any other request for a file gets that file. */
  readonly contested: readonly Route[];
  /** These lead to files that are there, and `to` is a URL's path, encoded. */
  readonly known: readonly Route[];
  /** These apply if the file that they lead to is there. `to` is that file, and so has yet to be encoded. */
  readonly guesses: readonly Route[];
  /** The Content-Type of each file whose extension does not tell it. */
  readonly types: ReadonlyMap<string, string>;
}

export function rulesFor(
  layout: Layout,
  defaultFormat = 'rdf',
  addresses: readonly Address[] = addressesOf(layout),
): Rules {
  const { vocabularies, resources } = layout;
  const menu = documentMenu(defaultFormat);
  const stems = new Set(addresses.map(({ stem }) => stem));
  const atRoot = new Set([
    ...[undefined, ...vocabularies.map(({ newest }) => newest.baseUrl)].map(catalogueFile),
    ...resources.flatMap((resource) => resource.representations.map((one) => fileOf(resource, one))),
  ]);
  const holds: Holds = (file) =>
    atRoot.has(file) ||
    stems.has(/^(.*)\.(?:html|rdf|ttl|jsonld)$/.exec(file)?.[1] ?? '') ||
    layout.holds(file);

  const parts = vocabularies.map((vocabulary) => vocabularyRules(vocabulary, menu, holds));
  const known = [
    ...addresses.flatMap((address) => addressRoutes(address, menu, holds)),
    ...resourceRoutes(resources, defaultFormat),
    ...parts.flatMap((part) => part.known),
    ...companionRoutes(layout, holds),
  ];
  return {
    contested: known.filter(({ ifAccept }) => ifAccept !== undefined),
    known: known.filter(({ ifAccept }) => ifAccept === undefined),
    guesses: [...parts.flatMap(({ guesses }) => guesses), { pattern: '^(.*[^/])$', to: '$1', menu }],
    types: new Map(resources.flatMap(unusualTypes)),
  };
}

/** An IRI with files at its own path needs no route, unless it ends in a slash. */
function addressRoutes({ claim: { path, document }, stem }: Address, menu: Menu, holds: Holds): Route[] {
  if (stem === undefined) return [detour(path, document, menu, holds)];
  if (stem !== path + INDEX) return [];
  const isSlashOptional = path !== '' && !holds(`${path.slice(0, -1)}.html`);
  return [{ pattern: `^${literal(path)}${isSlashOptional ? '?' : ''}$`, to: encoded(stem), menu }];
}

function resourceRoutes(resources: readonly Resource[], defaultFormat: string): Route[] {
  const menus = new Map<string, Menu>();
  return resources.map(({ path, stem, representations }) => {
    const [pattern, menu] = [`^${literal(path)}$`, menuOf(representations, defaultFormat)];
    if (menu.length === 1) return { pattern, to: `${encoded(stem)}.${menu[0].extension}` };
    return { pattern, to: encoded(stem), menu: remember(menus, JSON.stringify(menu), () => menu) };
  });
}

function unusualTypes(resource: Resource): [file: string, type: string][] {
  return resource.representations
    .filter(({ extension, mediaType }) => mediaType !== MEDIA_TYPES.get(extension))
    .map((representation) => [fileOf(resource, representation), representation.mediaType]);
}

/** A picture or an example that a vocabulary names beside its namespace, where that is under the base URL. */
function companionRoutes({ vocabularies }: Layout, holds: Holds): Route[] {
  const routes = new Map<string, Route>();
  for (const manifest of vocabularies.flatMap(({ manifests }) => manifests)) {
    const folder = pathUnder(manifest.baseUrl, requested(manifest.namespace).replace(/[^/]*$/, ''));
    for (const { file, alias } of manifest.companions) {
      if (folder === undefined || holds(folder + alias)) continue;
      const to = encoded(`${treeFolder(manifest)}/${file}`);
      routes.set(folder + alias, { pattern: `^${literal(folder + alias)}$`, to });
    }
  }
  return [...routes.values()];
}
