import { structuredPatch } from 'diff';
import { byteString } from '../base/bytes.js';
import { decodeFile } from '../base/encoding.js';
import { octal } from '../base/visible.js';
import type { FileChange } from './plan.js';

const CONTEXT = 3;

/**
 * Above this many changed lines, finding a minimal diff is too slow, so one large hunk is written.
 */
const MOST_EDITS = 2000;

interface Hunk {
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
  lines: string[];
}

function linesWithEnds(bytes: Buffer | undefined): string[] {
  const { text, encoding } = decodeFile(bytes ?? Buffer.alloc(0));
  return (encoding.bom ? `\ufeff${text}` : text).match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function wholeHunk(
  before: readonly string[],
  after: readonly string[],
  head: number,
  tail: number,
): Hunk {
  const marked = (sign: string) => (line: string) =>
    line.endsWith('\n') ? sign + line.slice(0, -1) : `${sign}${line}\n\\ No newline at end of file`;
  const changed = (lines: readonly string[]): string[] => lines.slice(head, lines.length - tail);
  const lines = [
    before.slice(0, head).map(marked(' ')),
    changed(before).map(marked('-')),
    changed(after).map(marked('+')),
    before.slice(before.length - tail).map(marked(' ')),
  ].flat();
  return { oldStart: 1, oldLines: before.length, newStart: 1, newLines: after.length, lines };
}

/** A path as git writes it in a diff. */
function headerPath(path: string): string {
  if (!/["\\\p{Cc}\p{Cs}]/u.test(path)) return path;
  return `"${byteString(path).replace(/[^ !#-[\]-~]/g, (byte) => octal(byte.charCodeAt(0)))}"`;
}

/** A unified diff that `git apply` accepts. */
export function diffOf({ path, before, after }: FileChange): string {
  const [old, updated] = [linesWithEnds(before), linesWithEnds(after)];
  const shorter = Math.min(old.length, updated.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === updated[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === updated.at(-1 - tail)) tail++;
  const [skipped, skippedTail] = [Math.max(0, head - CONTEXT), Math.max(0, tail - CONTEXT)];
  const [from, to] = [
    old.slice(skipped, old.length - skippedTail),
    updated.slice(skipped, updated.length - skippedTail),
  ];

  const patch = structuredPatch('', '', from.join(''), to.join(''), '', '', {
    context: CONTEXT,
    maxEditLength: MOST_EDITS,
  });
  const range = (start: number, count: number): string =>
    `${start + skipped - (count === 0 ? 1 : 0)},${count}`;
  const hunks = (patch?.hunks ?? [wholeHunk(from, to, head - skipped, tail - skippedTail)]).map(
    ({ oldStart, oldLines, newStart, newLines, lines }) =>
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@\n${lines.join('\n')}\n`,
  );
  return `--- ${before ? headerPath(`a/${path}`) : '/dev/null'}\n+++ ${headerPath(`b/${path}`)}\n${hunks.join('')}`;
}
