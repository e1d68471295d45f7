import { createRequire } from 'node:module';
import type * as FastXmlParser from 'fast-xml-parser';
import type * as IconvLite from 'iconv-lite';
import type * as N3 from 'n3';
import type * as RdfXmlStreamingParser from 'rdfxml-streaming-parser';

/** The part of jsonld.js that is used; the package declares no types. */
interface JsonLd {
  expand(
    document: unknown,
    options: {
      base: string;
      documentLoader(url: string): Promise<{ documentUrl: string; document: unknown }>;
      eventHandler(call: { event: { code: string; details: Record<string, unknown> } }): void;
    },
  ): Promise<unknown[]>;
}

interface Libraries {
  'fast-xml-parser': typeof FastXmlParser;
  'iconv-lite': typeof IconvLite;
  jsonld: JsonLd;
  n3: typeof N3;
  'rdfxml-streaming-parser': typeof RdfXmlStreamingParser;
}

const require = createRequire(import.meta.url);

/** Loads a parser when it is first needed. Their CommonJS builds load in a fraction of the time of `import`. */
export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return require(name) as Libraries[Name];
}
