import type { EarlierVersion } from '../check/check.js';
import type { Settings } from '../settings/options.js';
import type { Roll } from '../site/lineage.js';
import { nameOf } from '../site/manifest.js';
import { treeFolder } from '../site/paths.js';
import type { Site } from '../site/site.js';
import type { Imports } from '../sources/imports.js';
import type { Loaded } from '../sources/load.js';
import type { Source } from '../sources/source.js';
import { digestBeside, watch, type Watched } from '../sources/watched.js';
import { memoize, once, sortedBy } from '../support/collections.js';
import { digest, digestOf } from '../support/digest.js';
import { HeapError, InputError } from '../support/problems.js';
import { release } from '../support/release.js';

/** What later versions need to know of an earlier one. */
export type Summary = Roll & EarlierVersion;

export type Reading = Loaded & Pick<Watched, 'consulted'>;

/** The sources of one build. Each is read only if it must be, and few are held at once. */
export class Library {
  readonly #readings = new Map<Source, Promise<Reading>>();
  readonly #summaries = new Map<Source, Summary | InputError>();

  constructor(
    readonly sources: readonly Source[],
    private readonly settingsFor: (schema: string) => Settings,
  ) {}

  /** Of a source's own files; empty if they cannot be read. */
  readonly digestOfFiles = memoize((source: Source): string => {
    try {
      return source.fault ? '' : digestOf(source.files.map((file) => digest(file.bytes())));
    } catch (error) {
      if (error instanceof InputError) return '';
      throw error;
    }
  });

  /** Of all that decides what is read from a source, given the places beside it that were consulted. */
  digestOf(source: Source, consulted: Iterable<readonly [string, string]>): string {
    const { namespace, baseUrl } = this.settingsFor(source.schema);
    return digestOf([
      release().digest,
      this.digestOfFiles(source),
      namespace,
      baseUrl,
      sortedBy(consulted, ([place]) => place),
    ]);
  }

  /** The same, as things now stand at those places. */
  digestNow(source: Source, places: readonly string[]): string {
    return this.digestOf(
      source,
      places.map((place) => [place, digestBeside(source, place)]),
    );
  }

  /** Reads a source. Its neighbours are kept too, since each version is compared with the one before. */
  read(source: Source): Promise<Reading> {
    const reading = this.#readings.get(source) ?? this.#load(source);
    this.#readings.set(source, reading);
    for (const other of this.#readings.keys())
      if (Math.abs(this.sources.indexOf(other) - this.sources.indexOf(source)) > 1)
        this.#readings.delete(other);
    return reading;
  }

  /** Lets the graphs go, once no version needs them. */
  forget(): void {
    this.#readings.clear();
  }

  /** From the version's manifest if that was built from this very source, else by reading it. */
  async summaryOf(source: Source, site: Site): Promise<Summary | InputError> {
    const stored = this.#summaries.has(source) ? undefined : this.#storedSummary(source, site);
    if (stored) this.#summaries.set(source, stored);
    if (!this.#summaries.has(source)) await this.read(source).catch(ignoreInputError);
    return this.#summaries.get(source) as Summary | InputError;
  }

  async importsOf(source: Source, iris: readonly string[]): Promise<Imports> {
    return iris.length > 0 ? (await this.#finder()).resolve(source, iris) : { found: [], missing: [] };
  }

  readonly #finder = once(async () => new (await import('../sources/imports.js')).ImportFinder(this.sources));

  #storedSummary(source: Source, site: Site): Summary | undefined {
    const provenance = site.storedProvenance(treeFolder(source));
    if (!provenance || provenance.source !== this.digestNow(source, provenance.consulted)) return undefined;
    const manifest = site.storedManifest(treeFolder(source));
    if (!manifest) return undefined;
    const { version, namespace, publishedIri, identifiers, terms } = manifest;
    return {
      version,
      namespace,
      publishedIri,
      versionIris: identifiers,
      names: terms.map((term) => nameOf(manifest, term)),
    };
  }

  async #load(source: Source): Promise<Reading> {
    // Digested before it is parsed: a file saved in between then counts as stale, not as built.
    this.digestOfFiles(source);
    const [{ loadVocabulary }, { earlierVersionOf }] = await Promise.all([
      import('../sources/load.js'),
      import('../check/check.js'),
    ]);
    const watched = watch(source);
    try {
      const loaded = await loadVocabulary(watched.source, this.settingsFor(source.schema));
      const names = Array.from(loaded.vocabulary.terms.values(), ({ name }) => name);
      this.#summaries.set(source, { ...earlierVersionOf(loaded.vocabulary), names });
      return { ...loaded, consulted: watched.consulted };
    } catch (error) {
      if (error instanceof InputError) this.#summaries.set(source, error);
      throw error;
    }
  }
}

function ignoreInputError(error: unknown): void {
  if (!(error instanceof InputError) || error instanceof HeapError) throw error;
}
