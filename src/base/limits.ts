/**
 * Limits that keep any input from stalling a run. They are far above real use, and docs/limits.md
 * lists them.
 */
export const limits = {
  markdownBytes: 32 * 1024 * 1024,
  /**
   * How much of a Markdown file remark may have to parse, not counting the large trees that it
   * skips.
   */
  parsedCharacters: 2 * 1024 * 1024,
  parsedListItems: 10_000,
  parsedLines: 50_000,
  /** Continuation lines in one list item or block quote, without a blank line among them. */
  lazyLines: 2000,
  /** Closing brackets, asterisks and underscores in one paragraph or table whose links are read. */
  inlineSigns: 10_000,
  /** How many past versions of a page are searched for a heading or a path that it once had. */
  pageEdits: 100,
  configBytes: 1024 * 1024,
  blocksInFile: 1000,
  markerLength: 4096,
  patterns: 10_000,
  patternLength: 1024,
  globstars: 4,
  /**
   * The deepest path, in folders, that a pattern with three or more `**` may be matched against.
   */
  depthForGlobstars: 32,
  /** The total length of all -P and -I wildcards, or of all wildcards in one `.info` file. */
  wildcardCharacters: 16_384,
  /**
   * The deepest nesting: of folders in a path, levels in a drawing, or lists and quotes in
   * Markdown.
   */
  depth: 256,
  symlinkHops: 40,
  /** When a deleted entry comes back, this many commits are searched for the note that it had. */
  noteCommits: 1000,
  noteVersions: 50,
  /** GitHub cuts a README off after this many bytes. */
  renderedBytes: 500 * 1024,
  mermaidEdges: 500,
  mermaidCharacters: 50_000,
} as const;
