import type { SearchEntry } from '../support/search.js';

declare global {
  interface Window {
    /** The locale files, by language. */
    termpressStrings: Partial<Record<string, Record<string, string>>>;
    /** The built versions, the oldest first, each with the aliases that differ from their terms' names. */
    termpressVersions?: [version: string, escaped: [name: string, alias: string][]][];
    termpressIndex?: SearchEntry[];
  }
}

export function find<E extends Element>(selector: string, type: new () => E): E | undefined {
  const element = document.querySelector(selector);
  return element instanceof type ? element : undefined;
}

export function findAll(selector: string): (HTMLElement | SVGElement)[] {
  return Array.from(document.querySelectorAll<HTMLElement | SVGElement>(selector));
}

export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  text = '',
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  element.textContent = text;
  return element;
}
