/** In a timeline that many pages share, the alias of the term whose page it is. No real name holds a star. */
export const ANY_ALIAS = '*';

/** A page keeps this place for what depends on which versions are built. */
const HISTORY = '<!--history-->';

/** The relative address in a tag. Pages escape `<`, `>` and, in attributes, quotes, so no text can pass for one. */
const RELATIVE_ADDRESS =
  /(<[a-z][\w-]*(?: [\w:-]+(?:="[^"]*")?)*? (?:href|src)=")(?!#|[a-z][a-z\d+.-]*:)([^"]*)/gi;

/** `html` with each relative address passed through `move`. */
export function relocate(html: string, move: (address: string) => string): string {
  return html.replace(RELATIVE_ADDRESS, (_, before: string, address: string) => before + move(address));
}

/** A page written for a folder's root, as it must be in a folder that `wayUp` leads out of. */
export function lowered(html: string, wayUp: string): string {
  return wayUp ? relocate(html, (address) => wayUp + address) : html;
}

/** The reverse of `lowered`. */
export function raised(html: string, wayUp: string): string {
  return wayUp ? relocate(html, (address) => address.slice(wayUp.length)) : html;
}

/** A dated page as it must be in the vocabulary's home. `terms` is the way from there to the terms it links to. */
export function lifted(html: string, terms: string): string {
  return relocate(html, (address) =>
    address.startsWith('../') ? address.slice('../'.length) : terms + address,
  );
}

/** The page at `href` in the site, as it must be at the site's root. */
export function rooted(html: string, href: string): string {
  const folders = href.split('/').slice(0, -1);
  return relocate(html, (address) => {
    const rest = address.replace(/^(\.\.\/)+/, '');
    const up = (address.length - rest.length) / '../'.length;
    return [...folders.slice(0, folders.length - up), rest].join('/');
  });
}

export function withHistory(html: string, history: string, alias = ''): string {
  return html.replace(HISTORY, () => history.replaceAll(`/${ANY_ALIAS}.html"`, () => `/${alias}.html"`));
}
