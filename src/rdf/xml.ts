import { RDF } from './namespaces.js';

/** Names that belong to the RDF/XML grammar, and so cannot name a class or a property there. */
export const SYNTAX_NAMES: ReadonlySet<string> = new Set(
  'RDF Description ID about parseType resource nodeID datatype li bagID aboutEach aboutEachPrefix'
    .split(' ')
    .map((name) => RDF + name),
);

/** What XML 1.0 cannot hold, even as a character reference. */
// eslint-disable-next-line no-control-regex
export const FORBIDDEN_IN_XML = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Cs}]/u;

const ESCAPES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

/** Escapes character data as Canonical XML does. */
export function escapeXmlText(text: string): string {
  return text.replace(/[&<>\r]/g, escape);
}

/** Escapes the value of an attribute as Canonical XML does. */
export function escapeXmlAttribute(text: string): string {
  return text.replace(/[&<"\t\n\r]/g, escape);
}

function escape(character: string): string {
  return ESCAPES[character] ?? character;
}
