import type { Element } from '../pages/element.js';
import { groupBy, remember } from '../support/collections.js';
import { InputError, messageOf } from '../support/problems.js';
import { pageSef } from './compile.js';
import type { Document } from './jobs.js';
import { inOneGo, stylesheet, type Transform } from './saxon.js';
import { COPIED_IN_HTML, Slots, type Embedded } from './slots.js';
import { Stencils } from './stencil.js';
import { MAIN_STYLESHEET, stringsFor, toolchainOf, type Toolchain } from './toolchain.js';

/** The stylesheet writes this where markup made elsewhere goes. It escapes every `<` in text, so none can be forged. */
const SLOT = /<!--slot (\w+)-->/g;
const MOST_REMEMBERED = 5000;
const ESCAPES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#34;' };

export interface Page extends Document {
  readonly embedded?: Embedded;
}

/** Page documents, or parts of them, as HTML. */
export function renderHtml(pages: readonly Page[]): string[] {
  const rendered = new Map<Page, string>();
  for (const [key, alike] of groupBy(
    pages,
    ({ language, toolchain }) => `${language} ${toolchain?.digest ?? ''}`,
  )) {
    const [{ language, toolchain }] = alike as [Page];
    const htmls = remember(
      renderers,
      key,
      () => new Renderer(toolchainOf(toolchain?.folder), language),
    ).render(alike);
    alike.forEach((page, n) => rendered.set(page, htmls[n] ?? ''));
  }
  return pages.map((page) => rendered.get(page) ?? '');
}

const renderers = new Map<string, Renderer>();

/** One stylesheet in one language, with what it has rendered that other pages may need. */
class Renderer {
  readonly #transform: Transform;
  readonly #fragments = new Map<string, string>();
  readonly #stencils = new Stencils((shapes) => this.#run(shapes), COPIED_IN_HTML, escape);

  constructor(
    private readonly toolchain: Toolchain,
    language: string,
  ) {
    this.#transform = stylesheet(pageSef(toolchain), { strings: stringsFor(toolchain, language) });
  }

  render(pages: readonly Page[]): string[] {
    if (this.#fragments.size > MOST_REMEMBERED) this.#fragments.clear();
    const slots = new Slots();
    const splice = (html = ''): string =>
      html.replace(SLOT, (_, key: string) => this.#fragments.get(key) ?? splice(slots.markupOf(key)));
    const fragments = [...new Map(pages.flatMap((page) => page.fragments))].filter(
      ([key]) => !this.#fragments.has(key),
    );
    const documents = [
      ...fragments.map(([, json]) => slots.prepare(json)),
      ...pages.map(({ json, embedded }) => slots.prepare(json, embedded)),
    ];
    // A user's stylesheet may look into anything, so it is given whole documents.
    const frames = this.toolchain.folder
      ? undefined
      : documents.map((document) => slots.withoutParts(document));
    const results = (
      frames
        ? this.#stencils.render([...slots.parts.map(([, part]) => part), ...frames])
        : this.#run(documents)
    ).values();
    for (const [key] of slots.parts) slots.append(key, results.next().value ?? '');
    for (const [key] of fragments) this.#fragments.set(key, splice(results.next().value));
    return Array.from(
      results,
      (html) => (html.startsWith('<html') ? '<!DOCTYPE html>\n' : '') + splice(html),
    );
  }

  #run(sources: readonly Element[]): string[] {
    try {
      return inOneGo(this.#transform, sources);
    } catch (cause) {
      if (this.toolchain.folder === undefined) throw cause;
      const place = { file: `${this.toolchain.folder}/${MAIN_STYLESHEET}` };
      const message = `the stylesheet failed: ${messageOf(cause)}`;
      throw new InputError(
        { place, message, remedy: 'Mend it, or build without --toolchain-dir.' },
        { cause },
      );
    }
  }
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);
}
