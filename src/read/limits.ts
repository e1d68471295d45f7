/** Bounds on what is read, set above what real vocabularies need. */
export const LIMITS = {
  /** A file is decoded into one string, and V8 holds no string of 512 MB. */
  fileBytes: 500 * 2 ** 20,
} as const;
