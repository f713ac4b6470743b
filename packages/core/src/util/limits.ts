/** What both engines refuse to go past. docs/limits.md lists these. */
export const limits = {
  /** Bytes in one XML file. */
  fileSize: 64 * 1024 * 1024,
  /** Levels of elements in one file. */
  nesting: 200,
  /** Levels of `<import>`. */
  importDepth: 100,
  /** Files read for one context, counting each import. */
  loads: 20_000,
  /** Entity references expanded in one file. */
  entityExpansions: 64_000,
  /** Characters that entities add to one file. */
  entitySize: 16 * 1024 * 1024,
  /** Unpacked bytes of one archive entry. */
  entrySize: 256 * 1024 * 1024,
} as const;
