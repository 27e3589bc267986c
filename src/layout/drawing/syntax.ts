import { memoize } from '../../base/collections.js';
import { pathBelow, withoutExtension } from '../../base/paths.js';
import { visibleName } from '../../base/visible.js';
import type { Destination } from '../follow.js';
import type { Item } from '../layout.js';
import { splitName } from '../names.js';
import type { Syntax } from '../syntax.js';
import { type EditableLine, EditableLines, newLine } from './editable-lines.js';
import { isSpacerText, readLine } from './line.js';
import { joinNotes, mergeInto } from './merge.js';
import { placementIn } from './placement.js';
import { readDrawing } from './reader.js';

/** The author's way of writing the old name, applied to the new one. */
function renamedHead(
  item: Item,
  { entry, end, byStem }: Destination,
  folder: string,
  escape: (text: string) => string,
): string {
  const { body } = item.raw.line;
  const { before, path, after } = splitName(body.slice(item.start, end));
  const belowFolder = pathBelow(folder, entry.path);
  // A drawing of whole paths repeats the folder before each name.
  const repeated =
    path.length > pathBelow(item.folder, item.path).length &&
    path.endsWith(item.path) &&
    item.folder !== '';
  const whole = repeated ? path.slice(0, -item.path.length) + entry.path : belowFolder;
  const name = byStem ? withoutExtension(whole) : whole;
  const separated =
    (path + after).includes('\\') && !/\\\d{3}/.test(path) ? name.replaceAll('/', '\\') : name;
  return body.slice(0, item.start) + before + escape(visibleName(separated)) + after;
}

/** Connectors, bullets or indentation in a code block. `escape` makes a new name safe there. */
export function drawingSyntax(escape: (text: string) => string): Syntax {
  return {
    read: (lines) => readDrawing(lines),
    edit(layout, destinations = new Map()) {
      const lines = new EditableLines(layout, (item) => destinations.get(item)?.end ?? item.end);
      for (const [item, { entry }] of destinations)
        lines.lineOf(item).isFolder = entry.kind === 'folder';
      const placement = memoize(placementIn);
      const insert = (line: EditableLine, parent: Item | undefined): void => {
        lines.insert(line, lines.lineOf(parent), placement(lines.lineOf(parent))(line));
      };
      return {
        rename(item, destination, folder) {
          lines.rewrite(lines.lineOf(item), {
            head: renamedHead(item, destination, folder, escape),
          });
        },
        remove(item) {
          lines.erase(lines.lineOf(item));
        },
        insert(item, parent) {
          insert(lines.lineOf(item), parent);
        },
        add({ name, kind }, parent) {
          const { icon, before, after } = lines.conventions[kind === 'folder' ? kind : 'file'];
          insert(
            newLine(icon + before + escape(visibleName(name)) + after, kind === 'folder'),
            parent,
          );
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
