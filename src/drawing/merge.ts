import { diffArrays } from 'diff';
import { readLine } from './line.js';

/** Both sides of a conflict as one drawing: every entry of either, and every note. */
export function mergeDrawings(ours: readonly string[], theirs: readonly string[]): string[] {
  const parts = (text: string): { name: string; note: string; column: number } => {
    const { guide, body } = readLine(text, 0);
    const name = body.split(/\s/, 1)[0] ?? '';
    return {
      name: `${guide.length} ${name}`,
      note: body.slice(name.length).trim(),
      column: text.length - body.slice(name.length).trimStart().length,
    };
  };
  const chunks = diffArrays(
    ours.map((text) => parts(text).name),
    theirs.map((text) => parts(text).name),
  );
  const [left, right] = [ours.toReversed(), theirs.toReversed()];
  return chunks.flatMap(({ added, removed, value }) =>
    value.flatMap(() => {
      if (added || removed) return (added ? right : left).pop() ?? [];
      const [our = '', their = ''] = [left.pop(), right.pop()];
      const [a, b] = [parts(our), parts(their)];
      if (a.note.includes(b.note)) return our;
      if (b.note.includes(a.note)) return their;
      return `${our.trimEnd()}  ${b.note}`;
    }),
  );
}
