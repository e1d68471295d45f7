/** Characters of East Asian scripts are about twice as wide as others. */
const WIDE = /[\u1100-\u11FF\u2E80-\uD7FF\uF900-\uFAFF\uFF00-\uFF60]/;

/** `text` cut to about the width of so many Latin letters. An address keeps its end, which tells more. */
export function clip(text: string, width: number): string {
  const room = WIDE.test(text) ? Math.floor(width / 2) : width;
  if (text.length <= room) return text;
  const characters = Array.from(text);
  return text.includes('://')
    ? `…${characters.slice(1 - room).join('')}`
    : `${characters.slice(0, room - 1).join('')}…`;
}

/** Text without case or accents, for searching and sorting. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}
