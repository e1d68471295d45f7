import { loadVocabulary } from '../../lib/sources/load.js';
import { sourceOf } from './reading.js';
import { turtle } from './workspace.js';

/** A version of the tea vocabulary, loaded from Turtle in memory. */
export function loadTea(body, { version = '1.0', namespace, fileName = `tea-${version}.ttl` } = {}) {
  const source = { schema: 'tea', version, files: [sourceOf(turtle(body, namespace), fileName)] };
  return loadVocabulary(source, { namespace });
}
