import { el, type Element } from '../pages/element.js';
import { memoize, remember } from '../support/collections.js';
import { InputError, messageOf } from '../support/problems.js';
import { pageSef } from './compile.js';
import type { Document } from './jobs.js';
import { renderProse } from './prose.js';
import { stylesheet, type Transform } from './saxon.js';
import { MAIN_STYLESHEET, stringsFor, toolchainOf } from './toolchain.js';

/** The stylesheet writes this where markup made elsewhere goes. It escapes every `<` in text, so none can be forged. */
const SLOT = /<!--slot (\w+)-->/g;
const MOST_REMEMBERED = 5000;

/** A term's statements, for its page to show and to embed. */
export interface Embedded {
  readonly turtle: string;
  readonly jsonLd: string;
}

interface Renderer {
  readonly transform: Transform;
  readonly fragments: Map<string, string>;
}

const rendererFor = memoize((key: string): Renderer => {
  const [language, folder] = JSON.parse(key) as [string, string | null];
  const toolchain = toolchainOf(folder ?? undefined);
  const transform = stylesheet(pageSef(toolchain.folder), { strings: stringsFor(toolchain, language) });
  return { transform, fragments: new Map() };
});

/** A page document, or a part of one, as HTML. */
export function renderHtml(document: Document, embedded?: Embedded): string {
  const { transform, fragments } = rendererFor(JSON.stringify([document.language, document.toolchain]));
  if (fragments.size > MOST_REMEMBERED) fragments.clear();
  const render = (json: string): string => {
    const slots = new Map<string, string>();
    const source = fill(JSON.parse(json) as Element, slots, embedded);
    return guarded(() => transform(source), document.toolchain).replace(
      SLOT,
      (_, key: string) => slots.get(key) ?? fragment(key),
    );
  };
  const fragment = (key: string): string =>
    remember(fragments, key, () => {
      const json = document.fragments.find(([known]) => known === key)?.[1];
      return json === undefined ? '' : render(json);
    });
  return render(document.json);
}

/** The same, for a part that many pages have. */
export function renderOnce(document: Document): string {
  const { fragments } = rendererFor(JSON.stringify([document.language, document.toolchain]));
  return remember(fragments, document.json, () => renderHtml(document));
}

/** Does the work that was left until the page is known to be stale: prose, and the term's own statements. */
function fill(element: Element, slots: Map<string, string>, embedded: Embedded | undefined): Element {
  const [name, attributes, ...children] = element;
  if (name === 'prose') {
    const [text] = children;
    const { syntax = '', links = '[]', base, lang } = attributes as Partial<Record<string, string>>;
    const key = `prose${slots.size}`;
    const prose = {
      text: typeof text === 'string' ? text : '',
      syntax,
      base,
      links: new Map(JSON.parse(links) as [string, string][]),
    };
    slots.set(key, renderProse(prose));
    return el(name, { key, lang }, [text]);
  }
  if (name === 'statements' && embedded) {
    // A script's text is not unescaped when it is read, so nothing in it may need escaping.
    const json = embedded.jsonLd.replace(
      /[<>&\u007F-\u009F\u2028\u2029]/g,
      (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    return el(name, {}, [
      embedded.turtle !== '' && el('turtle', {}, [embedded.turtle]),
      el('json-ld', {}, [json]),
    ]);
  }
  if (children.every((child) => typeof child === 'string')) return element;
  return el(
    name,
    attributes,
    children.map((child) => (typeof child === 'string' ? child : fill(child, slots, embedded))),
  );
}

function guarded(transform: () => string, folder: string | undefined): string {
  try {
    return transform();
  } catch (cause) {
    if (folder === undefined) throw cause;
    const problem = {
      place: { file: `${folder}/${MAIN_STYLESHEET}` },
      message: `the stylesheet failed: ${messageOf(cause)}`,
      remedy: 'Mend it, or build without --toolchain-dir.',
    };
    throw new InputError(problem, { cause });
  }
}
