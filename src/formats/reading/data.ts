import { visibleName } from '../../base/visible.js';
import type { Body } from '../../markdown/content.js';
import type { OldTree, ReadContext, Unreadable } from './old-tree.js';
import { noteOf, oldTreeOf, type ReadRows } from './rows.js';

/**
 * The syntax of entries in JSON or XML. Both are read line by line, in the form that we write them.
 */
interface DataSyntax {
  /**
   * Matches the start or the end of an entry. For a start, the groups are the name, the whole
   * `info` field, its value, and the closing characters, which are passed to `opens`.
   */
  token: RegExp;
  /** Matches everything else that is allowed on a line, such as brackets and the final report. */
  frame: RegExp;
  /** For an error message: how to escape the characters that would end a note. */
  escapes: string;
  decode: (text: string) => string;
  opens: (ending: string) => boolean;
}

function readData(syntax: DataSyntax, lines: readonly string[]): ReadRows | Unreadable {
  const { token, frame, escapes, decode, opens } = syntax;
  const read: ReadRows = { rows: [], bare: [] };
  let depth = 0;
  for (const [index, line] of lines.entries()) {
    if (line.replace(token, '').replace(frame, '') !== '')
      return {
        foreign: index,
        fix: /\binfo["=]/.test(line)
          ? `A note goes right after the name. In it, write ${escapes}`
          : undefined,
      };
    const bare = line.replace(
      token,
      (whole, name: string, field?: string, info?: string, ending?: string) => {
        if (ending === undefined) depth = Math.max(0, depth - 1);
        else {
          const note =
            info === undefined ? undefined : noteOf(decode(info).split(/\r\n?|\n/), 'plain');
          read.rows.push({ index, depth, label: visibleName(decode(name)), note });
          if (opens(ending)) depth++;
        }
        return field === undefined ? whole : whole.replace(field, '');
      },
    );
    read.bare.push(bare);
  }
  return read;
}

export function dataReader(
  syntax: DataSyntax,
): (body: Body, context: ReadContext) => OldTree | Unreadable {
  return ({ lines }, context) => oldTreeOf(readData(syntax, lines), context);
}
