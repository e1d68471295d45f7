import { digest } from '../support/digest.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element of a page document, the small XML that stylesheets see. It is plain data: it digests and travels. */
export type Element = readonly [name: string, attributes: Attributes, ...children: (Element | string)[]];

type Child = Element | string | undefined | false;

/** Attributes that are undefined, and children that are undefined or false, are left out. */
export function el(name: string, attributes: Attributes = {}, children: readonly Child[] = []): Element {
  const element: [string, Attributes, ...(Element | string)[]] = [name, attributes];
  for (const child of children) if (child) element.push(child);
  return element;
}

/** An element that is there only if it has something in it. */
export function unlessEmpty(
  name: string,
  attributes: Attributes,
  children: readonly Child[],
): Element | undefined {
  return children.some(Boolean) ? el(name, attributes, children) : undefined;
}

export function flag(isSet: boolean): 'true' | undefined {
  return isSet ? 'true' : undefined;
}

/** `element` and every element in it. */
export function* descendants(element: Element): Generator<Element> {
  yield element;
  for (const child of element.slice(2) as (Element | string)[]) {
    if (typeof child !== 'string') yield* descendants(child);
  }
}

/** Parts that many pages have in common. Each is rendered once, and its markup spliced into them all. */
export class Fragments {
  readonly #documents = new Map<string, string>();

  /** What stands for `element` in a page. It changes whenever `element` does. */
  share(element: Element): Element {
    return el('shared', { key: this.keyOf(element) });
  }

  keyOf(element: Element): string {
    const document = JSON.stringify(element);
    const key = digest(document);
    this.#documents.set(key, document);
    return key;
  }

  /** The fragments that a page document, as JSON, stands on. */
  usedBy(document: string): [key: string, document: string][] {
    return Array.from(document.matchAll(/\["shared",\{"key":"(\w+)"/g)).flatMap(([, key = '']) => {
      const fragment = this.#documents.get(key);
      return fragment === undefined ? [] : [[key, fragment] as [string, string]];
    });
  }
}
