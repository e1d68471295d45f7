import { SAYS } from '../model/synonyms.js';
import type { Survey, Term } from '../model/vocabulary.js';
import type { Graph } from '../rdf/graph.js';
import { isIri } from '../rdf/nodes.js';
import { requested, requestPath } from '../site/iri-paths.js';
import { decode } from '../site/names.js';
import { ANY_FORMAT, INDEX } from '../site/paths.js';
import { groupBy, unique } from '../support/collections.js';
import { mappingOf, urlOf } from './staging.js';

const MOST_TERMS = 10;
const MOST_VERSION_IRIS = 3;

/** A vocabulary as its address gave it. */
export interface Fetched extends Survey {
  readonly graph: Graph;
  readonly url: string;
  readonly document: string;
}

/** The IRIs to try, by the URL at which to ask for them. Hash terms share their vocabulary's. */
export function irisToTry(vocabulary: Fetched, everyTerm: boolean): Map<string, string[]> {
  const { graph, header, namespace, terms, url } = vocabulary;
  const ontologyIris = header && isIri(header) ? [header] : [];
  const versionIris = ontologyIris.flatMap((iri) => graph.objects(iri, SAYS.versionIri)).filter(isIri);
  const mapping = mappingOf({ ...vocabulary, ontologyIris, versionIris });
  const placeOf = (iri: string): string =>
    requested(iri) === requested(namespace) ? url : (urlOf(mapping, iri) ?? '');

  // A version IRI that ends in a format names one file, and is not negotiated.
  const versions = versionIris
    .filter((iri) => !mapping.isForTermsOnly && !['', url].includes(placeOf(iri)))
    .filter((iri) => !iri.includes('#') && !isFile(iri));
  const askable = [...terms.values()].filter(
    ({ iri, name }) => placeOf(iri) === url || (placeOf(iri) !== '' && requestPath(name) !== undefined),
  );
  const chosen = (everyTerm ? askable : sampleOf(askable)).map(({ iri }) => iri);
  return groupBy([...versions.slice(0, MOST_VERSION_IRIS), ...chosen], placeOf);
}

/** The term whose own address was given, in place of its vocabulary's. */
export function termAt({ terms, url, document }: Fetched): Term | undefined {
  const [term] = terms.values();
  const isAlone = term && terms.size === 1 && !document.startsWith(`${url}/`);
  return isAlone && decode(url).endsWith(`/${decode(term.name)}`) ? term : undefined;
}

export function isFile(address: string): boolean {
  return ANY_FORMAT.test(address);
}

/** One of each shape of name, since the odd ones are what rules get wrong; then others, evenly spread. */
function sampleOf(terms: readonly Term[]): Term[] {
  const odd = [...groupBy(terms, shapeOf).values()].flatMap((alike) => alike.slice(0, 1));
  const spread = Array.from(
    { length: MOST_TERMS },
    (_, n) => terms[Math.floor((n * terms.length) / MOST_TERMS)],
  );
  const chosen = new Set(unique([...odd, ...spread]).slice(0, MOST_TERMS));
  return terms.filter((term) => chosen.has(term));
}

function shapeOf({ name }: Term): string {
  const marks = name.replace(/[\w-]/g, '').replace(/\P{ASCII}/gu, 'é');
  return name === INDEX ? name : unique(marks).sort().join('');
}
