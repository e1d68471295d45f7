import type { Manifest } from '../site/manifest.js';
import { allFormats, ANY_FORMAT } from '../site/paths.js';
import type { Site } from '../site/site.js';
import { storedConfig, type OntopConfig, type Resource } from '../sources/ontop.js';
import { memoize } from '../support/collections.js';

/** One vocabulary in the site. */
export interface Published {
  /** The oldest first. */
  readonly manifests: readonly Manifest[];
  readonly newest: Manifest;
}

/** What a site holds below its root, as far as the root's files and the servers' rules depend on it. */
export interface Layout {
  readonly vocabularies: readonly Published[];
  readonly resources: readonly Resource[];
  /** Whether a home or a dated tree has this file. */
  readonly holds: (file: string) => boolean;
  /** Changes whenever such a file does. */
  readonly stampOf: (file: string) => string | undefined;
}

export function layoutOf(site: Site, ontop: OntopConfig | undefined = storedConfig(site.out)): Layout {
  const schemas = site.schemas();
  const stampsIn = memoize((folder: string) => {
    const stamps = new Map<string, string>();
    for (const { stamp, files } of site.ledger(folder)?.targets.values() ?? [])
      for (const file of files) stamps.set(file, stamp);
    return stamps;
  });
  const stampOf = (file: string): string | undefined => {
    const parts = file.split('/');
    const within = (depth: number): string | undefined => {
      if (parts.length <= depth) return undefined;
      const [stamps, name] = [stampsIn(parts.slice(0, depth).join('/')), parts.slice(depth).join('/')];
      return stamps.get(name) ?? stamps.get(name.replace(ANY_FORMAT, allFormats('')));
    };
    return schemas.includes(parts[0] ?? '') ? (within(1) ?? within(2)) : undefined;
  };
  return {
    vocabularies: schemas.flatMap((schema) => publishedOf(site, schema)),
    resources: ontop?.resources ?? [],
    holds: (file) => stampOf(file) !== undefined,
    stampOf,
  };
}

export function publishedOf(site: Site, schema: string): Published[] {
  const manifests = site.versionsOf(schema).map((version) => site.manifest(version));
  return manifests.slice(-1).map((newest) => ({ manifests, newest }));
}
