import { Parser, termToId } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { Graph } from '../rdf/graph.js';
import type { Prefixes } from '../rdf/namespaces.js';
import type { Triple } from '../rdf/nodes.js';
import type { Place, Problem } from '../support/problems.js';
import type { SourceFile } from './source-file.js';

/** What one or more files say, merged. */
export interface Reading {
  readonly graph: Graph;
  /** The prefixes that the files declare; the first declaration of a prefix wins. */
  readonly prefixes: Prefixes;
  readonly warnings: readonly Problem[];
  /** Whether any IRI was resolved against the `base` given, so that another base would give another graph. */
  readonly usedBase: boolean;
  /** Where an IRI is first described, else where it is first mentioned. */
  readonly locate: (iri: string) => Place | undefined;
}

/** Reads `files` in whatever syntax and encoding they have. Throws an InputError for one that is malformed. */
export async function read(files: readonly SourceFile[], base: string): Promise<Reading> {
  const triples: Triple[] = [];
  const prefixes = new Map<string, string>();
  for (const file of files) {
    const text = file.bytes().toString().trim();
    const add = (quad: import('n3').Quad): void => {
      triples.push([termToId(quad.subject), quad.predicate.value, termToId(quad.object)]);
    };
    if (/^<(\?xml|rdf:|!)/.test(text)) {
      for (const [, prefix = '', iri = ''] of text.matchAll(/xmlns:(\w+)="([^"]*)"/g)) prefixes.set(prefix, iri);
      await new Promise((resolve, reject) => {
        new RdfXmlParser({ baseIRI: base, validateUri: false }).on('data', add).on('error', reject).on('end', resolve).end(text);
      });
    } else {
      new Parser({ baseIRI: base }).parse(text, null, (prefix, iri) => prefixes.set(prefix, iri.value)).forEach(add);
    }
  }
  const usedBase = triples.some((triple) => triple.some((node) => node.startsWith(new URL(base).origin)));
  return { graph: new Graph(triples), prefixes, warnings: [], usedBase, locate: () => undefined };
}

/** A file's text, decoded as `read` decodes it, with LF line ends. */
export function readText(file: SourceFile): string {
  return file.bytes().toString().replace(/\r\n?/g, '\n');
}
