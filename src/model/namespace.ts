import type { Graph } from '../rdf/graph.js';
import { COMMON_PREFIXES } from '../rdf/namespaces.js';
import { isBlank, namespaceOf, textOf, withoutSeparator, type Node } from '../rdf/nodes.js';
import { sortedBy, unique } from '../support/collections.js';
import type { Kind } from './kinds.js';
import { SAYS } from './synonyms.js';

export interface NamespaceChoice {
  readonly namespace: string;
  /** Why it was taken, to finish the sentence "Namespace N, ...". */
  readonly reason: string;
}

export interface Evidence {
  readonly graph: Graph;
  readonly headers: readonly Node[];
  readonly candidates: ReadonlyMap<Node, readonly Kind[]>;
}

/** A namespace that the header only hints at must weigh this much beside the heaviest one. */
const CREDIBLE_SHARE = 0.05;
/** Below this share of all the weight, a namespace may be one branch of a larger one. */
const DOMINANT_SHARE = 0.75;
const WELL_KNOWN = new Set(COMMON_PREFIXES.values());

/** The candidates that are not just the namespace itself. */
export function within(namespace: string, iris: Iterable<Node>): Node[] {
  return [...iris].filter((iri) => iri.length > namespace.length && iri.startsWith(namespace));
}

/** The user's word is taken as it is, but for a missing last character. */
export function givenNamespace(given: string, { candidates }: Evidence): NamespaceChoice {
  const namespace = spellings(given).find((spelling) => within(spelling, candidates.keys()).length > 0);
  return { namespace: namespace ?? given, reason: 'as given' };
}

/** Declarations are often wrong, so each is tested against the terms before it is believed. */
export function inferNamespace(evidence: Evidence): NamespaceChoice | undefined {
  const { graph, headers } = evidence;
  const weights = weighTerms(evidence);
  const totals = weighNamespaces(weights);
  const own = totals.filter(([namespace]) => !WELL_KNOWN.has(namespace));
  const stated = (predicates: readonly Node[]): string[] =>
    headers.flatMap((header) => graph.objects(header, predicates)).map((node) => textOf(node).trim());
  const credible = CREDIBLE_SHARE * (own[0]?.[1] ?? 0);
  const claims: [claimed: string[], least: number, reason: string][] = [
    [stated(SAYS.namespace), 0, 'from vann:preferredNamespaceUri'],
    [stated(SAYS.versionOf), credible, 'from dcterms:isVersionOf'],
    [headers.filter((header) => !isBlank(header)), credible, "from the header's IRI"],
  ];
  for (const [claimed, least, reason] of claims) {
    for (const claim of claimed) {
      const [best] = spellings(claim)
        .map((spelling) => ({ spelling, members: within(spelling, weights.keys()) }))
        .map((option) => ({ ...option, weight: sum(option.members.map((iri) => weights.get(iri) ?? 0)) }))
        .sort((a, b) => b.weight - a.weight);
      if (best && best.weight > least) return { namespace: narrow(best.spelling, best.members), reason };
    }
  }

  // A well-known namespace is the vocabulary's own only where the file defines it at length.
  const [heaviest] = totals;
  const definesWellKnown = heaviest && heaviest[1] >= 1 && heaviest[1] > 10 * (own[0]?.[1] ?? 0);
  const chosen = definesWellKnown && (headers.length === 0 || own.length === 0) ? heaviest : own[0];
  return chosen && { namespace: widen(chosen, own), reason: 'where most of its terms are' };
}

/** The namespaces of the typed IRIs with their counts, the most used first. */
export function namespacesSeen(iris: Iterable<Node>): [namespace: string, count: number][] {
  return weighNamespaces(new Map(Array.from(iris, (iri) => [iri, 1])));
}

function spellings(claim: string): string[] {
  const bare = withoutSeparator(claim);
  if (/[#/:]$/.test(claim)) return unique([claim, `${bare}#`, `${bare}/`]);
  return /[_=-]$/.test(claim) ? [claim] : [`${claim}#`, `${claim}/`, `${claim}:`];
}

/** A term counts for more when the file describes it, and for less when it is merely an individual. */
function weighTerms({ graph, candidates }: Evidence): Map<Node, number> {
  const weights = new Map<Node, number>();
  for (const [iri, kinds] of candidates) {
    const described = graph.about(iri).size > 1 ? 1 : 0.05;
    weights.set(iri, described * (kinds[0] === 'individual' || kinds[0] === 'scheme' ? 0.1 : 1));
  }
  return weights;
}

function weighNamespaces(weights: ReadonlyMap<Node, number>): [string, number][] {
  const totals = new Map<string, number>();
  for (const [iri, weight] of weights) {
    // Some thesauri end each concept's IRI with a slash, which is then part of its name.
    const namespace = namespaceOf(iri.replace(/(?<!\/\/[^/]*)\/$/, ''));
    totals.set(namespace, (totals.get(namespace) ?? 0) + weight);
  }
  return sortedBy(totals, ([namespace]) => namespace).sort((a, b) => b[1] - a[1]);
}

/** A claim such as `https://example.org/` is too wide when all its terms are in `https://example.org/tea#`. */
function narrow(claim: string, members: readonly Node[]): string {
  const [first, second] = namespacesSeen(members);
  return first && !second && first[0].startsWith(claim) ? first[0] : claim;
}

/** Terms spread over `tea/class/` and `tea/property/` are one vocabulary, `tea/`. */
function widen([namespace, weight]: [string, number], totals: readonly [string, number][]): string {
  const parent = /^(.*?\/\/[^/]+\/.+\/)[^/]+\/$/.exec(namespace)?.[1];
  if (!parent) return namespace;
  const branches = totals.filter(([other]) => other.startsWith(parent) && other.endsWith('/'));
  return weight < DOMINANT_SHARE * sum(branches.map(([, total]) => total)) ? parent : namespace;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
