import { counted } from '../support/terminal.js';

/** `a`, `a and b`, `a, b and c`, `a, b, c and 2 more`. */
export function listed<T>(items: readonly T[], show: (item: T) => string = String, most = 3): string {
  const hidden = items.length > most + 1 ? items.length - most : 0;
  const shown = items.slice(0, items.length - hidden).map((item) => show(item));
  const last = hidden > 0 ? counted(hidden, 'more', 'more') : shown.pop();
  return [shown.join(', '), last].filter(Boolean).join(' and ');
}
