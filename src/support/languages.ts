/** A short text in each of its languages, by tag. Untagged text is under the empty tag. */
export type Name = Readonly<Record<string, string>>;
/** How well text tagged `tag` serves a reader of `wanted`; lower is better. Untagged text has the tag ''. */
function distance(tag: string, wanted: string): number {
  const [language] = tag.split('-');
  if (tag === wanted) return 0;
  if (language === wanted.split('-')[0]) return tag === language ? 1 : 2;
  if (tag === '') return 3;
  return language === 'en' ? 4 : 5;
}

/**
 * The item that best serves a reader of `wanted`: `en-GB`, then `en`, then any English, then untagged,
 * then any. Pages run this same function when the reader switches language.
 */
export function bestFor<T>(wanted: string, items: readonly T[], tagOf: (item: T) => string): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const far = distance(tagOf(item).toLowerCase(), wanted.toLowerCase());
    if (far < least) [best, least] = [item, far];
  }
  return best;
}

/** Whether text tagged `tag` is in another language than the reader's, and should be marked so. */
export function isForeign(tag: string, wanted: string): boolean {
  return distance(tag.toLowerCase(), wanted.toLowerCase()) > 3;
}
