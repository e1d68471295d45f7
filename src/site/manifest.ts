import type { Name } from '../support/languages.js';

export const FORMAT = 1;

export interface ManifestTerm {
  readonly iri: string;
  /** Stems in the dated tree. */
  readonly file: string;
  readonly alias: string;
  /** Of its statements: equal in two versions when the term did not change. */
  readonly digest: string;
  /** The first version to have the term, if an earlier one. */
  readonly since?: string | undefined;
  /** Its `rdfs:isDefinedBy`, where another module under the base URL could want its path. */
  readonly definedBy?: readonly string[] | undefined;
}

/** A companion file: where the dated tree has it, and the path that its IRI has beside the namespace. */
export interface ManifestFile {
  readonly file: string;
  readonly alias: string;
}

/** What a dated tree tells of itself. Homes and the catalogue are made from this alone, without sources. */
export interface Manifest {
  readonly format: number;
  readonly schema: string;
  readonly version: string;
  readonly namespace: string;
  readonly prefix: string;
  readonly title: Name;
  readonly summary?: Name | undefined;
  readonly date?: string | undefined;
  /** The language that its pages open in, and all that they offer. */
  readonly language: string;
  readonly languages: readonly string[];
  readonly ontologyIri?: string | undefined;
  readonly versionIris: readonly string[];
  /** Those, and its `dc:identifier`s. */
  readonly identifiers: readonly string[];
  readonly publishedIri: string;
  readonly baseUrl?: string | undefined;
  /** Whether the terms' paths under the base URL must differ in more than case. */
  readonly portableNames?: boolean | undefined;
  /** Every earlier version that had a source, built or not; the oldest first. */
  readonly earlier: readonly string[];
  /** The count of findings, in words. */
  readonly quality: string;
  /** Stems for documents in the namespace that are not terms, such as a version IRI: they lead to the vocabulary. */
  readonly documents: readonly string[];
  readonly companions: readonly ManifestFile[];
  /** The names that earlier versions had and this one lacks, each with the version that dropped it. */
  readonly removed: readonly (readonly [name: string, version: string])[];
  readonly terms: readonly ManifestTerm[];
}

/** A term keeps its name, and so its history, when the namespace changes. */
export function nameOf({ namespace }: Manifest, { iri }: ManifestTerm): string {
  return iri.slice(namespace.length);
}

/** How the file of that version's manifest starts, if this release wrote it. */
export function manifestOpening({ schema, version }: Pick<Manifest, 'schema' | 'version'>): string {
  return `{\n${fields({ format: FORMAT, schema, version }).join('')}`;
}

/** A term to a line, so that the file is small and its changes are easy to read. */
export function writeManifest({ terms, ...about }: Manifest): string[] {
  const lines = terms.map((term, n) => `${n > 0 ? ',' : ''}\n    ${JSON.stringify(term)}`);
  return ['{\n', ...fields(about), '  "terms": [', ...lines, '\n  ]\n}\n'];
}

function fields(object: object): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
}
