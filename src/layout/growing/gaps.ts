import { composed } from '../../base/bytes.js';
import { groupBy, memoize } from '../../base/collections.js';
import { foldersUpFrom, isInside, parentOf, pathBelow, stemOf } from '../../base/paths.js';
import type { Entry } from '../../repository/source.js';
import { selectWalk } from '../../select/select.js';
import type { Selection, TreeNode } from '../../select/selection.js';
import { remembered } from '../../select/walk.js';
import { compileWildcards } from '../../select/wildcard.js';
import { type Item, type Layout, textAfterName, writtenName } from '../layout.js';
import { isEllipsis, likeliestPath, namesMore, placeholderWildcard } from '../reading/names.js';

/** With more placeholders than this, a folder's lines are taken to stand for everything in it. */
const MOST_PLACEHOLDERS = 100;

/**
 * Makes a test of whether a name is covered by a line such as `*.py`, `<name>.ts` or `a.c, a.h`.
 * Returns nothing if every name is, as with `...`.
 */
function coverage(lines: readonly Item[]): ((name: string) => boolean) | undefined {
  const leavesRestOpen = (item: Item): boolean =>
    !item.isLabel &&
    ((!item.entry && isEllipsis(item.raw.line.body)) ||
      (/\d/.test(writtenName(item)) && namesMore(writtenName(item), textAfterName(item))));
  if (lines.some(leavesRestOpen)) return undefined;
  const unmatched = lines.filter(({ entry }) => !entry);
  const wildcards = unmatched.flatMap(
    (item) => placeholderWildcard(writtenName(item).split('/', 1)[0] ?? '') ?? [],
  );
  if (wildcards.length > MOST_PLACEHOLDERS) return undefined;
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

/** A folder whose contents are drawn, and what that drawing lacks. */
export interface Gap {
  folder: string;
  lines: readonly Item[];
  /** The parent of those lines. Their names are relative to the folder `from`. */
  parent?: Item;
  from: string;
  /** Its entries that no line names or covers. */
  lacking: Entry[];
}

/** Makes a function that lists a folder as the tree would show it. A dotfolder that the author drew is shown like any other. */
function lister(selection: Selection, drawn: ReadonlySet<string>): (folder: string) => Entry[] {
  const { root, options, judge } = selection;
  const walk = remembered(
    selectWalk({
      ...selection,
      options: { ...options, condense: false },
      judge: (entry) => judge(entry) ?? (drawn.has(composed(entry.path)) ? 'show' : undefined),
    }),
  );
  const nodesIn: (folder: string) => Map<string, TreeNode> = memoize((folder) => {
    const isBelow = isInside(root.path, folder);
    const node = isBelow
      ? nodesIn(parentOf(folder)).get(folder)
      : folder === root.path && walk.root;
    const depth = isBelow ? pathBelow(root.path, folder).split('/').length : 0;
    return new Map(
      (node ? walk.childrenOf(node, depth) : []).map((child) => [child.entry.path, child]),
    );
  });
  return (folder) => [...nodesIn(folder).values()].map(({ entry }) => entry);
}

/** The folders whose contents a layout draws, except those with a line such as `...`. */
export function gapsOf(
  { top, all, outline, root }: Layout,
  selection: Selection,
): { gaps: Gap[]; entriesOf: (folder: string) => Entry[] } {
  // A line such as `src/api/a.ts` also counts as drawing `src` and `src/api`.
  const drawn = new Set(all.flatMap(({ path }) => foldersUpFrom(composed(path))));
  const entriesOf = lister(selection, new Set(drawn));
  const gaps: Gap[] = [];

  function open(folder: string, lines: readonly Item[], parent?: Item, from = folder): void {
    const isCovered = coverage(lines);
    if (!isCovered) return;
    const lacking = entriesOf(folder).filter(
      ({ path, name }) => !drawn.has(composed(path)) && !isCovered(name),
    );
    for (const { path } of lacking) drawn.add(composed(path));
    gaps.push({ folder, lines, parent, from, lacking });
  }

  if (outline.isFlat) {
    // A folder is open here if some line names an entry of it.
    const rows = top.filter(({ isLabel }) => !isLabel);
    for (const [folder, lines] of groupBy(rows, ({ path }) => parentOf(path)))
      if (lines.some(({ entry }) => entry)) open(folder, lines, undefined, root.path);
    return { gaps, entriesOf };
  }
  // A drawing with `src/` and `docs/` as separate roots does not claim to list the folder that holds
  // them.
  const standAlone =
    top.every(({ raw }) => raw.line.connector === '') && (outline.connected || top.length === 1);
  if (!standAlone && !top.some(({ isLabel, children }) => isLabel && children.length > 0))
    open(root.path, top);
  for (const item of all) {
    const { entry, children } = item;
    if (entry?.kind === 'folder' && children.length > 0 && !children[0]?.isLabel)
      open(entry.path, children, item);
  }
  return { gaps, entriesOf };
}
