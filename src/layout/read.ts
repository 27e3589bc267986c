import { groupBy, only } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { lazy, memoize } from '../base/memoize.js';
import type { Entry, Source } from '../repository/source.js';
import { type Drawing, type Drawn, textAfterName, writtenName } from './layout.js';
import { asLabel, isLabel } from './label.js';
import { looksLikePath, standInWildcard } from './names.js';
import type { Branch, Outline } from './drawing/reader.js';
import { labelText, Resolver } from './name-reader.js';

/** `Backend` over files that lie right here is a heading, where `backend` would be a folder that is gone. */
function isHeading(resolver: Resolver, drawn: Drawn): boolean {
  const { entry, branch, folder } = drawn;
  const name = writtenName(drawn);
  if (entry || !/^[^a-z\d._]|\s/.test(name) || looksLikePath(name) || standInWildcard(name))
    return false;
  return resolver.countFound(branch.children, folder) * 2 >= branch.children.length;
}

/** In `|   name`, the bar may be the line's own connector, which puts it in the folder `above`. */
function readHereOrAbove(
  resolver: Resolver,
  branch: Branch,
  folder: string,
  above?: string,
): Drawn {
  const drawn = resolver.read(branch, folder);
  const { connector, guide } = branch.line;
  if (drawn.entry || above === undefined || connector !== '' || !/\| +$/.test(guide)) return drawn;
  const outer = resolver.read(branch, above);
  return outer.entry ? outer : drawn;
}

/** Children hang from a folder, so neither from a file nor from the `a` of `a - b/`. */
function cannotHoldItsChildren(drawn: Drawn): boolean {
  const isStartOfFolder =
    /^ - \S+\/(?:\s|$)/.test(textAfterName(drawn)) && !writtenName(drawn).endsWith('/');
  return drawn.branch.children.length > 0 && (drawn.entry?.kind === 'file' || isStartOfFolder);
}

/**
 * Once `a - b.txt` is gone, its line reads as `a` with a note. Where that cannot be right, because
 * `a` has a better line or could not hold the children, it is taken as the longer name.
 */
function withGoneNames(resolver: Resolver, siblings: Drawn[]): Drawn[] {
  const claims = lazy(() => groupBy(siblings, ({ path }) => path));
  const bestLineFor = memoize((path: string) => {
    const lines = claims().get(path) ?? [];
    return only(lines) ?? lines.find((line) => !resolver.longerName(line)) ?? lines[0];
  });
  return siblings.map((drawn) => {
    const isDoubtful =
      drawn.entry &&
      textAfterName(drawn) !== '' &&
      (bestLineFor(drawn.path) !== drawn || cannotHoldItsChildren(drawn));
    return (isDoubtful && resolver.longerName(drawn)) || drawn;
  });
}

/** `above` is the folder around `folder` in the drawing. */
function readFolder(
  resolver: Resolver,
  branches: readonly Branch[],
  folder: string,
  above?: string,
): Drawn[] {
  const siblings = withGoneNames(
    resolver,
    branches.map((branch) => readHereOrAbove(resolver, branch, folder, above)),
  );
  for (const drawn of siblings.filter(({ branch }) => branch.children.length > 0)) {
    drawn.isHeading = isHeading(resolver, drawn);
    const inside = drawn.isHeading ? drawn.folder : drawn.path;
    drawn.children = readFolder(resolver, drawn.branch.children, inside, drawn.folder);
  }
  return siblings;
}

function readNested(
  resolver: Resolver,
  branches: readonly Branch[],
  known?: string,
  belowLabel = false,
): Drawn[] {
  const root = resolver.root.path;
  const candidate =
    (known ? undefined : branches.find(({ children }) => children.length > 0)) ?? branches[0];
  if (!candidate || !(known || isLabel(resolver, candidate, branches, belowLabel)))
    return readFolder(resolver, branches, root);
  const label = asLabel(resolver, candidate, known);
  const inner = resolver.under(label);
  // `.`, then the repository's name, then its files.
  const mayNest = !belowLabel && labelText(label) === '' && candidate.children.length === 1;
  label.children = mayNest
    ? readNested(inner, candidate.children, undefined, true)
    : readFolder(inner, candidate.children, root);
  const at = branches.indexOf(candidate);
  return [
    ...readFolder(inner, branches.slice(0, at), root),
    label,
    ...readFolder(inner, branches.slice(at + 1), root),
  ];
}

/** Without indentation, each name belongs to the innermost open folder that has it. */
function readFlat(
  outer: Resolver,
  branches: readonly Branch[],
  known: string | undefined,
): Drawn[] {
  const [first] = branches;
  const root = outer.root.path;
  const hasLabel = first && known !== '' && (known !== undefined || !outer.read(first, root).entry);
  const label = hasLabel ? asLabel(outer, first, known) : undefined;
  const resolver = label ? outer.under(label) : outer;
  const top = { path: root, children: label?.children ?? [] };
  const open = [top];
  const claimed = new Set<string>();
  const isNew = ({ entry }: Drawn): boolean => entry !== undefined && !claimed.has(entry.path);
  for (const branch of branches.slice(label ? 1 : 0)) {
    const level = open.findLastIndex(({ path }) => isNew(resolver.read(branch, path)));
    if (level >= 0) open.length = level + 1;
    const parent = open.at(-1) ?? top;
    const drawn =
      level >= 0 ? resolver.read(branch, parent.path) : resolver.guess(branch, parent.path);
    parent.children.push(drawn);
    claimed.add(drawn.path);
    if (writtenName(drawn).endsWith('/') && open.length < limits.depth) open.push(drawn);
  }
  return label ? [label] : top.children;
}

function inLineOrder(top: readonly Drawn[], all: Drawn[] = []): Drawn[] {
  for (const drawn of top) {
    all.push(drawn);
    inLineOrder(drawn.children, all);
  }
  return all;
}

/** What is known of a drawing that we generated. */
export interface Expectation {
  /** The text of its first line; empty if it has no root line. */
  label?: string;
  flat?: boolean;
}

/** Works out which entry below `root` each line of a drawing names. */
export function readDrawing(
  outline: Outline,
  source: Source,
  root: Entry,
  { label, flat }: Expectation = {},
): Drawing {
  const top = (flat ? readFlat : readNested)(new Resolver(source, root), outline.top, label);
  return { outline, root, top, all: inLineOrder(top) };
}
