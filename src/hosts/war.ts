import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';
import { remember } from '../support/collections.js';

const CHUNKS_IN_A_WRITE = 1000;
const DEFLATED = 8;

interface Packed {
  readonly size: number;
  readonly crc: number;
  readonly data: Buffer<ArrayBuffer>;
}

/** Writes a WAR of `application`'s texts and the site's `files` to an open file. */
export function writeWar(
  descriptor: number,
  application: Readonly<Record<string, string>>,
  out: string,
  files: readonly string[],
): void {
  let pending: Uint8Array[] = [];
  const zip = new Zip((error, chunk, isLast) => {
    if (error) throw error;
    pending.push(chunk);
    if (!isLast && pending.length < CHUNKS_IN_A_WRITE) return;
    writeFileSync(descriptor, Buffer.concat(pending));
    pending = [];
  });
  const add = (filename: string, { size, crc, data }: Packed, mtime: Date): void => {
    const entry: ZipInputFile = { filename, size, crc, mtime, compression: DEFLATED };
    zip.add(entry);
    entry.ondata?.(null, data, true);
  };

  for (const [name, text] of Object.entries(application)) add(name, pack(Buffer.from(text)), new Date());
  // Most files of a site are hard links to others, and need be packed only once.
  const linked = new Map<bigint, Packed>();
  for (const file of files.filter((path) => !/^(WEB|META)-INF\//i.test(path))) {
    const { ino, nlink, mtime } = statSync(join(out, file), { bigint: true });
    const packed = (): Packed => pack(readFileSync(join(out, file)));
    add(file, nlink > 1 ? remember(linked, ino, packed) : packed(), withinZipEra(mtime));
  }
  zip.end();
}

function pack(bytes: Buffer): Packed {
  // zlib hands back a slice of a far larger buffer, which a copy lets go.
  return { size: bytes.length, crc: crc32(bytes), data: Buffer.from(deflateRawSync(bytes)) };
}

/** Tomcat tells caches of a change by a file's date; and a zip has none before 1980. */
function withinZipEra(date: Date): Date {
  return date.getFullYear() < 1980 ? new Date(1980, 0, 2) : date;
}
