import type { Element } from '../pages/element.js';
import { legal } from './saxon.js';

// Most parts of a term's page differ from those of other pages only in names and addresses, which our stylesheet
// copies and never looks into. So it renders each shape of part once, with marks for those, and the marks are filled in.

/** The parts that are worth it. The stylesheet writes a slot for any of these that has a `slot` attribute. */
const PARTS = new Set(['breadcrumb', 'definitions', 'row', 'neighbourhood', 'property', 'document']);
/** A longer part is unlikely to have its shape again. */
const MOST_CHILDREN = 30;
const TEXT = '';

/** For each element, the attributes, and whether the text, that the stylesheet only copies. */
const COPIED: Partial<Record<string, ReadonlySet<string>>> = {
  ref: new Set(['href', 'names', 'iri', TEXT]),
  box: new Set(['href', 'names', TEXT]),
  centre: new Set(['names', TEXT]),
  caption: new Set(['count']),
  summary: new Set(['names', TEXT]),
  text: new Set([TEXT]),
  prose: new Set(['key']),
  document: new Set(['this', 'latest', 'formats', 'name', 'term']),
};

/** A noncharacter. Text that has one all the same is always taken out of the shape, so it cannot pass for a mark. */
const MARK = '\uFDD0';
const ESCAPES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#34;' };

export interface Cutting {
  /** The part as JSON, with a numbered mark for each of `values`. */
  readonly shape: string;
  readonly values: readonly string[];
}

/** A shape as rendered: markup at the even places, and at the odd ones the number of a value. */
export type Stencil = readonly string[];

export function isPart(element: Element): boolean {
  return PARTS.has(element[0]) && element.length - 2 <= MOST_CHILDREN;
}

export function cut(part: Element): Cutting {
  const values: string[] = [];
  const marked = (text: string, isCopied = false): string =>
    isCopied || text.includes(MARK) ? `${MARK}${values.push(text) - 1}${MARK}` : text;
  const shapeOf = ([name, attributes, ...children]: Element): Element => {
    const copied = COPIED[name];
    const kept: Record<string, string> = {};
    for (const key in attributes) {
      const value = attributes[key];
      if (value !== undefined) kept[key] = marked(String(value), copied?.has(key));
    }
    return [
      name,
      kept,
      ...children.map((child) =>
        typeof child === 'string' ? marked(child, copied?.has(TEXT)) : shapeOf(child),
      ),
    ];
  };
  return { shape: JSON.stringify(shapeOf(part)), values };
}

export function stencilOf(renderedShape: string): Stencil {
  return renderedShape.split(MARK);
}

export function filled(stencil: Stencil, values: readonly string[]): string {
  return stencil.reduce(
    (html, piece, n) => html + (n % 2 === 0 ? piece : escape(values[Number(piece)] ?? '')),
    '',
  );
}

function escape(text: string): string {
  return legal(text).replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);
}
