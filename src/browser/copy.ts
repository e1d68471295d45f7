import { say } from './language.js';
import { create, findAll } from './page.js';

const CONFIRMATION_MS = 1500;

export function offerCopying(): void {
  for (const source of findAll('.copyable')) {
    const button = Object.assign(create('button', say('copy')), { type: 'button', className: 'copy' });
    button.dataset.t = 'copy';
    button.addEventListener('click', () => {
      void copy(source).then(() => {
        button.textContent = say('copied');
        setTimeout(() => (button.textContent = say('copy')), CONFIRMATION_MS);
      });
    });
    source.after(button);
  }
}

async function copy(source: Element): Promise<void> {
  try {
    await navigator.clipboard.writeText(source.textContent);
  } catch {
    // Many vocabularies are served over plain HTTP, where only the older way is allowed.
    getSelection()?.selectAllChildren(source);
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    document.execCommand('copy');
  }
}
