import { memoize } from '../memoize.js';
import { foldersUpFrom, parentOf, pathBelow, withoutExtension } from '../text/paths.js';
import { visibleName } from '../text/visible.js';
import type { Audit } from './audit.js';
import { type Revision, shownPath } from './changes.js';
import { claimedPath, type Drawing, type Drawn, noteText, writtenName } from './drawing.js';
import type { Destination } from './follow.js';
import { isSpacer, readLine } from './line.js';
import { isEllipsis, undress } from './names.js';
import { placementIn } from './placement.js';
import { Sketch } from './sketch.js';
import type { Stroke } from './stroke.js';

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
  const name = isKnown || isEllipsis(writtenName(drawn)) ? [] : [writtenName(drawn)];
  return [
    ...comments.map(({ body }) => body),
    [...name, ...noteText(drawn).slice(0, 1)].join(' '),
    ...noteText(drawn).slice(1),
  ]
    .join('\n')
    .trim();
}

/** Renames, moves or removes each missing entry, and touches nothing else. */
export function mendDrawing(
  drawing: Drawing,
  audit: Audit,
  destinations: ReadonlyMap<Drawn, Destination>,
  escape: (text: string) => string,
): Revision {
  const sketch = new Sketch(drawing, (drawn) => destinations.get(drawn)?.end ?? drawn.end);
  const revision: Revision = { lines: [], changes: [], dropped: [] };
  const entryOf = (drawn: Drawn): Drawn['entry'] => destinations.get(drawn)?.entry ?? drawn.entry;
  const homes = new Map<string, Stroke>([[drawing.root.path, sketch.top]]);
  for (const drawn of drawing.all) {
    const entry = entryOf(drawn);
    const stroke = sketch.strokeOf(drawn);
    stroke.isFolder = entry?.kind === 'folder';
    if (entry?.kind === 'folder' && (stroke.children.length > 0 || !homes.has(entry.path)))
      homes.set(entry.path, stroke);
  }

  const moves: [stroke: Stroke, home: Stroke][] = [];
  for (const drawn of audit.missing) {
    const destination = destinations.get(drawn);
    if (!destination || destination.evidence === 'folder') continue;
    const { entry } = destination;
    const stroke = sketch.strokeOf(drawn);
    const above = stroke.parent?.drawn;
    const parent = !above
      ? drawing.root
      : above.isHeading
        ? { path: above.folder }
        : entryOf(above);
    const folders = foldersUpFrom(parentOf(entry.path));
    // A line such as `src/a.ts` stays where it is for as long as its file stays in `src`.
    const stays =
      parent !== undefined &&
      parentOf(entry.path) === parentOf(drawn.path) &&
      parent.path === drawn.folder;
    const folder = stays
      ? drawn.folder
      : (folders.find((path) => homes.has(path)) ?? drawing.root.path);
    sketch.rewrite(stroke, { head: renamedHead(drawn, destination, folder, escape) });
    if (parent?.path !== folder) moves.push([stroke, homes.get(folder) ?? sketch.top]);
    revision.changes.push({
      kind: 'moved',
      path: shownPath({ ...entry, path: destination.from }),
      to: shownPath(entry),
      index: drawn.branch.line.index,
    });
  }
  for (const [stroke] of moves) sketch.erase(stroke);

  const isMissing = new Set(audit.missing);
  const gone = new Set<Drawn>();
  const drop = (drawn: Drawn, isInside: boolean): void => {
    gone.add(drawn);
    const note = wordsOf(drawn, sketch.strokeOf(drawn), isInside, isMissing.has(drawn));
    if (note !== '') revision.dropped.push({ path: claimedPath(drawn), note });
    if (isMissing.has(drawn))
      revision.changes.push({
        kind: 'removed',
        path: claimedPath(drawn),
        index: drawn.branch.line.index,
      });
    for (const child of drawn.children) if (!destinations.has(child)) drop(child, true);
  };
  for (const drawn of drawing.all) {
    if (!isMissing.has(drawn) || destinations.has(drawn) || gone.has(drawn)) continue;
    drop(drawn, false);
    sketch.erase(sketch.strokeOf(drawn));
  }

  const placement = memoize(placementIn);
  for (const [stroke, home] of moves) sketch.insert(stroke, home, placement(home)(stroke));
  revision.changes.sort((a, b) => (a.index ?? 0) - (b.index ?? 0));
  return { ...revision, lines: sketch.finish() };
}
