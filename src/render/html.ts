import { el, type Element } from '../pages/element.js';
import { escapeXmlText } from '../rdf/xml.js';
import { groupBy, memoize } from '../support/collections.js';
import { InputError, messageOf } from '../support/problems.js';
import { pageSef } from './compile.js';
import type { Document } from './jobs.js';
import { renderProse } from './prose.js';
import { inOneGo, stylesheet } from './saxon.js';
import { MAIN_STYLESHEET, stringsFor, toolchainOf } from './toolchain.js';

/** The stylesheet writes this where markup made elsewhere goes. It escapes every `<` in text, so none can be forged. */
const SLOT = /<!--slot ([\w ]+)-->/g;
const MOST_REMEMBERED = 20_000;

/** A term's statements, for its page to show and to embed. */
export interface Embedded {
  readonly turtle: string;
  readonly jsonLd: string;
}

export interface Page extends Document {
  readonly embedded?: Embedded;
}

/** Page documents, or parts of them, as HTML. */
export function renderHtml(pages: readonly Page[]): string[] {
  const rendered = new Map<Page, string>();
  for (const [key, alike] of groupBy(pages, ({ language, toolchain }) =>
    JSON.stringify([language, toolchain]),
  )) {
    const htmls = rendererFor(key)(alike);
    alike.forEach((page, n) => rendered.set(page, htmls[n] ?? ''));
  }
  return pages.map((page) => rendered.get(page) ?? '');
}

const rendererFor = memoize((key: string): ((pages: readonly Page[]) => string[]) => {
  const [language, folder] = JSON.parse(key) as [string, string | null];
  const toolchain = toolchainOf(folder ?? undefined);
  const transform = stylesheet(pageSef(toolchain.folder), { strings: stringsFor(toolchain, language) });
  const fragments = new Map<string, string>();

  return (pages) => {
    if (fragments.size > MOST_REMEMBERED) fragments.clear();
    const unknown = new Map(
      pages.flatMap((page) => page.fragments.filter(([known]) => !fragments.has(known))),
    );
    const texts = new Map<string, string>();
    const sources = [
      ...Array.from(unknown.values(), (json) => fill(JSON.parse(json) as Element, texts, undefined)),
      ...pages.map(({ json, embedded }) => fill(JSON.parse(json) as Element, texts, embedded)),
    ];
    const results = guarded(() => inOneGo(transform, sources), toolchain.folder);
    const splice = (html = ''): string =>
      html.replace(SLOT, (_, keys: string) =>
        keys.split(' ').reduce((all, slot) => all + (texts.get(slot) ?? fragments.get(slot) ?? ''), ''),
      );
    [...unknown.keys()].forEach((known, n) => fragments.set(known, splice(results[n])));
    return results
      .slice(unknown.size)
      .map((html) => (html.startsWith('<html') ? '<!DOCTYPE html>\n' : '') + splice(html));
  };
});

/** Does the work that was left until the page is known to be stale: prose, and the term's own statements. */
function fill(element: Element, texts: Map<string, string>, embedded: Embedded | undefined): Element {
  const slot = (html: string): string => {
    const key = `text${texts.size}`;
    texts.set(key, html);
    return key;
  };
  const [name, attributes, text] = element;
  if (name === 'prose') {
    const { syntax = '', links = '[]', base, lang } = attributes as Partial<Record<string, string>>;
    const prose = {
      text: typeof text === 'string' ? text : '',
      syntax,
      base,
      links: new Map(JSON.parse(links) as [string, string][]),
    };
    return el(name, { key: slot(renderProse(prose)), lang }, [text]);
  }
  if (name === 'statements' && embedded) {
    const { turtle, jsonLd } = embedded;
    return el(name, {
      turtle: turtle ? slot(escapeXmlText(turtle)) : undefined,
      'json-ld': slot(inert(jsonLd)),
    });
  }
  const filled = element as unknown as (Element | string)[];
  for (let n = 2; n < filled.length; n++) {
    const child = filled[n];
    if (typeof child === 'object') filled[n] = fill(child, texts, embedded);
  }
  return element;
}

/** A script's text is not unescaped when it is read, so JSON's own escapes must keep markup out of it. */
function inert(json: string): string {
  return json.replace(/[<>&]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}

function guarded(transform: () => string[], folder: string | undefined): string[] {
  try {
    return transform();
  } catch (cause) {
    if (folder === undefined) throw cause;
    const place = { file: `${folder}/${MAIN_STYLESHEET}` };
    const message = `the stylesheet failed: ${messageOf(cause)}`;
    throw new InputError({ place, message, remedy: 'Mend it, or build without --toolchain-dir.' }, { cause });
  }
}
