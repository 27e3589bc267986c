import { append, commonest, lazy, memoize } from '../../base/collections.js';
import { displayWidth } from '../../base/width.js';
import type { Item, Layout } from '../layout.js';
import { columnAt, type Line } from '../outline.js';
import type { Parent } from '../syntax.js';
import { type Conventions, conventionsOf, keptColumns } from './conventions.js';
import { isCorner, isSpacer, isSpacerText, readLine, withBar } from './line.js';

/** One entry of a drawing under edit. Its line is `guide + connector + head + tail`. */
export interface EditableLine {
  item?: Item;
  parent?: EditableLine;
  /** Spacers and comments above it. */
  above: string[];
  guide: string;
  connector: string;
  /** The icon and the name. */
  head: string;
  /** The gap and the note. */
  tail: string;
  continuation: string[];
  children: EditableLine[];
  isFolder: boolean;
  /**
   * The column of its note, if that is aligned. The note stays there as long as the name fits
   * before it.
   */
  column?: number;
  erased?: boolean;
}

export function newLine(head: string, isFolder: boolean): EditableLine {
  return {
    above: [],
    guide: '',
    connector: '',
    head,
    tail: '',
    continuation: [],
    children: [],
    isFolder,
  };
}

/** A drawing that can be edited entry by entry. Lines that no edit touches keep every byte. */
export class EditableLines {
  readonly conventions: Conventions;
  private readonly top = newLine('', true);
  /** The lines after the last entry. */
  below: string[];
  readonly byItem = new Map<Parent, EditableLine>();
  /**
   * For each folder whose entries changed, the entry that was last before the change, and its
   * connector.
   */
  private readonly formerLast = new Map<
    EditableLine,
    { target: EditableLine | undefined; connector: string }
  >();

  constructor(layout: Layout, endOf: (item: Item) => number = ({ end }) => end) {
    this.conventions = conventionsOf(layout);
    const columns = keptColumns(layout.all.map((item) => ({ item, end: endOf(item) })));
    const texts = (lines: readonly Line[]): string[] => lines.map(({ text }) => text);
    const { lines } = layout.outline;
    let next = 0;
    const add = (item: Item, parent: EditableLine): void => {
      const { line, continuation } = item.raw;
      const above = texts(lines.slice(next, line.index));
      next = (continuation.at(-1) ?? line).index + 1;
      const target: EditableLine = {
        item,
        parent,
        above,
        guide: line.margin + line.guide,
        connector: line.connector,
        head: line.body.slice(0, endOf(item)),
        tail: line.body.slice(endOf(item)),
        continuation: texts(lines.slice(line.index + 1, next)),
        children: [],
        isFolder: item.entry?.kind === 'folder',
        column: columns.get(item),
      };
      this.byItem.set(item, target);
      parent.children.push(target);
      for (const child of item.children) add(child, target);
    };
    for (const item of layout.top) add(item, this.top);
    this.below = texts(lines.slice(next));
  }

  /**
   * The line of an item. For `undefined`, it is an invisible line that is the parent of the top
   * level.
   */
  lineOf(item: Parent): EditableLine {
    return this.byItem.get(item) ?? this.top;
  }

  /** Changes the start of a line. An aligned note keeps its column for as long as the name fits. */
  rewrite(
    target: EditableLine,
    { guide = target.guide, connector = target.connector, head = target.head },
  ): void {
    const gap = /^\s*/.exec(target.tail)?.[0] ?? '';
    const column = displayWidth(target.guide + target.connector + target.head + gap);
    const width = displayWidth(guide + connector + head);
    if (target.column !== undefined)
      target.tail = ' '.repeat(Math.max(target.column - width, 1)) + target.tail.trimStart();
    const shift =
      target.tail.trim() === ''
        ? guide.length - target.guide.length
        : displayWidth(guide + connector + head + (/^\s*/.exec(target.tail)?.[0] ?? '')) - column;
    const moved = guide !== target.guide;
    target.continuation = target.continuation.map((text) => {
      const line = readLine(text, 0);
      if ((shift === 0 && !moved) || isSpacer(line)) return text;
      const bars = moved ? guide + line.guide.slice(target.guide.length) : line.guide;
      return (
        `${bars.trimEnd()} `.padEnd(columnAt(line, 0) - line.connector.length + shift) +
        line.connector +
        line.body
      );
    });
    Object.assign(target, { guide, connector, head });
  }

  /** Replaces the note of a line. Where notes are aligned, it takes their column. */
  setNote(target: EditableLine, tail: string, further: readonly Line[]): void {
    const width = displayWidth(target.guide + target.connector + target.head);
    const column = this.columnNear(target);
    const isPadded = column !== undefined && /^ +\S/.test(tail);
    target.tail = isPadded ? ' '.repeat(Math.max(column - width, 1)) + tail.trimStart() : tail;
    const bars =
      this.guideBelow(target) +
      (target.children.length > 0 && target.connector !== '' ? this.conventions.bar : '');
    target.continuation = further.map(
      (line) =>
        `${bars.trimEnd()} `.padEnd(columnAt(line, 0) - line.connector.length) +
        line.connector +
        line.body,
    );
  }

  /** The column of the notes among a line's siblings, else of those in the whole drawing. */
  private columnNear({ parent = this.top }: EditableLine): number | undefined {
    return this.columnIn(parent) ?? this.usualColumn();
  }

  private readonly columnIn = memoize(({ children }: EditableLine) =>
    commonest(children.flatMap(({ column }) => column ?? [])),
  );
  private readonly usualColumn = lazy(() =>
    commonest([...this.byItem.values()].flatMap(({ column }) => column ?? [])),
  );

  /** Aligns the notes under a newly added folder to one column, to the right of the longest name. */
  private alignBelow({ children }: EditableLine): void {
    const noted = children.filter(({ column }) => column !== undefined);
    const column = noted.reduce((most, line) => {
      const width = displayWidth(line.guide + line.connector + line.head);
      return Math.max(most, width < (line.column ?? 0) ? (line.column ?? 0) : width + 2);
    }, 0);
    for (const line of noted) this.rewrite(Object.assign(line, { column }), {});
  }

  /**
   * Remembers a folder's last entry before the first edit, so that `repairConnectors` can move its
   * `└──`.
   */
  private touch(parent: EditableLine): void {
    if (this.formerLast.has(parent)) return;
    const target = parent.children.findLast(({ connector }) => connector !== '');
    this.formerLast.set(parent, {
      target,
      connector: target?.connector ?? this.conventions.corner,
    });
  }

  /** Takes an entry out, with all below it. Comments above it stay where they are. */
  erase(target: EditableLine): void {
    const { parent } = target;
    if (!parent) return;
    this.touch(parent);
    const tombstone = { ...target, erased: true, children: [] };
    parent.children[parent.children.indexOf(target)] = tombstone;
    Object.assign(target, { parent: undefined, above: [] });
  }

  /** Draws `target` and its children in `parent`, before `next` or else at the end. */
  insert(target: EditableLine, parent: EditableLine, next?: EditableLine): void {
    this.touch(parent);
    const siblings = parent.children;
    const model =
      siblings.findLast((sibling) => sibling.isFolder === target.isFolder) ?? siblings.at(-1);
    const like = model?.connector ?? this.conventions.tee;
    const connector = isCorner(like) ? this.conventions.tee.charAt(0) + like.slice(1) : like;
    this.rewrite(target, { guide: model?.guide ?? this.guideBelow(parent), connector });
    siblings.splice(next ? siblings.lastIndexOf(next) : siblings.length, 0, target);
    target.parent = parent;

    const children = target.children.filter(({ erased }) => !erased);
    target.children = [];
    this.formerLast.delete(target);
    for (const child of children) {
      this.insert(child, target);
      child.above = child.above.map((text) =>
        (
          child.guide + (isSpacerText(text) ? this.conventions.bar : readLine(text, 0).body)
        ).trimEnd(),
      );
    }
    if (connector !== '') this.setConnector(target, connector);
  }

  private guideBelow({ guide, connector }: EditableLine): string {
    const step = this.conventions.stepBelow(connector !== '');
    if (connector === '') return guide + step;
    return (
      guide + withBar(`${step}x`, 0, isCorner(connector) ? ' ' : this.conventions.bar).slice(0, -1)
    );
  }

  /** Switches a connector between `├` and `└`, and draws or clears the bar below it to match. */
  private setConnector(target: EditableLine, like: string): void {
    target.connector = like.charAt(0) + target.connector.slice(1);
    const at = target.guide.length;
    const bar = isCorner(like) ? ' ' : this.conventions.bar;
    const repair = (text: string): string => withBar(text, at, bar);
    const repairBelow = (parent: EditableLine): void => {
      parent.continuation = parent.continuation.map(repair);
      for (const child of parent.children) {
        child.above = child.above.map(repair);
        child.guide = repair(`${child.guide}x`).slice(0, -1);
        repairBelow(child);
      }
    };
    repairBelow(target);
  }

  private repairConnectors(): void {
    const { tee } = this.conventions;
    for (const [parent, former] of this.formerLast) {
      const live = parent.children.filter(({ erased, connector }) => !erased && connector !== '');
      const last = live.at(-1);
      if (!last || last === former.target || !isCorner(former.connector) || isCorner(tee)) continue;
      if (former.target && live.includes(former.target)) this.setConnector(former.target, tee);
      this.setConnector(last, former.connector);
    }
  }

  finish(): string[] {
    this.repairConnectors();
    for (const line of this.byItem.values()) if (!line.item) this.alignBelow(line);
    const lines: string[] = [];
    const write = ({ children }: EditableLine): void => {
      const coming = children.filter(({ erased }) => !erased).reverse();
      for (const target of children) {
        if (target.erased) {
          // The blank line above a removed entry stays only if another entry follows that has none
          // above it.
          const isNeeded = coming.at(-1)?.above.some(isSpacerText) === false;
          append(
            lines,
            target.above.filter((text) => isNeeded || !isSpacerText(text)),
          );
          continue;
        }
        coming.pop();
        const { above, guide, connector, head, tail, continuation } = target;
        append(lines, [...above, guide + connector + head + tail, ...continuation]);
        write(target);
      }
    };
    write(this.top);
    return [...lines, ...this.below];
  }
}
