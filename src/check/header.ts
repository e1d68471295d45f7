import { licencesOf } from '../model/licences.js';
import { metadata } from '../model/vocabulary.js';
import { isBlank, localNameOf, textOf } from '../rdf/nodes.js';
import type { Inspection } from './inspection.js';
import type { Fault, Rule } from './rule.js';

/** A fault of the vocabulary as a whole, placed at its header. */
export function atHeader({ vocabulary: { header } }: Inspection, message: string, remedy?: string): Fault {
  return { subject: header === undefined || isBlank(header) ? undefined : header, message, remedy };
}

export function missingLicence(inspection: Inspection): Fault[] {
  const { vocabulary, show } = inspection;
  const { graph, header } = vocabulary;
  if (licencesOf(vocabulary).length > 0) return [];
  if (header === undefined) {
    const remedy = 'Add an owl:Ontology with dcterms:license.';
    return [atHeader(inspection, 'the vocabulary has no header, and so no licence', remedy)];
  }
  const ownWay = [...graph.about(header).keys()].find((predicate) =>
    /licen[sc]e/i.test(localNameOf(predicate)),
  );
  const message = ownWay
    ? `the licence is given only by ${show(ownWay)}, where other software does not look`
    : 'the vocabulary states no licence';
  return [atHeader(inspection, message)];
}

function wrongNamespace(inspection: Inspection): Fault[] {
  const { namespace } = inspection.vocabulary;
  const declared = metadata(inspection.vocabulary, 'namespace').map((node) => textOf(node).trim());
  if (declared.includes(namespace)) return [];
  return declared.map((claim) =>
    atHeader(
      inspection,
      `the declared namespace is <${claim}>, but the terms are in <${namespace}>`,
      `Set vann:preferredNamespaceUri to ${namespace}`,
    ),
  );
}

export const HEADER_RULES: readonly Rule[] = [
  {
    id: 'missing-licence',
    severity: 'warning',
    title: 'The vocabulary has no licence',
    remedy: "Add dcterms:license to the header, with the licence's IRI.",
    find: missingLicence,
  },
  {
    id: 'namespace-mismatch',
    severity: 'warning',
    title: 'The declared namespace is not that of the terms',
    remedy: 'Correct vann:preferredNamespaceUri.',
    find: wrongNamespace,
  },
];
