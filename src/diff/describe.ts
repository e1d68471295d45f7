import { showing } from '../check/wording.js';
import { ANNOTATED_BY, type Statement } from '../model/compare.js';
import { manchester, otherPredicates } from '../model/expressions.js';
import type { Vocabulary } from '../model/vocabulary.js';
import { datatypeOf, isBlank, isLiteral, languageOf, textOf, type Node } from '../rdf/nodes.js';
import { FREE_AXIOM } from './classify.js';

/** Bounds that keep a cycle, or a node shared at every level, from making a description endless. */
const DEEPEST = 8;
const MOST_NODES = 2000;

export interface Describer {
  readonly name: (iri: Node) => string;
  /** On one line and in full: an expression in Manchester syntax, anything else much as in Turtle. */
  readonly value: (node: Node) => string;
  readonly statement: (statement: Statement) => string;
}

export function describer(vocabulary: Vocabulary): Describer {
  const { graph } = vocabulary;
  const name = showing(vocabulary);
  let visited = 0;

  const literal = (node: Node): string => {
    const [language, datatype] = [languageOf(node), datatypeOf(node)];
    return JSON.stringify(textOf(node)) + (language ? `@${language}` : datatype ? `^^${name(datatype)}` : '');
  };
  const nested = (node: Node, depth: number): string => {
    if (!isBlank(node)) return isLiteral(node) ? literal(node) : name(node);
    if (depth > DEEPEST || ++visited > MOST_NODES) return '…';
    const inner = (part: Node): string => nested(part, depth + 1);
    const members = graph.list(node);
    if (members) return `(${members.map(inner).join(' ')})`;
    const expression = manchester(graph, node)
      ?.map((token) => ('node' in token ? inner(token.node) : 'text' in token ? token.text : token.keyword))
      .join('');
    const said = (expression === undefined ? [...graph.about(node).keys()] : otherPredicates(graph, node))
      .map((predicate) => `${name(predicate)} ${graph.objects(node, predicate).map(inner).join(', ')}`)
      .join('; ');
    return expression === undefined ? `[${said}]` : said ? `${expression} [${said}]` : expression;
  };
  const value = (node: Node): string => {
    visited = 0;
    return nested(node, 0);
  };
  return {
    name,
    value,
    statement: ({ predicate, object }) =>
      predicate === FREE_AXIOM || predicate === ANNOTATED_BY
        ? value(object)
        : `${name(predicate)} ${value(object)}`,
  };
}
