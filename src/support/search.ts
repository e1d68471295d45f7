import { fold } from './text.js';

type ByLanguage = Readonly<Record<string, string>>;

/** One term in the search index. The last two are searched but never shown, one text to a line. */
export type SearchEntry = readonly [
  href: string,
  name: string,
  kind: string,
  label: ByLanguage,
  summary: ByLanguage,
  otherLabels: string,
  otherDefinitions: string,
];

/**
 * A search over the entries, the best match first. It scans them all: at 100,000 terms that takes a
 * moment for each key, where building an inverted index would hold up the first key for seconds.
 */
export function searcher(entries: readonly SearchEntry[]): (query: string, most: number) => SearchEntry[] {
  const folded = entries.map((entry) => {
    const [, name, , label, summary, otherLabels, otherDefinitions] = entry;
    const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
    const names = fold(['', name, words, ...Object.values(label), otherLabels, ''].join('\n'));
    return { entry, names, all: names + fold([...Object.values(summary), otherDefinitions].join('\n')) };
  });

  return (query, most) => {
    const phrase = fold(query).trim().replace(/\s+/g, ' ');
    const words = phrase.split(' ');
    const tests = [`\n${phrase}\n`, `\n${phrase}`, ` ${phrase}`, phrase];
    const found = (phrase ? folded : [])
      .filter(({ all }) => words.every((word) => all.includes(word)))
      .map(({ entry, names }) => {
        const closeness = tests.findIndex((test) => names.includes(test));
        const rank = closeness >= 0 ? closeness : words.every((word) => names.includes(word)) ? 4 : 5;
        return { entry, rank: entry[1] === query.trim() ? -1 : rank + (entry[2] === 'deprecated' ? 0.5 : 0) };
      });
    return found
      .sort((a, b) => a.rank - b.rank || a.entry[1].length - b.entry[1].length)
      .slice(0, most)
      .map(({ entry }) => entry);
  };
}
