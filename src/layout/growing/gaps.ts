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

/** Whether the lines drawn in a folder already speak for a name that none of them spells. Nothing if they speak for all. */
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

/** A folder that is drawn open. */
export interface Gap {
  folder: string;
  lines: readonly Item[];
  /** The line that those stand under, and the folder that their names start from. */
  parent?: Item;
  from: string;
  /** Its entries for which no line speaks. */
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

/** The open folders of a layout, but for those whose lines leave the rest open, as `...` does. */
export function gapsOf(
  { top, all, outline, root }: Layout,
  selection: Selection,
): { gaps: Gap[]; entriesOf: (folder: string) => Entry[] } {
  // A compound path speaks for the folders on its way.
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
  // Roots that stand by themselves make no claim about what lies beside them.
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
