import { bestFor, isForeign } from '../support/languages.js';
import { clip } from '../support/text.js';
import { find, findAll } from './page.js';

const REMEMBERED = 'termpress-language';
/** What fits in a box of the neighbourhood diagram. */
const BOX_CHARACTERS = 26;

const wording = document.documentElement.lang;
let chosen = wording;

export function readersLanguage(): string {
  return chosen;
}

/** The interface's language: the reader's if there is a locale for it, else the one that the page opened in. */
function locale(): string {
  const options = [chosen, wording].flatMap((tag) => [tag.toLowerCase(), tag.split('-')[0] ?? '']);
  return options.find((tag) => window.termpressStrings[tag]) ?? 'en';
}

export function say(key: string): string {
  return window.termpressStrings[locale()]?.[key] ?? window.termpressStrings.en?.[key] ?? key;
}

export function offerLanguages(): void {
  const menu = find('#tp-language', HTMLSelectElement);
  if (!menu) return;
  const offered = Array.from(menu.options, (option) => {
    option.textContent = ownNameOf(option.value);
    return option.value;
  });
  const wishes = [new URLSearchParams(location.search).get('lang'), recall(), ...navigator.languages];
  const served = wishes.flatMap((wish) => {
    const best = wish ? bestFor(wish, offered, (tag) => tag) : undefined;
    return wish && best && !isForeign(best, wish) ? best : [];
  });
  chosen = Array.from(menu.options).find((option) => option.defaultSelected)?.value ?? chosen;
  menu.value = served[0] ?? chosen;
  if (menu.value !== chosen) switchTo(menu.value);
  menu.addEventListener('change', () => {
    switchTo(menu.value);
    remember(menu.value);
  });
}

function switchTo(language: string): void {
  chosen = language;
  document.documentElement.lang = locale();
  for (const element of findAll('[data-t]')) element.textContent = say(element.dataset.t ?? '');
  find('#tp-search', HTMLInputElement)?.setAttribute('placeholder', say('search'));

  for (const element of findAll('[data-names]')) {
    const names = Object.entries(JSON.parse(element.dataset.names ?? '{}') as Record<string, string>);
    const [tag, text] = bestFor(language, names, ([key]) => key) ?? ['', ''];
    element.textContent = element instanceof SVGElement ? clip(text, BOX_CHARACTERS) : text;
    element.setAttribute('lang', tag);
    element.setAttribute('dir', 'auto');
    element.toggleAttribute('data-fallback', isForeign(tag, language));
  }

  for (const group of findAll('.definitions, .notes, dd')) {
    const blocks = Array.from(group.querySelectorAll<HTMLElement>(':scope > .block[lang]'));
    const best = bestFor(language, blocks, ({ lang }) => lang)?.lang;
    for (const block of blocks) {
      block.toggleAttribute('data-other', block.lang !== best);
      block.toggleAttribute('data-fallback', isForeign(block.lang, language));
    }
  }
}

function ownNameOf(tag: string): string {
  try {
    return new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}

// Storage throws where a browser forbids it; the choice then lasts for one page.
function recall(): string | null {
  try {
    return localStorage.getItem(REMEMBERED);
  } catch {
    return null;
  }
}

function remember(language: string): void {
  try {
    localStorage.setItem(REMEMBERED, language);
  } catch {
    return;
  }
}
