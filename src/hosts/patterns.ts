// Patterns keep to what PCRE, RE2, Java and JavaScript read alike. They hold no quote, brace or space, so
// nothing in a name can end one early in a server's configuration.

/** Matches a path with a part that starts with a dot, but for `.well-known`; RE2 cannot look ahead. */
export const HIDDEN = '^(?:.*/)?\\.(?:[^w]|w[^e]|we[^l])';

/** Whether a pattern made by `literal` is for such a path, as that of the term `.NET` is. */
export function isHidden(pattern: string): boolean {
  return /(^\^|\/\+?)\\\./.test(pattern);
}

const hex = (code: number): string => code.toString(16).padStart(2, '0');

/** Matches just `text`. Servers merge repeated slashes, so any number of them will do. */
export function literal(text: string): string {
  return text
    .replace(/[^\w/~\-\P{ASCII}]/gu, (mark) =>
      '.+*'.includes(mark) ? `\\${mark}` : `\\x${hex(mark.charCodeAt(0))}`,
    )
    .replace(/\/\/+/g, '/+');
}

export function anyOf(texts: readonly string[]): string {
  return texts.length === 1 ? literal(texts.join('')) : `(?:${texts.map(literal).join('|')})`;
}

/** For Apache and nginx, which match the bytes of UTF-8. */
export function overBytes(pattern: string): string {
  return pattern.replace(/\P{ASCII}+/gu, (text) =>
    Array.from(Buffer.from(text), (byte) => `\\x${hex(byte)}`).join(''),
  );
}

/** For Caddy and Tomcat, which match characters. */
export function overCharacters(pattern: string): string {
  return pattern.replace(/\P{ASCII}/gu, (character) => `\\x{${hex(character.codePointAt(0) ?? 0)}}`);
}

/** A path as a URL in which no character means anything to a server's configuration. */
export function encoded(path: string): string {
  return encodeURIComponent(path)
    .replace(/[!'()*]/g, (mark) => `%${hex(mark.charCodeAt(0)).toUpperCase()}`)
    .replaceAll('%2F', '/');
}
