import type { Layout } from '../plan/layout.js';
import { documentMenu, type Menu } from './negotiation.js';
import { vocabularyRules } from './vocabulary-rules.js';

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

export function rulesFor(layout: Layout, defaultFormat = 'rdf'): Rules {
  const menu = documentMenu(defaultFormat);
  const parts = layout.vocabularies.map((vocabulary) => vocabularyRules(vocabulary, menu, layout.holds));
  const known = parts.flatMap((part) => part.known);
  return {
    contested: known.filter(({ ifAccept }) => ifAccept !== undefined),
    known: known.filter(({ ifAccept }) => ifAccept === undefined),
    guesses: [...parts.flatMap(({ guesses }) => guesses), { pattern: '^(.*[^/])$', to: '$1', menu }],
    types: new Map(),
  };
}
