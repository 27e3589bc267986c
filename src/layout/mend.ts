import { memoize } from '../base/memoize.js';
import type { Entry } from '../repository/source.js';
import { foldersUpFrom, parentOf, pathBelow, withoutExtension } from '../base/paths.js';
import { visibleName } from '../base/visible.js';
import type { Audit } from './judge.js';
import { type Revision, shownPath } from './changes.js';
import { claimedPath, type Drawing, type Drawn, noteText, writtenName } from './layout.js';
import type { Destination } from './follow.js';
import { joinNotes } from './drawing/join.js';
import { isSpacer, readLine } from './drawing/line.js';
import { undress } from './names.js';
import { placementIn } from './drawing/placement.js';
import { Sketch } from './drawing/editor.js';
import type { Stroke } from './drawing/editable-line.js';

/** The author's way of writing the old name, applied to the new one. */
function renamedHead(
  drawn: Drawn,
  { entry, end, byStem }: Destination,
  folder: string,
  escape: (text: string) => string,
): string {
  const { body } = drawn.branch.line;
  const { before, path, after } = undress(body.slice(drawn.start, end));
  const belowFolder = pathBelow(folder, entry.path);
  // A drawing of whole paths repeats the folder before each name.
  const repeated =
    path.length > pathBelow(drawn.folder, drawn.path).length &&
    path.endsWith(drawn.path) &&
    drawn.folder !== '';
  const whole = repeated ? path.slice(0, -drawn.path.length) + entry.path : belowFolder;
  const name = byStem ? withoutExtension(whole) : whole;
  const separated =
    (path + after).includes('\\') && !/\\\d{3}/.test(path) ? name.replaceAll('/', '\\') : name;
  return body.slice(0, drawn.start) + before + escape(visibleName(separated)) + after;
}

/** Everything of a person's that goes when these lines go. */
function wordsOf(drawn: Drawn, stroke: Stroke, isInside: boolean, isKnown: boolean): string {
  const comments = isInside
    ? stroke.above.map((text) => readLine(text, 0)).filter((line) => !isSpacer(line))
    : [];
  const name = isKnown || !/[\p{L}\p{N}]/u.test(writtenName(drawn)) ? [] : [writtenName(drawn)];
  return [
    ...comments.map(({ body }) => body),
    [...name, ...noteText(drawn).slice(0, 1)].join(' '),
    ...noteText(drawn).slice(1),
  ]
    .join('\n')
    .trim();
}

/** A drawing under edit, and what is known of its missing entries. */
interface Mending {
  drawing: Drawing;
  sketch: Sketch;
  missing: ReadonlySet<Drawn>;
  destinations: ReadonlyMap<Drawn, Destination>;
  revision: Omit<Revision, 'lines'>;
}

function entryOf(drawn: Drawn, { destinations }: Mending): Entry | undefined {
  return destinations.get(drawn)?.entry ?? drawn.entry;
}

/** The line of each folder that is drawn, by its path now. An open one goes before a closed one. */
function homesOf(mending: Mending): Map<string, Stroke> {
  const { drawing, sketch } = mending;
  const homes = new Map([[drawing.root.path, sketch.top]]);
  for (const drawn of drawing.all) {
    const entry = entryOf(drawn, mending);
    if (entry?.kind === 'folder' && (drawn.children.length > 0 || !homes.has(entry.path)))
      homes.set(entry.path, sketch.strokeOf(drawn));
  }
  return homes;
}

/** The folder that a line stands in now; nothing if that is gone. */
function folderAround({ parent }: Stroke, mending: Mending): string | undefined {
  const above = parent?.drawn;
  if (!above) return mending.drawing.root.path;
  return above.isHeading ? above.folder : entryOf(above, mending)?.path;
}

/** Gives each followed entry its new name, and returns those that must also change places. */
function renameEntries(
  mending: Mending,
  escape: (text: string) => string,
): { stroke: Stroke; home: Stroke }[] {
  const { drawing, sketch, missing, destinations, revision } = mending;
  const homes = homesOf(mending);
  const linesByPath = new Map(drawing.all.map((drawn) => [drawn.entry?.path, drawn]));
  return [...missing].flatMap((drawn) => {
    const destination = destinations.get(drawn);
    if (!destination || destination.evidence === 'folder') return [];
    const { entry, from } = destination;
    const stroke = sketch.strokeOf(drawn);
    revision.changes.push({
      kind: 'moved',
      path: shownPath({ ...entry, path: from }),
      to: shownPath(entry),
      index: drawn.branch.line.index,
    });
    const twin = linesByPath.get(entry.path);
    if (twin && drawn.children.length === 0) {
      joinNotes(sketch.strokeOf(twin), stroke);
      sketch.erase(stroke);
      return [];
    }
    const around = folderAround(stroke, mending);
    // A line such as `src/a.ts` stays where it is for as long as its file stays in `src`.
    const stays = around === drawn.folder && parentOf(entry.path) === parentOf(drawn.path);
    const nearestDrawn = foldersUpFrom(parentOf(entry.path)).find((path) => homes.has(path));
    const folder = stays ? drawn.folder : (nearestDrawn ?? drawing.root.path);
    sketch.rewrite(stroke, { head: renamedHead(drawn, destination, folder, escape) });
    return around === folder ? [] : { stroke, home: homes.get(folder) ?? sketch.top };
  });
}

/** Takes out each entry that went nowhere, and quotes the words that go with it. */
function removeEntries({ drawing, sketch, missing, destinations, revision }: Mending): void {
  const gone = new Set<Drawn>();
  const drop = (drawn: Drawn, isInside: boolean): void => {
    gone.add(drawn);
    const path = claimedPath(drawn);
    const note = wordsOf(drawn, sketch.strokeOf(drawn), isInside, missing.has(drawn));
    if (note !== '') revision.dropped.push({ path, note });
    if (missing.has(drawn))
      revision.changes.push({ kind: 'removed', path, index: drawn.branch.line.index });
    for (const child of drawn.children) if (!destinations.has(child)) drop(child, true);
  };
  for (const drawn of drawing.all) {
    if (!missing.has(drawn) || destinations.has(drawn) || gone.has(drawn)) continue;
    drop(drawn, false);
    sketch.erase(sketch.strokeOf(drawn));
  }
}

/** Renames, moves or removes each missing entry, and touches nothing else. */
export function mendDrawing(
  drawing: Drawing,
  audit: Audit,
  destinations: ReadonlyMap<Drawn, Destination>,
  escape: (text: string) => string,
): Revision {
  const sketch = new Sketch(drawing, (drawn) => destinations.get(drawn)?.end ?? drawn.end);
  for (const [drawn, { entry }] of destinations)
    sketch.strokeOf(drawn).isFolder = entry.kind === 'folder';
  const revision: Mending['revision'] = { changes: [], dropped: [] };
  const mending = { drawing, sketch, missing: new Set(audit.missing), destinations, revision };

  const moves = renameEntries(mending, escape);
  // What moves is lifted out first, so that it does not go with a folder that is removed.
  for (const { stroke } of moves) sketch.erase(stroke);
  removeEntries(mending);
  const placement = memoize(placementIn);
  for (const { stroke, home } of moves) sketch.insert(stroke, home, placement(home)(stroke));

  revision.changes.sort((a, b) => (a.index ?? 0) - (b.index ?? 0));
  return { ...revision, lines: sketch.finish() };
}
