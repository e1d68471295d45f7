import { groupBy } from './collections.js';
import { nearest } from './nearest.js';

/** Each search reads every name, so thousands of searches in a large thesaurus would take minutes. */
const MOST_COMPARISONS = 1_000_000;

const withoutDigits = (name: string): string => name.replace(/\d+/g, '');
const isCapitalised = (name: string): boolean => /^\p{Lu}/u.test(name);
const bare = (name: string): string => name.toLowerCase().replace(/[\s_.-]|%20/g, '');

/**
 * Finds the one of `names` that a name is a slip for. A slip of case or punctuation is always found,
 * and any other while a fixed budget lasts. `c17` is never offered for `c18`: numbers have no spelling.
 */
export function suggester(names: readonly string[]): (typed: string) => string | undefined {
  const byBareName = new Map(names.map((name) => [bare(name), name]));
  const byInitial = new Map(names.map((name) => [name.charAt(0) + bare(name), name]));
  // A capital tells a class from a property, and `source` is no slip for `Course`.
  const byCase = groupBy(names, isCapitalised);
  let budget = MOST_COMPARISONS;
  return (typed) => {
    const same = byInitial.get(typed.charAt(0) + bare(typed)) ?? byBareName.get(bare(typed));
    if (same !== undefined || budget <= 0) return same;
    budget -= names.length;
    const guess = nearest(typed, byCase.get(isCapitalised(typed)) ?? []);
    return guess !== undefined && withoutDigits(guess) !== withoutDigits(typed) ? guess : undefined;
  };
}
