import { XSD } from './namespaces.js';

/**
 * An RDF term as one string, so that equal terms are `===`, sort, key a Map and pass to a worker as they are.
 *
 *     https://example.org/Leaf     an IRI, always absolute
 *     _:b1                         a blank node
 *     "tea"  "tea"@en  "1"^^IRI    a literal; its text is not escaped, and ends at the last quote
 */
export type Node = string;

export type Triple = readonly [subject: Node, predicate: Node, object: Node];

export function isLiteral(node: Node): boolean {
  return node.startsWith('"');
}

export function isBlank(node: Node): boolean {
  return node.startsWith('_:');
}

export function isIri(node: Node): boolean {
  return !isLiteral(node) && !isBlank(node);
}

export function literal(text: string, language?: string): Node {
  return language ? `"${text}"@${language}` : `"${text}"`;
}

export function typedLiteral(text: string, datatype: string): Node {
  return datatype === `${XSD}string` ? `"${text}"` : `"${text}"^^${datatype}`;
}

/** A literal's lexical form, or an IRI itself. */
export function textOf(node: Node): string {
  return isLiteral(node) ? node.slice(1, node.lastIndexOf('"')) : node;
}

/** A literal's language tag, in the author's spelling. */
export function languageOf(node: Node): string | undefined {
  return suffixOf(node, '@');
}

/** A literal's datatype, unless it is a plain or language-tagged string. */
export function datatypeOf(node: Node): string | undefined {
  return suffixOf(node, '^^');
}

function suffixOf(node: Node, mark: string): string | undefined {
  if (!isLiteral(node)) return undefined;
  const end = node.lastIndexOf('"') + 1;
  return node.startsWith(mark, end) ? node.slice(end + mark.length) : undefined;
}

/** An IRI up to its last `#`, else its last `/`, else its last `:`. */
export function namespaceOf(iri: string): string {
  const last = ['#', '/', ':'].find((mark) => iri.includes(mark)) ?? '';
  return iri.slice(0, iri.lastIndexOf(last) + 1);
}

/** What follows the namespace; for an IRI that ends in its separator, the segment before. */
export function localNameOf(iri: string): string {
  const trimmed = withoutSeparator(iri);
  return trimmed.slice(namespaceOf(trimmed).length) || iri;
}

/** People write a namespace with its last `#` or `/`, and without. */
export function withoutSeparator(iri: string): string {
  return iri.replace(/[#/]$/, '');
}
