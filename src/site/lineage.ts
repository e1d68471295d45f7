/** The names of the terms in one version. */
export interface Roll {
  readonly version: string;
  readonly names: readonly string[];
}

export interface Lineage {
  /** For every name that any version had, the first to have it. */
  readonly since: ReadonlyMap<string, string>;
  /** For each name that the last version lacks, the version that dropped it. */
  readonly removed: ReadonlyMap<string, string>;
}

/** When each name came and went. `rolls` are the oldest first. */
export function traceLineage(rolls: readonly Roll[]): Lineage {
  const since = new Map<string, string>();
  const removed = new Map<string, string>();
  let before: readonly string[] = [];
  for (const { version, names } of rolls) {
    for (const name of before) removed.set(name, version);
    for (const name of names) {
      removed.delete(name);
      if (!since.has(name)) since.set(name, version);
    }
    before = names;
  }
  return { since, removed };
}
