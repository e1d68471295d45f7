import { withoutSeparator } from '../rdf/nodes.js';
import { mayHoldTermsUnder, pathUnder, requested } from '../site/iri-paths.js';
import type { Manifest } from '../site/manifest.js';
import { INDEX, vocabularyStem } from '../site/paths.js';
import { groupBy } from '../support/collections.js';
import { InputError } from '../support/problems.js';
import type { Published } from './layout.js';

/** A vocabulary's reason to answer at a path under the base URL. */
export interface Claim {
  readonly kind: 'term' | 'ontology' | 'version' | 'namespace';
  readonly iri: string;
  /** From the site's root, decoded. */
  readonly path: string;
  /** The stem, in the vocabulary's home, of the document that answers. */
  readonly document: string;
  readonly manifest: Manifest;
  /** A firm claim must be met or refused aloud. One that is not, such as a dropped term's, gives way. */
  readonly isFirm: boolean;
  readonly definedBy?: readonly string[] | undefined;
}

/** All that a vocabulary claims, each path once. */
export function claimsOf({ manifests, newest }: Published): Claim[] {
  const claims = new Map<string, Claim>();
  const placed = manifests.filter(({ baseUrl }) => baseUrl !== undefined).reverse();
  const add = (claim: Omit<Claim, 'path'>): void => {
    const path = pathUnder(claim.manifest.baseUrl, claim.iri);
    // An earlier ontology IRI may be today's namespace without its last slash.
    if (
      path === undefined ||
      claims.has(path) ||
      (!claim.isFirm && claim.kind !== 'term' && claims.has(`${path}/`))
    )
      return;
    claims.set(path, { ...claim, path, document: `${newest.schema}/${claim.document}` });
  };
  const withTerms = placed.filter(({ baseUrl, namespace }) => mayHoldTermsUnder(baseUrl, namespace));

  for (const manifest of withTerms) {
    for (const { iri, alias, definedBy } of manifest.terms.filter((term) => term.iri === requested(term.iri)))
      add({ kind: 'term', iri, document: alias, manifest, isFirm: manifest === newest, definedBy });
  }
  for (const manifest of placed) {
    const { ontologyIri, namespace, terms } = manifest;
    const document = manifest === newest ? INDEX : vocabularyStem(manifest);
    const withFragments = withTerms.includes(manifest)
      ? terms.filter(({ iri }) => iri !== requested(iri))
      : [];
    if (ontologyIri)
      add({ kind: 'ontology', iri: ontologyIri, document, manifest, isFirm: manifest === newest });
    for (const iri of [namespace, ...withFragments.map((term) => term.iri)])
      add({ kind: 'namespace', iri, document, manifest, isFirm: false });
  }
  // A version IRI that a later file repeats stays with the version that it names.
  const versions = placed.flatMap((manifest) =>
    [...new Set([...manifest.versionIris, manifest.publishedIri])].map((iri) => ({ iri, manifest })),
  );
  const isNamed = ({ iri, manifest }: (typeof versions)[number]): boolean => iri === manifest.publishedIri;
  for (const { iri, manifest } of [...versions.filter(isNamed), ...versions]) {
    const isFirm = manifest.versionIris.includes(iri);
    add({ kind: 'version', iri, document: vocabularyStem(manifest), manifest, isFirm });
  }
  return [...claims.values()];
}

/** The claim that has a path, of those that several vocabularies make to it. */
export function settle(claims: readonly Claim[]): Claim | undefined {
  const firm = claims.filter(({ isFirm }) => isFirm);
  // A namespace that modules share, and that is the whole site, is best shown by the catalogue.
  if (firm.length === 0) return claims.length > 1 && claims[0]?.path === '' ? undefined : claims[0];
  const [first, second] = firm.every(({ kind }) => kind === 'term') ? owners(firm) : firm;
  if (first && second) throw clash(first.path, described(first), described(second), remedyFor(first, second));
  return first;
}

export function clash(path: string, one: string, other: string, remedy: string): InputError {
  return new InputError({ message: `${one} and ${other} both need the path /${path}`, remedy });
}

export function described({ kind, iri, manifest: { schema, version } }: Claim): string {
  return `the ${kind} <${iri}> of ${schema} ${version}`;
}

/** The modules that any of them says define the term; else those that do not say it is defined elsewhere. */
function owners(claims: readonly Claim[]): readonly Claim[] {
  const said = new Set(claims.flatMap(({ definedBy = [] }) => definedBy.map(withoutSeparator)));
  const named = claims.filter(({ manifest: { ontologyIri = '', versionIris } }) =>
    [ontologyIri, ...versionIris].some((iri) => said.has(withoutSeparator(iri))),
  );
  const byDisowning = groupBy(claims, ({ definedBy = [], manifest }) =>
    definedBy.some((iri) => withoutSeparator(iri) !== withoutSeparator(manifest.namespace)),
  );
  return named.length > 0 ? named : (byDisowning.get(false) ?? claims.slice(0, 1));
}

function remedyFor(first: Claim, second: Claim): string {
  const fix =
    first.kind === 'term' && second.kind === 'term'
      ? 'Give the term an rdfs:isDefinedBy that names one of the two ontologies, and not the other'
      : 'Give one of them another IRI';
  return `${fix}; or remove a vocabulary that is no longer wanted: termpress clean --schema NAME`;
}
