import { definitionsOf, labelsOf } from '../model/labels.js';
import type { Term } from '../model/vocabulary.js';
import { RDFS, SKOS } from '../rdf/namespaces.js';
import { groupBy } from '../support/collections.js';
import type { Inspection } from './inspection.js';
import type { Fault, Rule } from './rule.js';
import { listed } from './wording.js';

export type TextKind = 'label' | 'definition';

export const TEXTS_OF = { label: labelsOf, definition: definitionsOf };

const USUAL_PROPERTY = {
  label: { skos: `${SKOS}prefLabel`, other: `${RDFS}label` },
  definition: { skos: `${SKOS}definition`, other: `${RDFS}comment` },
};
const SCOPE_NOTE = `${SKOS}scopeNote`;
const HAS_TEXT = /^"\s*[^\s"]/;

const isSkos = ({ kinds }: Term): boolean =>
  kinds.some((kind) => kind === 'concept' || kind === 'collection' || kind === 'scheme');

export function termsWithout(kind: TextKind, { vocabulary: { graph }, ownTerms }: Inspection): Term[] {
  const says = ({ iri }: Term, predicate: string): boolean =>
    HAS_TEXT.test(graph.object(iri, predicate) ?? '');
  const { skos, other } = USUAL_PROPERTY[kind];
  return (
    ownTerms
      // Nearly every term is settled by the usual properties, at a fraction of the cost of trying them all.
      .filter((term) => !says(term, other) && !says(term, skos))
      .filter(({ iri }) => TEXTS_OF[kind](graph, iri).length === 0)
      // Thesauri explain their concepts in scope notes.
      .filter((term) => !(kind === 'definition' && isSkos(term) && says(term, SCOPE_NOTE)))
  );
}

function lacking(kind: TextKind, inspection: Inspection): Fault[] {
  return termsWithout(kind, inspection).map((term) => ({
    subject: term.iri,
    message: `${inspection.show(term.iri)} has no ${kind}`,
    remedy: `Add ${inspection.show(USUAL_PROPERTY[kind][isSkos(term) ? 'skos' : 'other'])}.`,
  }));
}

export const TERM_RULES: readonly Rule[] = [
  {
    id: 'missing-label',
    severity: 'warning',
    title: 'A term has no label',
    remedy: 'Add rdfs:label, or skos:prefLabel to a concept.',
    find: (inspection) => lacking('label', inspection),
  },
  {
    id: 'missing-definition',
    severity: 'warning',
    title: 'A term has no definition',
    remedy: 'Add rdfs:comment, or skos:definition to a concept.',
    find: (inspection) => lacking('definition', inspection),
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
