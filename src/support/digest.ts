import { hash } from 'node:crypto';

/** A 64-bit fingerprint in hexadecimal: it tells whether content changed, and guards no secret. */
export function digest(content: string | Uint8Array): string {
  return hash('sha1', content).slice(0, 16);
}

export function digestOf(value: unknown): string {
  return digest(JSON.stringify([value]));
}
