import { composed } from '../../base/bytes.js';
import { groupBy } from '../../base/collections.js';
import { foldersUpFrom, parentOf, stemOf } from '../../base/paths.js';
import { selectTree } from '../../select/select.js';
import { type Selection, type TreeNode, visitNodes } from '../../select/selection.js';
import { compileWildcards } from '../../select/wildcard.js';
import { type Change, type Revision, shownPath } from '../changes.js';
import { type Item, type Layout, textAfterName, writtenName } from '../layout.js';
import { isEllipsis, likeliestPath, namesMore, placeholderWildcard } from '../reading/names.js';
import type { Syntax } from '../syntax.js';

/** With more placeholders than this, a folder's lines are taken to stand for everything in it. */
const MOST_PLACEHOLDERS = 100;

/** Whether the lines drawn in a folder already speak for a name that none of them spells. */
function coverage(lines: readonly Item[]): (name: string) => boolean {
  const leavesRestOpen = (item: Item): boolean =>
    !item.isLabel &&
    ((!item.entry && isEllipsis(item.raw.line.body)) ||
      (/\d/.test(writtenName(item)) && namesMore(writtenName(item), textAfterName(item))));
  if (lines.some(leavesRestOpen)) return () => true;
  const unmatched = lines.filter(({ entry }) => !entry);
  const wildcards = unmatched.flatMap(
    (item) => placeholderWildcard(writtenName(item).split('/', 1)[0] ?? '') ?? [],
  );
  if (wildcards.length > MOST_PLACEHOLDERS) return () => true;
  const matchesPlaceholder = compileWildcards(
    wildcards.map((wildcard) => wildcard.replace(/[[\]|\\]/g, '?')),
  );
  const listed = lines.filter(
    (item) => !item.entry || namesMore(writtenName(item), textAfterName(item)),
  );
  const words = new Set(
    listed.flatMap(({ raw }) => raw.line.body.toLowerCase().split(/[\s,，、/]+/)),
  );
  const stems = new Set(unmatched.map((item) => likeliestPath(writtenName(item)).toLowerCase()));
  return (name) =>
    matchesPlaceholder(name, true) ||
    words.has(name.toLowerCase()) ||
    stems.has(stemOf(name).toLowerCase());
}

/** Adds what `tree` has and the open folders of the drawing lack, but for the paths in `skipped`. */
export function completeLayout(
  layout: Layout,
  tree: TreeNode,
  syntax: Syntax,
  skipped: ReadonlySet<string> = new Set(),
): Revision {
  const editor = syntax.edit(layout);
  const changes: Change[] = [];
  const nodes = new Map([[tree.entry.path, tree]]);
  visitNodes(tree, (node) => nodes.set(node.entry.path, node));
  // A compound path speaks for the folders on its way.
  const drawnPaths = new Set(layout.all.flatMap(({ path }) => foldersUpFrom(composed(path))));

  /** `from` is the folder that the names of these lines start from. */
  function fill(folder: string, lines: readonly Item[], parent?: Item, from = folder): void {
    const isCovered = coverage(lines);

    for (const { entry } of nodes.get(folder)?.children ?? []) {
      if (
        drawnPaths.has(composed(entry.path)) ||
        isCovered(entry.name) ||
        skipped.has(shownPath(entry))
      )
        continue;
      editor.add(entry, parent, from);
      drawnPaths.add(composed(entry.path));
      changes.push({ kind: 'added', path: shownPath(entry) });
    }
  }

  const { top, outline } = layout;
  if (outline.isFlat) {
    // A folder is open here if some line names an entry of it.
    for (const [folder, lines] of groupBy(
      top.filter(({ isLabel }) => !isLabel),
      ({ path }) => parentOf(path),
    ))
      if (lines.some(({ entry }) => entry)) fill(folder, lines, undefined, layout.root.path);
    return { lines: editor.finish(), changes, dropped: [] };
  }
  // Roots that stand by themselves make no claim about what lies beside them.
  const standAlone =
    top.every(({ raw }) => raw.line.connector === '') && (outline.connected || top.length === 1);
  if (!standAlone && !top.some(({ isLabel, children }) => isLabel && children.length > 0))
    fill(layout.root.path, top);
  for (const item of layout.all) {
    const { entry, children } = item;
    if (entry?.kind === 'folder' && children.length > 0 && !children[0]?.isLabel)
      fill(entry.path, children, item);
  }
  return { lines: editor.finish(), changes, dropped: [] };
}

/** What `--complete` draws from. A dotfolder that the author drew open is shown like any other. */
export function treeToComplete({ all }: Layout, selection: Selection): TreeNode {
  const drawn = new Set(all.flatMap(({ path }) => foldersUpFrom(path)));
  return selectTree({
    ...selection,
    options: { ...selection.options, condense: false },
    judge: (entry) => selection.judge(entry) ?? (drawn.has(entry.path) ? 'show' : undefined),
  });
}
