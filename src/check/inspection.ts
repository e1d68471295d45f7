import { metadata, type Term, type Vocabulary } from '../model/vocabulary.js';
import { excerpt } from '../read/lines.js';
import { isBlank, isLiteral, languageOf, textOf, type Node } from '../rdf/nodes.js';
import { once, unique } from '../support/collections.js';
import { Naming } from '../write/naming.js';
import { ownershipOf } from './ownership.js';
import { mentionedIn } from './usage.js';

/** What the rules need to know of an earlier version: little enough to keep without its graph. */
export interface EarlierVersion {
  readonly version: string;
  readonly namespace: string;
  readonly publishedIri: string;
  /** Its `owl:versionIRI` and `dc:identifier` values. */
  readonly versionIris: readonly string[];
}

export function earlierVersionOf(vocabulary: Vocabulary): EarlierVersion {
  const { version, namespace, publishedIri } = vocabulary;
  const stated = [...metadata(vocabulary, 'versionIri'), ...metadata(vocabulary, 'identifier')];
  const versionIris = unique(stated.filter((node) => !isBlank(node)).map((node) => textOf(node).trim()));
  return { version, namespace, publishedIri, versionIris };
}

export interface Submission {
  readonly vocabulary: Vocabulary;
  /** The source's base name. */
  readonly fileName: string;
  /** The oldest first. */
  readonly earlier: readonly EarlierVersion[];
  readonly settings: { readonly baseUrl?: string | undefined };
}

/** One version under inspection, with what several rules need to know of it worked out once. */
export interface Inspection extends Submission {
  /** The terms that this version answers for: not those that it declares on another module's behalf. */
  readonly ownTerms: readonly Term[];
  /** Whether an IRI is one that only this vocabulary could define. */
  readonly isOurs: (iri: Node) => boolean;
  /** Every IRI that is a predicate, an object or a datatype. */
  readonly mentioned: () => ReadonlySet<Node>;
  /** A node as a message shows it. */
  readonly show: (node: Node) => string;
}

export function inspect(submission: Submission): Inspection {
  const { vocabulary } = submission;
  const naming = new Naming(vocabulary.prefixes);
  const show = (node: Node): string => {
    if (isBlank(node)) return 'a blank node';
    if (isLiteral(node)) return [excerpt(textOf(node)), languageOf(node)].filter(Boolean).join('@');
    const name = vocabulary.terms.get(node)?.name;
    return name === undefined ? (naming.curie(node) ?? `<${node}>`) : `${vocabulary.prefix}:${name}`;
  };
  return {
    ...submission,
    ...ownershipOf(vocabulary),
    mentioned: once(() => mentionedIn(vocabulary.graph)),
    show,
  };
}
