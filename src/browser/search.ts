import { bestFor } from '../support/languages.js';
import { searcher, type SearchEntry } from '../support/search.js';
import { readersLanguage, say } from './language.js';
import { create, find } from './page.js';

const MOST_RESULTS = 20;

/** Search as you type: `/` starts it, the arrows choose, Enter goes, Escape closes. */
export function offerSearch(): void {
  const input = find('#tp-search', HTMLInputElement);
  const list = find('#tp-results', HTMLUListElement);
  const status = find('#tp-found', HTMLElement);
  const panel = list?.parentElement;
  if (!input || !list || !status || !panel) return;
  let index: Promise<ReturnType<typeof searcher>> | undefined;
  let results: SearchEntry[] = [];
  let active = 0;

  const open = (isOpen: boolean): void => {
    panel.hidden = !isOpen;
    list.hidden = results.length === 0;
    input.setAttribute('aria-expanded', String(isOpen && results.length > 0));
    if (!isOpen || results.length === 0) input.removeAttribute('aria-activedescendant');
  };
  const choose = (position: number): void => {
    active = (position + results.length) % results.length;
    Array.from(list.children).forEach((option, n) => {
      option.setAttribute('aria-selected', String(n === active));
      if (n !== active) return;
      input.setAttribute('aria-activedescendant', option.id);
      option.scrollIntoView({ block: 'nearest' });
    });
  };
  const update = async (): Promise<void> => {
    results = (await (index ??= loadIndex()))(input.value, MOST_RESULTS);
    list.replaceChildren(...results.map(option));
    status.textContent = results.length === 0 ? say('noResults') : '';
    open(input.value.trim() !== '' && document.activeElement === input);
    if (!panel.hidden) choose(0);
  };

  for (const type of ['focus', 'input']) input.addEventListener(type, () => void update());
  input.addEventListener('blur', () => {
    open(false);
  });
  // Keeps the focus in the field, so that the list is still there when the click ends.
  panel.addEventListener('mousedown', (event) => {
    event.preventDefault();
  });
  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'Enter')
      void (index ?? Promise.resolve()).then(() => {
        go(results[active]);
      });
    else if (event.key === 'Escape' && !panel.hidden) open(false);
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      open(results.length > 0);
      choose(active + (event.key === 'ArrowDown' ? 1 : -1));
    } else return;
    event.preventDefault();
  });
  document.addEventListener('keydown', (event) => {
    if (
      event.key !== '/' ||
      event.ctrlKey ||
      event.metaKey ||
      document.activeElement?.matches('input, textarea, select')
    )
      return;
    event.preventDefault();
    input.focus();
  });
}

function loadIndex(): Promise<ReturnType<typeof searcher>> {
  return new Promise((resolve) => {
    const script = create('script');
    script.src = find('#tp-index', HTMLLinkElement)?.href ?? '';
    script.onload = script.onerror = () => {
      resolve(searcher(window.termpressIndex ?? []));
    };
    document.head.append(script);
  });
}

function option(entry: SearchEntry, position: number): HTMLElement {
  const [, name, kind, label, summary] = entry;
  const inLanguage = (tagName: 'b' | 'span', texts: typeof label, otherwise: string): HTMLElement => {
    const [lang, text] = bestFor(readersLanguage(), Object.entries(texts), ([tag]) => tag) ?? ['', otherwise];
    return Object.assign(create(tagName, text), { lang, dir: 'auto' });
  };
  const title = inLanguage('b', label, name);
  const item = Object.assign(create('li'), { id: `tp-result-${position}`, role: 'option' });
  const about = [title.textContent === name ? '' : name, say(`kind.${kind}`)].filter(Boolean).join(' · ');
  item.append(title, ' ', create('small', about), inLanguage('span', summary, ''));
  item.addEventListener('click', () => {
    go(entry);
  });
  return item;
}

/** Terms lie beside the contents page, whether that is a dated one or the current one. */
function go(entry: SearchEntry | undefined): void {
  if (entry) location.href = new URL(entry[0], find('#tp-contents', HTMLAnchorElement)?.href).href;
}
