// Compares the contents of files, to tell whether two of them are the same file.

/** A text with fewer words than this, such as `export {}`, is found in many unrelated files. */
const LEAST_WORDS = 3;
/** A file of this many bytes is not trivial, however few words it has. */
const TRIVIAL_BYTES = 1000;

/** `# text`, `#!/bin/sh`, `// text`, `-- text` or `; text`, but not `#include`. */
const LINE_COMMENT = /(?:#(?!\w)|\/\/|--|;).*/;
const BLOCK_COMMENT = /\/\*[^]*?\*\/|<!--[^]*?-->/;
const LEADING_COMMENTS = new RegExp(`^(?:\\s*(?:${LINE_COMMENT.source}|${BLOCK_COMMENT.source}))*`);
/** No licence notice is longer than this. */
const MOST_HEADER_BYTES = 8000;

/** The length of the comments that a file starts with, which are often the same in every file of a project. */
export function headerLength(bytes: Buffer): number {
  return LEADING_COMMENTS.exec(bytes.toString('latin1', 0, MOST_HEADER_BYTES))?.[0].length ?? 0;
}

const lineSets = new WeakMap<Buffer, Set<string>>();

/** The distinct lines below the header, trimmed. Those under four characters, such as `});`, are ignored. */
function linesIn(bytes: Buffer = Buffer.alloc(0)): Set<string> {
  const lines =
    lineSets.get(bytes) ??
    new Set(bytes.toString('latin1', headerLength(bytes)).match(/\S.{2,}\S/g));
  lineSets.set(bytes, lines);
  return lines;
}

/** Whether a file is empty, or holds too little to identify it. */
export function isTrivial(bytes: Buffer): boolean {
  if (bytes.length >= TRIVIAL_BYTES) return false;
  const words = bytes.toString('latin1').match(/[\w\x80-\xff]+/g) ?? [];
  return words.length < LEAST_WORDS;
}

/** Whether two files have at least `share` of the longer one's lines in common. A trivial file is like no other. */
export function isAlike(
  one: Buffer | undefined,
  other: Buffer | undefined,
  share: number,
): boolean {
  if (!one || !other || isTrivial(one)) return false;
  const [a, b] = [linesIn(one), linesIn(other)];
  const shared = [...a].filter((line) => b.has(line)).length;
  return shared > 0 ? shared >= share * Math.max(a.size, b.size) : one.equals(other);
}

/** Whether `part` lacks so many lines of `whole` that those could have become another file. */
export function leavesRest(whole: Buffer | undefined, part: Buffer | undefined): boolean {
  const lines = [...linesIn(whole)];
  return isEnoughForPart(lines.filter((line) => !linesIn(part).has(line)).length, lines.length);
}

/** A part of a split file holds at least two of its lines, and at least a sixth of them. */
function isEnoughForPart(count: number, all: number): boolean {
  return count >= 2 && count >= all / 6;
}

/**
 * The files that `whole` was split into. It is empty unless two or more files together hold half
 * of its lines. A line that several of them have, such as an import, counts for the first only.
 */
export function partsOf<T>(
  whole: Buffer | undefined,
  files: readonly T[],
  read: (file: T) => Buffer | undefined,
): T[] {
  const { size } = linesIn(whole);
  const unclaimed = new Set(linesIn(whole));
  const parts: T[] = [];
  for (const file of files) {
    const own = [...linesIn(read(file))].filter((line) => unclaimed.has(line));
    if (!isEnoughForPart(own.length, size)) continue;
    for (const line of own) unclaimed.delete(line);
    parts.push(file);
  }
  return parts.length > 1 && unclaimed.size * 2 <= size ? parts : [];
}
