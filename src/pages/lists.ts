import { listStem, type Version } from '../site/paths.js';
import type { Router } from '../site/router.js';
import { chunks } from '../support/collections.js';
import { digest } from '../support/digest.js';
import { el, type Element } from './element.js';

/** How many items a page shows in place, and how many a list page holds. */
const MOST_IN_PLACE = 200;
const PER_PAGE = 1000;
/** A pager links to this many pages on each side, and to the ends, so that it does not grow with the list. */
const PAGER_REACH = 5;

export interface Listing<T> {
  /** Tells the list from every other in the version. */
  readonly key: string;
  /** Attributes as a `row` has, naming the list. */
  readonly heading: Element[1];
  /** What the list belongs to. */
  readonly owner?: Element | undefined;
  /** The element that the items go in. */
  readonly container?: string;
  readonly items: readonly T[];
  readonly describe: (item: T) => Element;
  readonly most?: number;
  readonly perPage?: number;
}

export interface ListPage {
  readonly stem: string;
  readonly content: Element;
}

/** Keeps pages small: a long list shows its start in place, and all of itself on pages of its own. */
export class Lists {
  /** How often a list's pages have been asked for. */
  requests = 0;
  readonly #known = new Set<string>();
  #waiting: (() => ListPage)[] = [];

  constructor(
    private readonly version: Version,
    private readonly router: Router,
  ) {}

  /** The first items, and a link to the rest if there are more. */
  capped<T>(listing: Listing<T>): Element[] {
    const { items, describe, most = MOST_IN_PLACE } = listing;
    if (items.length <= most) return items.map(describe);
    const more = el('more', { href: this.paginate(listing), count: items.length });
    return [...items.slice(0, most).map(describe), more];
  }

  /** Puts the whole list on pages, and gives the link to the first. */
  paginate<T>(listing: Listing<T>): string {
    const { key, heading, owner, container = 'values', items, describe, perPage = PER_PAGE } = listing;
    const id = digest(key).slice(0, 10);
    const stemOf = (page: number): string => listStem(this.version, id, page + 1);
    const hrefOf = (page: number): string => this.router.toTree(`${stemOf(page)}.html`);
    this.requests++;
    if (!this.#known.has(key)) {
      this.#known.add(key);
      chunks(items, perPage).forEach((part, page, { length }) => {
        const steps = nearby(page, length).map((n) =>
          el('step', { href: n === page ? undefined : hrefOf(n) }, [String(n + 1)]),
        );
        this.#waiting.push(() => ({
          stem: stemOf(page),
          content: el('list-page', { ...heading, count: items.length }, [
            owner && el('owner', {}, [owner]),
            length > 1 && el('pager', {}, steps),
            el(container, {}, part.map(describe)),
          ]),
        }));
      });
    }
    return hrefOf(0);
  }

  /** The list pages that have been linked to since the last call. Describing one may call for more. */
  *drain(): Generator<ListPage> {
    while (this.#waiting.length > 0) {
      const waiting = this.#waiting;
      this.#waiting = [];
      for (const describe of waiting) yield describe();
    }
  }
}

function nearby(page: number, pages: number): number[] {
  const around = Array.from({ length: 2 * PAGER_REACH + 1 }, (_, n) => page - PAGER_REACH + n);
  return [...new Set([0, ...around, pages - 1])].filter((n) => n >= 0 && n < pages);
}
