import { read } from '../read/read.js';
import { fileOnDisk } from '../read/source-file.js';
import type { Call } from '../settings/call.js';
import { loadVocabulary, PROVISIONAL_BASE } from '../sources/load.js';
import { fileSource } from '../sources/select.js';
import { InputError, UsageError } from '../support/problems.js';
import { warn } from '../support/terminal.js';
import { convert } from '../write/convert.js';
import { RDF_EXTENSIONS } from '../write/formats.js';

export async function run({ operands: [path = ''], settings }: Call): Promise<void> {
  const extension = RDF_EXTENSIONS.find((known) => known === settings.to);
  if (!extension) {
    throw new UsageError({
      message: settings.to === undefined ? 'convert needs --to' : `convert cannot write "${settings.to}"`,
      remedy: `Write --to with one of: ${RDF_EXTENSIONS.join(', ')}.`,
    });
  }
  const files = [fileOnDisk(path)];
  let reading = await read(files, settings.base ?? PROVISIONAL_BASE);
  if (reading.usedBase && settings.base === undefined)
    reading = await read(files, await publishedIri(path, settings));
  const { chunks, warnings } = convert(reading, extension);
  [...reading.warnings, ...warnings].forEach(warn);
  for (const chunk of chunks) process.stdout.write(chunk);
}

/** Without `--base`, relative IRIs resolve as they would in a build. */
async function publishedIri(path: string, settings: Call['settings']): Promise<string> {
  try {
    const { vocabulary } = await loadVocabulary(await fileSource(path, settings), settings);
    const remedy = 'Pass --base to choose another.';
    warn({
      place: { file: path },
      message: `relative IRIs resolve against ${vocabulary.publishedIri}`,
      remedy,
    });
    return vocabulary.publishedIri;
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    const message = 'the file has relative IRIs, and nothing in it says what they resolve against';
    throw new InputError({ place: { file: path }, message, remedy: 'Pass --base IRI.' }, { cause });
  }
}
