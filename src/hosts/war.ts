import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';
import { remember } from '../support/collections.js';
import { InputError } from '../support/problems.js';

/** A plain zip counts its entries in 16 bits, and its bytes in 32. */
const MOST_ENTRIES = 0xffff;
const MOST_BYTES = 0xffffffff;
const END_RECORD_BYTES = 22;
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
  let [written, entries] = [0, 0];
  let pending: Uint8Array[] = [];
  const zip = new Zip((error, chunk, isLast) => {
    if (error) throw error;
    pending.push(isLast && entries >= MOST_ENTRIES ? withZip64End(chunk, written, entries) : chunk);
    written += chunk.length;
    if (written > MOST_BYTES) throw tooLarge(out);
    if (!isLast && pending.length < 1000) return;
    writeFileSync(descriptor, Buffer.concat(pending));
    pending = [];
  });
  const add = (filename: string, { size, crc, data }: Packed, mtime: Date): void => {
    const entry: ZipInputFile = { filename, size, crc, mtime, compression: DEFLATED };
    zip.add(entry);
    entry.ondata?.(null, data, true);
    entries++;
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

/** fflate writes no Zip64, which a thesaurus needs. `tail` is the directory and its end record, due at `offset`. */
function withZip64End(tail: Uint8Array, offset: number, entries: number): Buffer {
  const size = tail.length - END_RECORD_BYTES;
  // The Zip64 end record, its locator, and the plain end record: sections 4.3.14 to 4.3.16 of the zip format.
  const records = [
    record([4, 8, 2, 2, 8, 8, 8, 8, 8], [0x06064b50, 44, 45, 45, 0, entries, entries, size, offset]),
    record([4, 4, 8, 4], [0x07064b50, 0, offset + size, 1]),
    record([4, 4, 2, 2, 4, 4, 2], [0x06054b50, 0, MOST_ENTRIES, MOST_ENTRIES, size, offset, 0]),
  ];
  return Buffer.concat([tail.subarray(0, size), ...records]);
}

function record(widths: readonly number[], values: readonly number[]): Buffer {
  return Buffer.concat(
    values.map((value, n) => {
      const field = Buffer.alloc(8);
      field.writeBigUInt64LE(BigInt(value));
      return field.subarray(0, widths[n]);
    }),
  );
}

function tooLarge(out: string): InputError {
  return new InputError({
    place: { file: out },
    message: 'this site is too large for one WAR, which holds 4 GB',
    remedy: 'Build its vocabularies into separate folders with --out, and make a WAR of each.',
  });
}
