import { definitionsOf, labelsOf } from '../model/labels.js';
import type { Term } from '../model/vocabulary.js';
import { groupBy } from '../support/collections.js';
import type { Rule } from './rule.js';
import { listed } from './wording.js';

const isSkos = ({ kinds }: Term): boolean =>
  kinds.some((kind) => kind === 'concept' || kind === 'collection' || kind === 'scheme');

export const TERM_RULES: readonly Rule[] = [
  {
    id: 'missing-label',
    severity: 'warning',
    title: 'A term has no label',
    remedy: 'Add rdfs:label, or skos:prefLabel to a concept.',
    *find({ vocabulary: { graph }, ownTerms, show }) {
      for (const term of ownTerms) {
        if (labelsOf(graph, term.iri).length > 0) continue;
        const remedy = isSkos(term) ? 'Add skos:prefLabel.' : 'Add rdfs:label.';
        yield { subject: term.iri, message: `${show(term.iri)} has no label`, remedy };
      }
    },
  },
  {
    id: 'missing-definition',
    severity: 'warning',
    title: 'A term has no definition',
    remedy: 'Add rdfs:comment, or skos:definition to a concept.',
    *find({ vocabulary: { graph }, ownTerms, show }) {
      for (const term of ownTerms) {
        if (definitionsOf(graph, term.iri).length > 0) continue;
        const remedy = isSkos(term) ? 'Add skos:definition.' : 'Add rdfs:comment.';
        yield { subject: term.iri, message: `${show(term.iri)} has no definition`, remedy };
      }
    },
  },
  {
    id: 'names-differ-in-case',
    severity: 'info',
    title: 'Names differ only in case',
    remedy: 'Build with --portable-names if the site will be copied to macOS or Windows.',
    *find({ vocabulary: { terms }, show }) {
      for (const twins of groupBy(terms.values(), ({ name }) => name.toLowerCase()).values()) {
        if (twins.length < 2) continue;
        const iris = twins.map(({ iri }) => iri);
        yield { subject: iris[0], message: `${listed(iris, show)} differ only in case` };
      }
    },
  },
];
