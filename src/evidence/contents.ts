// What the contents of two files say about whether they are one.

/** With fewer words than this, as in `export {}`, a text is what many files hold. */
const LEAST_WORDS = 3;

const lineSets = new WeakMap<Buffer, Set<string>>();

function linesIn(bytes: Buffer = Buffer.alloc(0)): Set<string> {
  const lines = lineSets.get(bytes) ?? new Set(bytes.toString('latin1').match(/\S.{2,}\S/g));
  lineSets.set(bytes, lines);
  return lines;
}

export function isTrivial(bytes: Buffer): boolean {
  return (
    (bytes.toString('latin1', 0, 1000).match(/[\w\x80-\xff]+/g)?.length ?? 0) < LEAST_WORDS &&
    bytes.length < 1000
  );
}

/** Whether a good share of the lines of two texts are the same. */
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

/** Whether `part` lacks enough of `whole` for the rest to have become a file of its own. */
export function leavesRest(whole: Buffer | undefined, part: Buffer | undefined): boolean {
  const lines = [...linesIn(whole)];
  return isShare(lines.filter((line) => !linesIn(part).has(line)).length, lines.length);
}

function isShare(count: number, all: number): boolean {
  return count >= 2 && count >= all / 6;
}

/** The files that `whole` was split into; none unless several hold most of it. A header that all share counts once. */
export function partsOf<T>(
  whole: Buffer | undefined,
  files: readonly T[],
  read: (file: T) => Buffer | undefined,
): T[] {
  const { size } = linesIn(whole);
  const left = new Set(linesIn(whole));
  const parts = files.filter((file) => {
    const own = [...linesIn(read(file))].filter((line) => left.has(line));
    return isShare(own.length, size) && own.every((line) => left.delete(line));
  });
  return parts.length > 1 && left.size * 2 <= size ? parts : [];
}
