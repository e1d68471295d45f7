import { el, type Element } from '../pages/element.js';
import { escapeXmlText } from '../rdf/xml.js';
import { renderProse } from './prose.js';
import { legal } from './saxon.js';
import { TEXT, type Copied } from './stencil.js';

/** Rendered apart from what holds them, so that both have few shapes. The stylesheet writes a slot in their place. */
const PARTS = new Set(
  'anchor branch breadcrumb definitions document entry neighbourhood property row'.split(' '),
);

export const COPIED_IN_HTML: Copied = {
  ...Object.fromEntries(Array.from(PARTS, (part) => [part, ['slot']])),
  anchor: ['slot', 'id', 'href'],
  entry: ['slot', 'id'],
  page: ['title', 'description', 'canonical', 'formats'],
  shared: ['key'],
  term: ['iri', 'curie'],
  label: ['names', TEXT],
  statements: ['turtle', 'json-ld'],
  document: ['slot', 'this', 'latest', 'formats', 'name', 'term'],
  ref: ['href', 'names', 'iri', TEXT],
  more: ['href', 'count'],
  box: ['href', 'names', TEXT],
  centre: ['names', TEXT],
  caption: ['count'],
  summary: ['names', TEXT],
  text: [TEXT],
  prose: ['key'],
};

/** A term's statements, for its page to show and to embed. */
export interface Embedded {
  readonly turtle: string;
  readonly jsonLd: string;
}

/** What has been taken out of a batch of page documents, to be spliced into their markup. */
export class Slots {
  /** The parts that have been taken out, each with the key of its slot. */
  readonly parts: (readonly [key: string, part: Element])[] = [];
  readonly #markup = new Map<string, string>();

  /** A document as the stylesheet is to see it. Prose and statements wait until now, when the page is known to be stale. */
  prepare(json: string, embedded?: Embedded): Element {
    return this.#withProse(JSON.parse(json) as Element, embedded);
  }

  /** A document with slots for its parts. Parts of one kind that follow one another share a slot. */
  withoutParts(element: Element): Element {
    if (element.length <= 3 && typeof element[2] !== 'object') return element;
    const [name, attributes, ...children] = element;
    const kept: (Element | string)[] = [];
    let run: { kind: string; slot: string } | undefined;
    for (const child of children) {
      if (typeof child === 'string' || !PARTS.has(child[0])) {
        run = undefined;
        kept.push(typeof child === 'string' ? child : this.withoutParts(child));
        continue;
      }
      if (run?.kind !== child[0]) {
        run = { kind: child[0], slot: this.#add('') };
        kept.push(el(run.kind, { slot: run.slot }));
      }
      this.parts.push([run.slot, this.withoutParts(child)]);
    }
    return [name, attributes, ...kept];
  }

  markupOf(key: string): string | undefined {
    return this.#markup.get(key);
  }

  append(key: string, markup: string): void {
    this.#markup.set(key, (this.#markup.get(key) ?? '') + markup);
  }

  #add(markup: string): string {
    const key = `text${this.#markup.size}`;
    this.#markup.set(key, markup);
    return key;
  }

  #withProse(element: Element, embedded: Embedded | undefined): Element {
    const [name, attributes, text] = element;
    if (name === 'prose') {
      const { syntax = '', links = '[]', base, lang } = attributes as Partial<Record<string, string>>;
      const prose = {
        text: typeof text === 'string' ? legal(text) : '',
        syntax,
        base,
        links: new Map(JSON.parse(links) as [string, string][]),
      };
      return el(name, { key: this.#add(renderProse(prose)), lang });
    }
    if (name === 'statements' && embedded) {
      const { turtle, jsonLd } = embedded;
      return el(name, {
        turtle: turtle ? this.#add(escapeXmlText(legal(turtle))) : undefined,
        'json-ld': this.#add(inert(jsonLd)),
      });
    }
    // The document was parsed just now, so it is ours to change.
    const children = element as unknown as (Element | string)[];
    for (let n = 2; n < children.length; n++) {
      const child = children[n];
      if (typeof child === 'object') children[n] = this.#withProse(child, embedded);
    }
    return element;
  }
}

/** A script's text is not unescaped when it is read, so JSON's own escapes must keep markup out of it. */
function inert(json: string): string {
  return json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
