import { metadata, type Term, type Vocabulary } from '../model/vocabulary.js';
import { isIri } from '../rdf/nodes.js';
import { folderOf, versionStem } from './iri-paths.js';
import { fileNames, type NamingRules } from './names.js';
import { hrefOf, INDEX, termStem, treeFolder, vocabularyStem, type Version } from './paths.js';

/** A term's two stems in the dated tree. */
export interface TermPaths {
  readonly file: string;
  readonly alias: string;
}

/**
 * Where everything in one version is, and how its pages link there.
 *
 * A page is written once, for the root of its dated tree, and then copied to the vocabulary's home. So a
 * link that should follow the reader there (to a term or the contents) is plain, and every other starts `../`.
 */
export class Router {
  readonly #version: Version;
  readonly #paths = new Map<string, TermPaths>();
  readonly #documents: string;
  /** The whole version's page: at its version IRI, where the site has that. */
  readonly canonical: string;
  readonly contents: string = `${INDEX}.html`;

  constructor(vocabulary: Vocabulary, rules: NamingRules, baseUrl: string | undefined) {
    const terms = [...vocabulary.terms.values()];
    const names = fileNames(
      terms.map(({ name }) => name),
      rules,
    );
    for (const [name, { flat, alias }] of names) {
      this.#paths.set(name, { file: termStem(vocabulary, flat), alias });
    }
    this.#version = vocabulary;
    this.#documents = baseUrl
      ? `${baseUrl}${hrefOf(treeFolder(vocabulary))}/`
      : folderOf(vocabulary.namespace);
    const versionIris = metadata(vocabulary, 'versionIri').filter(isIri);
    const stem = versionStem({ ...vocabulary, ontologyIri: vocabulary.header, versionIris, baseUrl });
    this.canonical = stem
      ? this.toHome(`../${stem}.html`)
      : this.toTree(`${vocabularyStem(vocabulary)}.html`);
  }

  pathsOf({ name }: Term): TermPaths {
    const paths = this.#paths.get(name);
    if (!paths) throw new Error(`${name} is not a term of this version`);
    return paths;
  }

  toTerm(term: Term): string {
    return hrefOf(`${this.pathsOf(term).alias}.html`);
  }

  toTree(path: string): string {
    return hrefOf(`../${this.#version.version}/${path}`);
  }

  toHome(path: string): string {
    return hrefOf(`../${path}`);
  }

  /** The IRI of a document in the dated tree: under the site's address, else where the namespace leads. */
  iriOf(path: string): string {
    return this.#documents + hrefOf(path);
  }
}
