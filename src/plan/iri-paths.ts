import { decode } from './names.js';

/** Servers refuse far longer paths, and a rule for one could be too long for its file. */
const LONGEST_PATH_BYTES = 400;

/** An IRI as a client sends it. A query picks no file, so it goes with the fragment. */
export function requested(iri: string): string {
  return iri.replace(/[#?].*/s, '');
}

/** The path that a server sees when asked for `name`, unless no request can carry it. */
export function requestPath(name: string): string | undefined {
  const path = requested(name).split('/').map(decode).join('/');
  const isLost = /(^|\/)\.\.?(\/|$)|^\/|[\p{Cc}\p{Cs}]/u.test(path);
  return isLost || Buffer.byteLength(path) > LONGEST_PATH_BYTES ? undefined : path;
}

/** The path of `iri` from `folder`, which ends in a slash. One site answers for both http and https. */
export function pathUnder(folder: string | undefined, iri: string): string | undefined {
  if (folder === undefined) return undefined;
  const [start, whole] = [comparable(folder), comparable(requested(iri))];
  if (`${whole}/` === start) return '';
  return whole.startsWith(start) ? requestPath(whole.slice(start.length)) : undefined;
}

function comparable(iri: string): string {
  return iri
    .replace(/^https?:\/\/([^/]*)/i, (_, host: string) => `//${host.toLowerCase()}`)
    .replace(/(%[89a-f][\da-f])+/gi, decode);
}
