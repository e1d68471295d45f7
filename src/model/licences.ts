import type { Graph } from '../rdf/graph.js';
import { isIri, isLiteral, localNameOf, textOf, type Node } from '../rdf/nodes.js';
import { labelsOf } from './labels.js';
import { SAYS } from './synonyms.js';
import { metadata, type Vocabulary } from './vocabulary.js';

/** Conditions go by their ccREL names, such as `Attribution`. */
interface Conditions {
  readonly permits: readonly string[];
  readonly requires: readonly string[];
  readonly prohibits: readonly string[];
}

export interface Licence extends Conditions {
  /** As the source gives it. */
  readonly node: Node;
  readonly iri: string | undefined;
  readonly name: string;
}

type Known = Conditions & { readonly name: string };

const FREE_USE = ['Reproduction', 'Distribution', 'DerivativeWorks'];
const open = (name: string, ...requires: string[]): Known => ({
  name,
  permits: FREE_USE,
  requires,
  prohibits: [],
});

/** Patterns match a licence's usual addresses, and its SPDX identifier. */
const KNOWN: readonly [RegExp, Known][] = [
  [/publicdomain\/zero|\bcc0\b|cc-zero/, open('CC0 1.0')],
  [/publicdomain\/mark|licenses\/publicdomain/, open('Public Domain Mark')],
  [/licenses\/pddl|\bpddl-1/, open('ODC Public Domain Dedication and Licence')],
  [/licenses\/odbl|\bodbl-1/, open('Open Database License', 'Notice', 'Attribution', 'ShareAlike')],
  [/opendatacommons\.org\/licenses\/by|\bodc-by/, open('ODC Attribution License', 'Notice', 'Attribution')],
  [/apache\.org\/licenses\/license-2|\bapache-?2/, open('Apache License 2.0', 'Notice', 'Attribution')],
  [/licen[sc]es?\/mit\b|^mit( licen[sc]e)?$|mit-license\.org/, open('MIT License', 'Notice')],
  [/\bbsd-2-clause/, open('BSD 2-Clause License', 'Notice')],
  [/\bbsd-3-clause/, open('BSD 3-Clause License', 'Notice')],
  [/\blgpl/, open('GNU Lesser General Public License', 'Notice', 'SourceCode', 'LesserCopyleft')],
  [/\bgpl/, open('GNU General Public License', 'Notice', 'SourceCode', 'Copyleft')],
  [/open-government-licence|\bogl-uk/, open('Open Government Licence', 'Attribution')],
  [/w3\.org\/.*(copyright-software|software-license)/, open('W3C Software and Document License', 'Notice')],
];

/** The version's licences: embedded ccREL says what each allows, else our table does, else nothing is claimed. */
export function licencesOf(vocabulary: Vocabulary): Licence[] {
  const stated = metadata(vocabulary, 'licence');
  const asRights = metadata(vocabulary, 'rights').filter((node) => addressOf(node) && lookUp(textOf(node)));
  return (stated.length > 0 ? stated : asRights).map((node) => describe(vocabulary.graph, node));
}

function describe(graph: Graph, node: Node): Licence {
  const iri = addressOf(node);
  // A sentence that merely mentions a licence may qualify it, so only an address or a short name is looked up.
  const known = iri || textOf(node).length <= 30 ? lookUp(textOf(node)) : undefined;
  const embedded = (meaning: keyof Conditions): string[] =>
    graph.objects(node, SAYS[meaning]).map(localNameOf);
  const stated = {
    permits: embedded('permits'),
    requires: embedded('requires'),
    prohibits: embedded('prohibits'),
  };
  const [label] = isLiteral(node) ? [] : labelsOf(graph, node);
  const name = label ? textOf(label) : (known?.name ?? iri ?? (isLiteral(node) ? textOf(node) : ''));
  return { ...(Object.values(stated).flat().length > 0 ? stated : (known ?? stated)), node, iri, name };
}

function addressOf(node: Node): string | undefined {
  const text = textOf(node).trim();
  return isIri(node) || /^https?:\/\/[^\s"<>]+$/.test(text) ? text : undefined;
}

function lookUp(text: string): Known | undefined {
  const key = text.trim().toLowerCase();
  const commons =
    /(?:creativecommons\.org\/licenses\/|\bcc[- ])(by(?:-(?:nc|nd|sa))*)[-/ ]?(\d\.\d)?(?:\/([a-z]{2,3})(?:\/|$))?/.exec(
      key,
    );
  if (!commons) return KNOWN.find(([pattern]) => pattern.test(key))?.[1];
  const [, code = '', version, port] = commons;
  return {
    name: ['CC', code, version, port].filter(Boolean).join(' ').toUpperCase(),
    permits: code.includes('nd') ? FREE_USE.slice(0, 2) : FREE_USE,
    requires: ['Notice', 'Attribution', ...(code.includes('sa') ? ['ShareAlike'] : [])],
    prohibits: code.includes('nc') ? ['CommercialUse'] : [],
  };
}
