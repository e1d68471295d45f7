import { distance } from 'fastest-levenshtein';
import type { Comparison } from '../model/compare.js';
import { definitionsOf, labelsOf } from '../model/labels.js';
import { SAYS } from '../model/synonyms.js';
import type { Term, Vocabulary } from '../model/vocabulary.js';
import { DCT, OWL, SKOS } from '../rdf/namespaces.js';
import { textOf, type Node } from '../rdf/nodes.js';
import { append, sortedBy, unique } from '../support/collections.js';
import { suggester } from '../support/suggest.js';
import type { Versions } from './statements.js';

/** A removed term, and the added one that seems to take its place. */
export interface Rename {
  readonly from: Node;
  readonly to: Node;
  readonly evidence: 'stated' | 'same name' | 'same definition' | 'same label' | 'similar name';
}

/** What a term could be recognised by. */
type Marks = (term: Term, vocabulary: Vocabulary) => readonly string[];

const SAME = [`${OWL}sameAs`, `${OWL}equivalentClass`, `${OWL}equivalentProperty`, `${SKOS}exactMatch`];

const folded = (text: string): string => text.toLowerCase().replace(/[\s_.-]+/g, '');
const texts =
  (find: typeof labelsOf): Marks =>
  ({ iri }, { graph }) =>
    find(graph, iri).map((text) => folded(textOf(text)));
const ownIri: Marks = ({ iri }) => [iri];
const predecessors: Marks = ({ iri }, { graph }) => [
  ...graph.objects(iri, [`${DCT}replaces`, ...SAME]),
  ...graph.subjectsOf([...SAYS.replacedBy, ...SAME], iri),
];
const exactName: Marks = ({ name }) => [name];
/** `hasPart` and `isAPartOf` are often renamed `part` and `partOf`. */
const core = (name: string): string => folded(name.replace(/^(has|is)(An?)?(?=[A-Z_])/, ''));
const coreName: Marks = ({ name }) => [core(name)];

/** The surest evidence is tried first, and a term is paired only where it has one candidate of its kind. */
export function suggestRenames({ removed, added }: Comparison, { older, newer }: Versions): Rename[] {
  const [gone, come] = [new Set(removed), new Set(added)];
  const renames: Rename[] = [];
  const index = (terms: Set<Term>, vocabulary: Vocabulary, marks: Marks): Map<string, Term[]> => {
    const byMark = new Map<string, Term[]>();
    for (const term of terms)
      for (const mark of unique(marks(term, vocabulary)))
        append(byMark, `${term.kinds[0] ?? ''} ${mark}`, term);
    return byMark;
  };
  const pairBy = (evidence: Rename['evidence'], oldMarks: Marks, newMarks = oldMarks): void => {
    if (gone.size === 0 || come.size === 0) return;
    const candidates = index(come, newer, newMarks);
    for (const [mark, [from, rival]] of index(gone, older, oldMarks)) {
      const [to, other] = candidates.get(mark) ?? [];
      if (!from || !to || rival || other || !gone.has(from) || !come.delete(to)) continue;
      gone.delete(from);
      renames.push({ from: from.iri, to: to.iri, evidence });
    }
  };

  pairBy('stated', ownIri, predecessors);
  pairBy('same name', exactName);
  pairBy('same definition', texts(definitionsOf));
  pairBy('same label', texts(labelsOf));
  pairBy('similar name', coreName);
  pairBy('similar name', nearestAmong(come), coreName);
  return sortedBy(renames, ({ from }) => from);
}

/** Stricter than the search for a typing slip, since here the name may well have no successor. */
function nearestAmong(terms: ReadonlySet<Term>): Marks {
  const suggest = suggester(Array.from(terms, ({ name }) => core(name)));
  return (term) => {
    const name = core(term.name);
    const guess = suggest(name);
    return guess !== undefined && distance(name, guess) * 5 <= Math.max(name.length, guess.length)
      ? [guess]
      : [];
  };
}
