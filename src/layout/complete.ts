import { type TreeNode, visitNodes } from '../select/node.js';
import { compileWildcards } from '../select/wildcard.js';
import { composed } from '../base/bytes.js';
import { foldersUpFrom, stemOf } from '../base/paths.js';
import { visibleName } from '../base/visible.js';
import { type Change, type Revision, shownPath } from './changes.js';
import { type Drawing, type Drawn, textAfterName, writtenName } from './layout.js';
import { isEllipsis, likeliestPath, namesMore, standInWildcard } from './names.js';
import { placementIn } from './drawing/placement.js';
import { Sketch } from './drawing/editor.js';
import { newStroke, type Stroke } from './drawing/editable-line.js';

/** With more placeholders than this, a folder's lines are taken to stand for everything in it. */
const MOST_STAND_INS = 100;

/** Whether the lines drawn in a folder already speak for a name that none of them spells. */
function coverage(lines: readonly Drawn[]): (name: string) => boolean {
  const leavesRestOpen = (drawn: Drawn): boolean =>
    !drawn.isLabel &&
    ((!drawn.entry && isEllipsis(drawn.branch.line.body)) ||
      (/\d/.test(writtenName(drawn)) && namesMore(writtenName(drawn), textAfterName(drawn))));
  if (lines.some(leavesRestOpen)) return () => true;
  const unmatched = lines.filter(({ entry }) => !entry);
  const wildcards = unmatched.flatMap(
    (drawn) => standInWildcard(writtenName(drawn).split('/', 1)[0] ?? '') ?? [],
  );
  if (wildcards.length > MOST_STAND_INS) return () => true;
  const matchesStandIn = compileWildcards(
    wildcards.map((wildcard) => wildcard.replace(/[[\]|\\]/g, '?')),
  );
  const listed = lines.filter(
    (drawn) => !drawn.entry || namesMore(writtenName(drawn), textAfterName(drawn)),
  );
  const words = new Set(
    listed.flatMap(({ branch }) => branch.line.body.toLowerCase().split(/[\s,，、/]+/)),
  );
  const stems = new Set(unmatched.map((drawn) => likeliestPath(writtenName(drawn)).toLowerCase()));
  return (name) =>
    matchesStandIn(name, true) ||
    words.has(name.toLowerCase()) ||
    stems.has(stemOf(name).toLowerCase());
}

/** Adds what `tree` has and the open folders of the drawing lack, but for the paths in `skipped`. */
export function completeDrawing(
  drawing: Drawing,
  tree: TreeNode,
  escape: (text: string) => string,
  skipped: ReadonlySet<string> = new Set(),
): Revision {
  const sketch = new Sketch(drawing);
  const changes: Change[] = [];
  const nodes = new Map([[tree.entry.path, tree]]);
  visitNodes(tree, (node) => nodes.set(node.entry.path, node));
  // A compound path speaks for the folders on its way.
  const drawnPaths = new Set(drawing.all.flatMap(({ path }) => foldersUpFrom(composed(path))));

  function fill(folder: string, lines: readonly Drawn[], parent: Stroke): void {
    const isCovered = coverage(lines);
    const placement = placementIn(parent);
    for (const { entry, isFolder } of nodes.get(folder)?.children ?? []) {
      if (
        drawnPaths.has(composed(entry.path)) ||
        isCovered(entry.name) ||
        skipped.has(shownPath(entry))
      )
        continue;
      const { icon, before, after } = isFolder ? sketch.habits.folder : sketch.habits.file;
      const head = icon + before + escape(visibleName(entry.name)) + after;
      const stroke = newStroke(head, isFolder);
      sketch.insert(stroke, parent, placement(stroke));
      drawnPaths.add(composed(entry.path));
      changes.push({ kind: 'added', path: shownPath(entry) });
    }
  }

  const { top, outline } = drawing;
  // Roots that stand by themselves make no claim about what lies beside them.
  const standAlone =
    top.every(({ branch }) => branch.line.connector === '') &&
    (outline.connected || top.length === 1);
  if (!standAlone && !top.some(({ isLabel, children }) => isLabel && children.length > 0))
    fill(drawing.root.path, top, sketch.top);
  for (const drawn of drawing.all) {
    const { entry, children } = drawn;
    if (entry?.kind === 'folder' && children.length > 0 && !children[0]?.isLabel)
      fill(entry.path, children, sketch.strokeOf(drawn));
  }
  return { lines: sketch.finish(), changes, dropped: [] };
}
