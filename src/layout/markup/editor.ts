import { commonest, groupBy, memoize } from '../../base/collections.js';
import { isBlank } from '../../base/lines.js';
import { baseName, isInside, parentOf, pathBelow } from '../../base/paths.js';
import { visibleName } from '../../base/visible.js';
import { escapeMarkdown } from '../../markdown/markup.js';
import { shownPath } from '../changes.js';
import type { Destination } from '../following/follow.js';
import { endsInSlash, type Item, type Layout } from '../layout.js';
import { likeliestPath, splitName } from '../reading/names.js';
import { placementAmong } from '../editing/placement.js';
import { prefixesOf } from '../reading/prefixes.js';
import { isStartOf, respelled } from '../editing/spelling.js';
import type { Editor, Parent } from '../syntax.js';
import { relinked, renamedHead, type Site, spellsPath, headAsModel } from './name.js';

/** A list item or a table row under edit. Its first line is `lead + head + tail`. */
export interface MarkupItem {
  item?: Item;
  /** Blank lines, and any text of the parent's, between it and what comes before. */
  above: string[];
  lead: string;
  /** The name, with its markup. */
  head: string;
  tail: string;
  /** Its further lines, before its children and after them. */
  rest: string[];
  after: string[];
  children: MarkupItem[];
  path: string;
  isFolder: boolean;
}

/** What differs between editing a list and editing a table. */
export interface Shape {
  /** Builds the editable items, under an invisible item that stands for the top level. */
  partsOf(layout: Layout, endOf: (item: Item) => number): MarkupItem;
  escape(head: string): string;
  /**
   * Gives `moved` the bullet and the indentation of its new place, copying them from `sibling` if
   * there is one.
   */
  fit(moved: MarkupItem, parent: MarkupItem, sibling: MarkupItem | undefined): void;
  /** The text around the name for a new line that is formatted like `model`, and has no note. */
  blank(model: MarkupItem): Pick<MarkupItem, 'lead' | 'tail'>;
  describe(target: MarkupItem, markdown: string): void;
  copyNote(target: MarkupItem, other: Item): void;
  joinNotes(target: MarkupItem, other: MarkupItem): void;
  /**
   * Takes the cells that only `other` changed since `base`. False if both sides changed the same
   * cell.
   */
  mergeNote?: (target: MarkupItem, other: Item, base: Item) => boolean;
  /**
   * When a row is removed, copies its leading cells into the blank ones of the next row, which
   * meant "same as above".
   */
  handDown?(gone: MarkupItem, next: MarkupItem): void;
  /** Renumbers the children of `parent` after an edit. */
  settle?(parent: MarkupItem): void;
  tidy(lines: string[]): string[];
}

/** The colon in `**web:**`, which introduces the note from inside the name's markup. */
export const INNER_COLON = /[:：](?=(?:\*\*|<\/(?:b|strong)>)$)/;

export function emptyItem(fields: Partial<MarkupItem>): MarkupItem {
  return {
    above: [],
    lead: '',
    head: '',
    tail: '',
    rest: [],
    after: [],
    children: [],
    path: '',
    isFolder: false,
    ...fields,
  };
}

/** Joins two notes. If one starts with the other, only the longer is kept. */
export function joinedText(ours: string, theirs: string): string {
  if (isStartOf(ours.trim(), theirs.trim())) return ours;
  return isStartOf(theirs.trim(), ours.trim()) ? theirs : `${ours.trimEnd()} ${theirs.trimStart()}`;
}

function everyIn({ children }: MarkupItem): MarkupItem[] {
  return children.flatMap((child) => [child, ...everyIn(child)]);
}

function linesIn({ rest, children, after }: MarkupItem): string[] {
  const inner = children.flatMap((child) => [
    ...child.above,
    child.lead + child.head + child.tail,
    ...linesIn(child),
  ]);
  return [...rest, ...inner, ...after];
}

export function markupEditor(
  layout: Layout,
  destinations: ReadonlyMap<Item, Destination>,
  shape: Shape,
  site: Site,
): Editor {
  const top = shape.partsOf(layout, (item) => destinations.get(item)?.end ?? item.end);
  const all = everyIn(top);
  const byItem = new Map<Parent, MarkupItem>(all.map((part) => [part.item, part]));
  const partOf = (item: Parent): MarkupItem => byItem.get(item) ?? top;
  const models = groupBy(
    all.filter(({ item }) => item?.entry && !item.isLabel),
    ({ isFolder }) => isFolder,
  );
  const slash = models.get(true)?.every(({ item }) => item && !endsInSlash(item)) ? '' : '/';
  const spacing = memoize(({ children }: MarkupItem) =>
    commonest(children.slice(1).map(({ above }) => above.includes(''))),
  );
  const placement = memoize((parent: MarkupItem) =>
    memoize((folder: string) => {
      const siblings = parent.children.filter(
        ({ path }) => !layout.outline.isFlat || parentOf(path) === folder,
      );
      const before = placementAmong(siblings, ({ path, isFolder }) => ({
        name: baseName(path),
        isFolder,
      }));
      // In a flat layout, a new row goes after the last row of its folder, unless the sort order gives
      // it a place.
      const last = parent.children.findLastIndex(
        ({ path }) => path === folder || isInside(folder, path),
      );
      const next = layout.outline.isFlat && last >= 0 ? parent.children[last + 1] : undefined;
      return (part: MarkupItem) => before(part) ?? next;
    }),
  );

  function insert(
    part: MarkupItem,
    parent: MarkupItem,
    next = placement(parent)(parentOf(part.path))(part),
  ): void {
    const { children } = parent;
    const at = next && children.includes(next) ? children.indexOf(next) : children.length;
    const gap = (spacing(parent) ?? spacing(top)) ? [''] : [];
    shape.fit(part, parent, children[0]);
    part.above = gap;
    if (at === 0 && next) [part.above, next.above] = [next.above, gap];
    children.splice(at, 0, part);
  }

  function remove(item: Item): void {
    const [part, parent] = [partOf(item), partOf(item.parent)];
    const at = parent.children.indexOf(part);
    if (at < 0) return;
    parent.children.splice(at, 1);
    const next = parent.children[at];
    if (next) shape.handDown?.(part, next);
    const hasText = !part.above.every(isBlank);
    if (next && (hasText || at === 0))
      next.above = [...part.above, ...(next.above.every(isBlank) ? [] : next.above)];
    else if (hasText) parent.after.unshift(part.above.join('\n').trimEnd());
  }

  function merge(ours: MarkupItem, theirs: MarkupItem): void {
    const keyOf = ({ item, path, head, tail }: MarkupItem): string =>
      item?.entry ? path : `\0${head}${tail}`;
    const unmatched = groupBy(ours.children.toReversed(), keyOf);
    const onlyTheirs: MarkupItem[] = [];
    for (const child of theirs.children) {
      const match = unmatched.get(keyOf(child))?.pop();
      if (!match) onlyTheirs.push(child);
      else {
        for (const part of onlyTheirs.splice(0)) insert(part, ours, match);
        shape.joinNotes(match, child);
        merge(match, child);
      }
    }
    for (const part of onlyTheirs) insert(part, ours, ours);
  }

  return {
    rename(item, destination, folder) {
      const part = partOf(item);
      const { entry } = destination;
      const { target } = item.raw.name ?? {};
      function respell(text: string): string {
        if (target !== undefined && !spellsPath(text, target)) return text;
        // A link's text may be only the file's name, as in `[a.ts](src/a.ts)`. Then it stays that
        // short.
        const isShort = target !== undefined && !likeliestPath(text).includes('/');
        const { before, path, after } = respelled(
          text,
          item,
          destination,
          isShort ? parentOf(entry.path) : folder,
          slash,
        );
        return before + path + after;
      }
      const head = shape.escape(renamedHead(part.head, item.path, entry, respell, site));
      const relink = (text: string): string => relinked(text, item.path, entry, site);
      Object.assign(part, {
        lead: relink(part.lead),
        tail: relink(part.tail),
        rest: part.rest.map(relink),
      });
      Object.assign(part, { head, path: entry.path, isFolder: entry.kind === 'folder' });
    },
    remove,
    insert(item, parent) {
      insert(partOf(item), partOf(parent));
    },
    add(entry, parent, folder) {
      const isFolder = entry.kind === 'folder';
      const [model = all[0] ?? top] = models.get(isFolder) ?? models.get(!isFolder) ?? [];
      const name = visibleName(pathBelow(folder, entry.path)) + (isFolder ? slash : '');
      const head = renamedHead(
        headAsModel(model.head, site),
        model.path,
        entry,
        (text) => splitName(text).before + name,
        site,
      );
      const icon = model.isFolder === isFolder ? '' : prefixesOf(head).icon;
      const part = emptyItem({
        ...shape.blank(model),
        head: shape.escape(head.slice(icon.length).replace(INNER_COLON, '')),
        path: entry.path,
        isFolder,
      });
      byItem.set(entry, part);
      insert(part, partOf(parent));
    },
    setNote(item, note) {
      if (typeof note !== 'string') shape.copyNote(partOf(item), note);
      else {
        site.check(note);
        shape.describe(partOf(item), escapeMarkdown(note));
      }
    },
    mergeNote: (item, other, base) => shape.mergeNote?.(partOf(item), other, base) ?? false,
    joinNotes(item, other) {
      shape.joinNotes(partOf(item), partOf(other));
    },
    commentsAbove: (item) =>
      partOf(item)
        .above.filter((line) => !isBlank(line))
        .map((line) => line.trim()),
    merge(theirs) {
      const other = shape.partsOf(theirs, ({ end }) => end);
      const [known, said] = [top, other].map((side) =>
        everyIn(side).flatMap(({ above }) => above),
      ) as [string[], string[]];
      const lost = said.filter((line) => !isBlank(line) && !known.includes(line));
      merge(top, other);
      return lost.map((line) => ({ path: shownPath(layout.root), note: line.trim() }));
    },
    finish() {
      for (const parent of [top, ...everyIn(top)]) shape.settle?.(parent);
      return shape.tidy(linesIn(top).flatMap((line) => line.split('\n')));
    },
  };
}
