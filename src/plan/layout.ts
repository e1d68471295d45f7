import { filesOf } from '../publish/ledger.js';
import type { Site } from '../publish/site.js';
import { memoize } from '../support/collections.js';
import type { Manifest } from './manifest.js';

/** One vocabulary in the site. */
export interface Published {
  /** The oldest first. */
  readonly manifests: readonly Manifest[];
  readonly newest: Manifest;
}

/** What a site holds below its root, as far as the root's files and the servers' rules depend on it. */
export interface Layout {
  readonly vocabularies: readonly Published[];
  /** Whether a home or a dated tree has this file. */
  readonly holds: (file: string) => boolean;
}

export function layoutOf(site: Site): Layout {
  const schemas = site.schemas();
  const filesIn = memoize((folder: string) => new Set(filesOf(site.ledger(folder))));
  const holds = (file: string): boolean => {
    const parts = file.split('/');
    const isListed = (depth: number): boolean =>
      parts.length > depth && filesIn(parts.slice(0, depth).join('/')).has(parts.slice(depth).join('/'));
    return schemas.includes(parts[0] ?? '') && (isListed(1) || isListed(2));
  };
  return { vocabularies: schemas.flatMap((schema) => publishedOf(site, schema)), holds };
}

export function publishedOf(site: Site, schema: string): Published[] {
  const manifests = site.versionsOf(schema).map((version) => site.manifest(version));
  return manifests.slice(-1).map((newest) => ({ manifests, newest }));
}
