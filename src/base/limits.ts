/** Bounds far above real use, so that no input can stall a run. docs/limits.md states them. */
export const limits = {
  markdownBytes: 32 * 1024 * 1024,
  /** What is left of a Markdown file for remark once large trees are set aside. */
  parsedCharacters: 2 * 1024 * 1024,
  parsedListItems: 10_000,
  parsedLines: 50_000,
  /** Lines that go on with one list item or quote, up to the next blank one. */
  lazyLines: 2000,
  configBytes: 1024 * 1024,
  blocksInFile: 1000,
  markerLength: 4096,
  patterns: 10_000,
  patternLength: 1024,
  globstars: 4,
  /** Folders in a path that a pattern with three or more `**` may have to match. */
  depthForGlobstars: 32,
  /** All the wildcards of -P and -I together, or of one `.info` file. */
  wildcardCharacters: 16_384,
  /** Folders in a path, levels in a drawing, and lists or quotes around a line of Markdown. */
  depth: 256,
  symlinkHops: 40,
  /** How far back the note of an entry that returns is looked for. */
  noteCommits: 1000,
  noteVersions: 50,
  /** GitHub cuts a README off after this many bytes. */
  renderedBytes: 500 * 1024,
  mermaidEdges: 500,
  mermaidCharacters: 50_000,
} as const;
