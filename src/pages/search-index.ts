import { extendedLabels, isDeprecated } from '../model/labels.js';
import { SAYS } from '../model/synonyms.js';
import { isLiteral, textOf } from '../rdf/nodes.js';
import { unique } from '../support/collections.js';
import type { SearchEntry } from '../support/search.js';
import { oneLine } from './names.js';
import { labelOf, summaryOf } from './refs.js';
import type { Scope } from './scope.js';

const LONGEST_DEFINITION = 1000;
const LABELS = [...SAYS.label, ...SAYS.otherLabel, ...SAYS.hiddenLabel, ...SAYS.notation];

/** The search index, as a script: a page opened from a folder may load scripts, but may not fetch. */
export function searchIndex(scope: Scope): string[] {
  const { graph, vocabulary, router } = scope;
  const lines = Array.from(vocabulary.terms.values(), (term) => {
    const { iri, name, kinds } = term;
    const [label, summary] = [labelOf(scope, iri), summaryOf(scope, iri)];
    const beyond = (shown: object, nodes: readonly string[]): string =>
      unique(nodes.filter(isLiteral).map((node) => oneLine(textOf(node)).slice(0, LONGEST_DEFINITION)))
        .filter((text) => !Object.values(shown).includes(text))
        .join('\n');
    const extended = (['prefLabel', 'altLabel', 'hiddenLabel'] as const).flatMap((kind) =>
      extendedLabels(graph, iri, kind),
    );
    const entry: SearchEntry = [
      router.toTerm(term),
      name,
      isDeprecated(graph, iri) ? 'deprecated' : (kinds[0] ?? ''),
      label,
      summary,
      beyond(label, [...graph.objects(iri, LABELS), ...extended]),
      beyond(summary, graph.objects(iri, SAYS.definition)),
    ];
    return `${JSON.stringify(entry)},\n`;
  });
  return ['window.termpressIndex = [\n', ...lines, '];\n'];
}
