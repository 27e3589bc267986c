import { lazy, memoize } from '../../base/collections.js';
import { pathBelow } from '../../base/paths.js';
import { visibleName } from '../../base/visible.js';
import { textAfterName } from '../layout.js';
import { splitName } from '../reading/names.js';
import { placementAmong, type Sibling } from '../editing/placement.js';
import { prefixesOf } from '../reading/prefixes.js';
import { respelled, usualDelimiter } from '../editing/spelling.js';
import type { Parent, Syntax } from '../syntax.js';
import { recounted } from './count.js';
import { type EditableLine, EditableLines, newLine } from './editable-lines.js';
import { isSpacerText, readLine } from './line.js';
import { joinNotes, mergeInto } from './merge.js';
import { readDrawing } from './reader.js';

function siblingOf({ head, isFolder, item }: EditableLine): Sibling {
  return {
    name: splitName(head.slice(prefixesOf(head).icon.length)).path,
    isFolder,
    isLabel: item?.isLabel,
  };
}

/**
 * The syntax of a tree in a code block, drawn with connectors, bullets or indentation. `escape`
 * makes a new name safe to write there.
 */
export function drawingSyntax(escape: (text: string) => string): Syntax {
  return {
    read: (lines) => readDrawing(lines),
    settle: recounted,
    edit(layout, destinations = new Map()) {
      const lines = new EditableLines(layout, (item) => destinations.get(item)?.end ?? item.end);
      for (const [item, { entry }] of destinations)
        lines.lineOf(item).isFolder = entry.kind === 'folder';
      const placement = memoize(({ children }: EditableLine) =>
        placementAmong(
          children.filter(({ erased }) => !erased),
          siblingOf,
        ),
      );
      const delimiter = lazy(() => usualDelimiter(layout.all) ?? '  # ');
      const insert = (line: EditableLine, parent: Parent): void => {
        lines.insert(line, lines.lineOf(parent), placement(lines.lineOf(parent))(line));
      };
      return {
        rename(item, destination, folder) {
          const { body } = item.raw.line;
          const slash =
            /^[/\\]?/.exec(
              lines.conventions.affixesFor({ ...destination.entry, kind: 'folder' }).after,
            )?.[0] ?? '';
          const { before, path, after } = respelled(
            body.slice(item.start, destination.end),
            item,
            destination,
            folder,
            slash,
          );
          lines.rewrite(lines.lineOf(item), {
            head: body.slice(0, item.start) + before + escape(path) + after,
          });
        },
        remove(item) {
          lines.erase(lines.lineOf(item));
        },
        insert(item, parent) {
          insert(lines.lineOf(item), parent);
        },
        add(entry, parent, folder) {
          const { icon, before, after } = lines.conventions.affixesFor(entry);
          const name = escape(visibleName(pathBelow(folder, entry.path)));
          const line = newLine(icon + before + name + after, entry.kind === 'folder');
          lines.byItem.set(entry, line);
          insert(line, parent);
        },
        setNote(item, note) {
          if (typeof note === 'string')
            lines.setNote(lines.lineOf(item), delimiter() + escape(note), []);
          else lines.setNote(lines.lineOf(item), textAfterName(note), note.raw.continuation);
        },
        joinNotes(item, other) {
          joinNotes(lines.lineOf(item), lines.lineOf(other));
        },
        commentsAbove: (item) =>
          lines
            .lineOf(item)
            .above.filter((text) => !isSpacerText(text))
            .map((text) => readLine(text, 0).body),
        merge: (theirs) => mergeInto(lines, layout, theirs),
        finish: () => lines.finish(),
      };
    },
  };
}
