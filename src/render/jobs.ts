import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Element } from '../pages/element.js';
import { expand, hrefOf, wayUp } from '../plan/paths.js';
import { link, place } from '../publish/files.js';
import { memoize, once } from '../support/collections.js';
import { InputError } from '../support/problems.js';
import { writeJsonLd } from '../write/jsonld.js';
import { Naming } from '../write/naming.js';
import type { Resource } from '../write/outline.js';
import { writeTurtle } from '../write/turtle.js';
import { ownSef } from './compile.js';
import { renderHtml, type Page } from './html.js';
import { lifted, raised, rooted, withHistory } from './relocate.js';
import { stylesheet } from './saxon.js';
import { graphDocument, renderTermRdf } from './term-rdf.js';

/** An element as JSON, with all that rendering it takes. */
export interface Document {
  readonly json: string;
  readonly fragments: readonly (readonly [key: string, json: string])[];
  readonly language: string;
  /** The user's `--toolchain-dir`. */
  readonly toolchain: string | undefined;
}

/** Work that any thread can do. It is plain data, and mostly strings, which cross to a worker cheaply. */
export type Job =
  | { readonly kind: 'page'; readonly page: Document }
  | { readonly kind: 'sitemap'; readonly json: string }
  | TermJob
  | CopyJob;

interface TermJob {
  readonly kind: 'term';
  readonly page: Document;
  /** As JSON: the term's outline, the header of its document, and the vocabulary's prefixes. */
  readonly resources: string;
  readonly header: string;
  readonly prefixes: string;
}

/** Files of a dated tree, for its vocabulary's home; or of a home, for the site's root. */
interface CopyJob {
  readonly kind: 'copy';
  /** From the site's root; perhaps from `allFormats`. */
  readonly from: string;
  /** The way from the home to the terms that the page links to. A copy for the root has none. */
  readonly lift?: string;
  readonly history?: Document | undefined;
  readonly alias?: string | undefined;
}

/** A job, and where its files go. */
export interface Order {
  readonly job: Job;
  readonly folder: string;
  readonly files: readonly string[];
}

/** The published site, and the stage that mirrors it while a build runs. */
export interface Roots {
  readonly out: string;
  readonly stage: string;
}

/** A term with thousands of statements has them in its RDF files alone, so that its page stays small. */
const LONGEST_EMBEDDED = 30_000;

const namingOf = memoize(
  (prefixes: string) => new Naming(new Map(JSON.parse(prefixes) as [string, string][])),
);
const sitemap = once(() => stylesheet(ownSef('sitemap')));

/** Carries out a batch of orders. Each stylesheet runs once for them all. */
export function perform(orders: readonly Order[], roots: Roots): void {
  const drafts = orders.map((order) => ({ ...order, ...draft(order.job) }));
  const htmls = renderHtml(drafts.flatMap(({ page }) => page ?? []));
  const rdfs = renderTermRdf(drafts.map(({ graph }) => graph).filter((graph) => graph !== undefined));
  for (const { job, folder, files, page, graph, written } of drafts) {
    const target = join(roots.stage, folder);
    const html = page ? (htmls.shift() ?? '') : '';
    if (job.kind === 'copy') {
      expand(job.from).forEach((from, n) => {
        copy(
          job,
          html,
          from,
          roots,
          target,
          files.map((file) => expand(file)[n] ?? file),
        );
      });
    } else if (graph) {
      for (const [extension, content] of Object.entries({ html, rdf: rdfs.shift() ?? '', ...written })) {
        place(
          target,
          files.map((file) => file.slice(0, -1) + extension),
          content,
        );
      }
    } else place(target, files, job.kind === 'sitemap' ? sitemap()(JSON.parse(job.json) as Element) : html);
  }
}

/** What a job has for each stylesheet, and the formats that need none. */
interface Draft {
  readonly page?: Page | undefined;
  readonly graph?: Element;
  readonly written?: Readonly<Record<string, string>>;
}

function draft(job: Job): Draft {
  if (job.kind !== 'term')
    return job.kind === 'sitemap' ? {} : { page: job.kind === 'copy' ? job.history : job.page };
  const naming = namingOf(job.prefixes);
  const statements = JSON.parse(job.resources) as Resource[];
  const header = JSON.parse(job.header) as Resource;
  const all = [...statements, header];
  const fits = job.resources.length <= LONGEST_EMBEDDED;
  const embedded = {
    turtle: fits ? writeTurtle(statements, naming) : '',
    jsonLd: writeJsonLd(fits ? statements : [header], naming).replace(/\n */g, ''),
  };
  return {
    page: { ...job.page, embedded },
    graph: graphDocument(all, naming),
    written: { ttl: writeTurtle(all, naming), jsonld: writeJsonLd(all, naming) },
  };
}

function copy(
  job: CopyJob,
  history: string,
  from: string,
  { out, stage }: Roots,
  target: string,
  files: readonly string[],
): void {
  const source = [join(stage, from), join(out, from)].find(existsSync);
  if (source === undefined) {
    const [schema = '', version = ''] = from.split('/');
    throw new InputError({
      place: { file: join(out, from) },
      message: 'this file is missing, and the aliases are made from it',
      remedy: `Build or clean it again: --schema ${schema}${job.lift === undefined ? '' : ` --date ${version}`}`,
    });
  }
  if (!from.endsWith('.html')) {
    link(source, target, files);
    return;
  }
  const inTree = from.split('/').slice(2).join('/');
  const html = readFileSync(source, 'utf8');
  const page =
    job.lift === undefined ? rooted(html, hrefOf(from)) : lifted(raised(html, wayUp(inTree)), job.lift);
  place(target, files, withHistory(page, history, job.alias));
}
