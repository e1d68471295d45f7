import { el, type Element } from '../pages/element.js';
import { escapeXmlText } from '../rdf/xml.js';
import { renderProse } from './prose.js';
import { legal } from './saxon.js';
import { cut, isPart, type Cutting } from './stencil.js';

/** A term's statements, for its page to show and to embed. */
export interface Embedded {
  readonly turtle: string;
  readonly jsonLd: string;
}

/** What has been taken out of a batch of page documents, to be spliced into their markup. */
export class Slots {
  /** Finished markup, or the parts that follow one another in a slot. */
  readonly contents = new Map<string, string | Cutting[]>();

  /** A user's stylesheet may look into anything, so it is given whole documents. */
  constructor(private readonly cutsParts: boolean) {}

  /** A document as the stylesheet is to see it. Prose and statements wait until now, when the page is known to be stale. */
  prepare(json: string, embedded?: Embedded): Element {
    const root = this.#withProse(JSON.parse(json) as Element, embedded);
    return embedded && this.cutsParts ? this.#withoutParts(root) : root;
  }

  #add(content: string | Cutting[]): string {
    const key = `text${this.contents.size}`;
    this.contents.set(key, content);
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

  /** Parts of one kind that follow one another share a slot. */
  #withoutParts([name, attributes, ...children]: Element): Element {
    const kept: (Element | string)[] = [];
    let run: { kind: string; parts: Cutting[] } | undefined;
    for (const child of children) {
      if (typeof child === 'string' || !isPart(child)) {
        run = undefined;
        kept.push(typeof child === 'string' || child.length === 2 ? child : this.#withoutParts(child));
      } else if (run?.kind === child[0]) run.parts.push(cut(child));
      else {
        run = { kind: child[0], parts: [cut(child)] };
        kept.push(el(run.kind, { slot: this.#add(run.parts) }));
      }
    }
    return [name, attributes, ...kept];
  }
}

/** A script's text is not unescaped when it is read, so JSON's own escapes must keep markup out of it. */
function inert(json: string): string {
  return json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
