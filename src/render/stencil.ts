import type { Element } from '../pages/element.js';
import { legal } from './saxon.js';

/** In `Copied`, an element's text. */
export const TEXT = '';

/** For each element, the attributes, and whether the text, that a stylesheet copies and never looks into. */
export type Copied = Partial<Record<string, readonly string[]>>;

/** A noncharacter. One that a text has all the same is taken out of the shape too, so it cannot pass for a mark. */
const MARK = '\uFDD0';
const MOST_CHARACTERS_REMEMBERED = 10_000_000;

interface Cutting {
  /** The document as JSON, with a numbered mark for each of `values`. */
  readonly shape: string;
  readonly values: readonly string[];
}

/**
 * Most small documents differ from many others only in names and addresses. The stylesheet renders each shape
 * once, with marks for those, and the marks are filled in: the result is what it would have made of each.
 */
export class Stencils {
  /** Each shape as rendered: markup at the even places, and at the odd ones the number of a value. */
  readonly #rendered = new Map<string, readonly string[]>();
  #characters = 0;

  constructor(
    private readonly transform: (documents: readonly Element[]) => string[],
    private readonly copied: Copied,
    private readonly escape: (text: string, isAttribute: boolean) => string,
  ) {}

  render(documents: readonly Element[]): string[] {
    if (this.#characters > MOST_CHARACTERS_REMEMBERED) {
      this.#rendered.clear();
      this.#characters = 0;
    }
    const cuttings = documents.map((document) => this.#cut(document));
    const shapes = [...new Set(cuttings.map(({ shape }) => shape))].filter(
      (shape) => !this.#rendered.has(shape),
    );
    this.transform(shapes.map((shape) => JSON.parse(shape) as Element)).forEach((markup, n) => {
      this.#rendered.set(shapes[n] ?? '', markup.split(MARK));
      this.#characters += markup.length;
    });
    return cuttings.map(({ shape, values }) =>
      (this.#rendered.get(shape) ?? []).reduce(
        (markup, piece, n) => markup + (n % 2 === 0 ? piece : (values[Number(piece)] ?? '')),
        '',
      ),
    );
  }

  #cut(document: Element): Cutting {
    const values: string[] = [];
    const markFor = (value: string): string => `${MARK}${values.push(value) - 1}${MARK}`;
    const marked = (text: string, place: string, copied: readonly string[] | undefined): string =>
      text !== '' && copied?.includes(place)
        ? markFor(this.escape(legal(text), place !== TEXT))
        : text.replaceAll(MARK, markFor);
    const shapeOf = (element: Element): Element => {
      const [name, attributes] = element;
      const copied = this.copied[name];
      const kept: Record<string, string> = {};
      for (const key in attributes) {
        const value = attributes[key];
        if (value !== undefined) kept[key] = marked(String(value), key, copied);
      }
      const shape: [string, Record<string, string>, ...(Element | string)[]] = [name, kept];
      for (let n = 2; n < element.length; n++) {
        const child = element[n] as Element | string;
        shape.push(typeof child === 'string' ? marked(child, TEXT, copied) : shapeOf(child));
      }
      return shape;
    };
    return { shape: JSON.stringify(shapeOf(document)), values };
  }
}
