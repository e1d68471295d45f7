import type { Element } from '../pages/element.js';
import { groupBy, memoize } from '../support/collections.js';
import { InputError, messageOf } from '../support/problems.js';
import { pageSef } from './compile.js';
import type { Document } from './jobs.js';
import { inOneGo, stylesheet, type Transform } from './saxon.js';
import { Slots, type Embedded } from './slots.js';
import { filled, stencilOf, type Stencil } from './stencil.js';
import { MAIN_STYLESHEET, stringsFor, toolchainOf, type Toolchain } from './toolchain.js';

/** The stylesheet writes this where markup made elsewhere goes. It escapes every `<` in text, so none can be forged. */
const SLOT = /<!--slot (\w+)-->/g;
const MOST_REMEMBERED = 5000;

export interface Page extends Document {
  readonly embedded?: Embedded;
}

/** Page documents, or parts of them, as HTML. */
export function renderHtml(pages: readonly Page[]): string[] {
  const rendered = new Map<Page, string>();
  for (const [key, alike] of groupBy(pages, ({ language, toolchain }) => `${language} ${toolchain ?? ''}`)) {
    const htmls = rendererFor(key).render(alike);
    alike.forEach((page, n) => rendered.set(page, htmls[n] ?? ''));
  }
  return pages.map((page) => rendered.get(page) ?? '');
}

const rendererFor = memoize((key: string): Renderer => {
  const space = key.indexOf(' ');
  return new Renderer(toolchainOf(key.slice(space + 1) || undefined), key.slice(0, space));
});

/** One stylesheet in one language, with what it has rendered that other pages may need. */
class Renderer {
  readonly #transform: Transform;
  readonly #fragments = new Map<string, string>();
  readonly #stencils = new Map<string, Stencil>();

  constructor(
    private readonly toolchain: Toolchain,
    language: string,
  ) {
    this.#transform = stylesheet(pageSef(toolchain.folder), { strings: stringsFor(toolchain, language) });
  }

  render(pages: readonly Page[]): string[] {
    for (const memory of [this.#fragments, this.#stencils]) if (memory.size > MOST_REMEMBERED) memory.clear();
    const slots = new Slots(this.toolchain.folder === undefined);
    const fragments = new Map(
      pages.flatMap((page) => page.fragments.filter(([key]) => !this.#fragments.has(key))),
    );
    const documents = [...fragments.values()].map((json) => slots.prepare(json));
    for (const { json, embedded } of pages) documents.push(slots.prepare(json, embedded));
    const cuttings = [...slots.contents.values()].flatMap((content) =>
      typeof content === 'string' ? [] : content,
    );
    const shapes = [...new Set(cuttings.map(({ shape }) => shape))].filter(
      (shape) => !this.#stencils.has(shape),
    );

    const results = this.#run([
      ...shapes.map((shape) => JSON.parse(shape) as Element),
      ...documents,
    ]).values();
    const next = (): string => results.next().value ?? '';
    for (const shape of shapes) this.#stencils.set(shape, stencilOf(next()));
    for (const key of fragments.keys()) this.#fragments.set(key, this.#splice(next(), slots));
    return pages
      .map(next)
      .map((html) => (html.startsWith('<html') ? '<!DOCTYPE html>\n' : '') + this.#splice(html, slots));
  }

  #splice(html: string, slots: Slots): string {
    return html.replace(SLOT, (_, key: string) => {
      const content = slots.contents.get(key) ?? this.#fragments.get(key) ?? '';
      if (typeof content === 'string') return content;
      return this.#splice(
        content.map(({ shape, values }) => filled(this.#stencils.get(shape) ?? [], values)).join(''),
        slots,
      );
    });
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
