import { append } from '../../base/collections.js';
import { displayWidth } from '../../base/width.js';
import type { Drawing, Drawn } from '../layout.js';
import { alignedNotes, type Habits, habitsOf } from './conventions.js';
import {
  columnAt,
  isCorner,
  isSpacer,
  isSpacerText,
  type Line,
  readLine,
  withBar,
} from './line.js';
import { newStroke, type Stroke } from './editable-line.js';

/** A drawing that can be edited entry by entry. Lines that no edit touches keep every byte. */
export class Sketch {
  readonly habits: Habits;
  readonly top = newStroke('', true);
  /** The lines after the last entry. */
  below: string[];
  private readonly strokes = new Map<Drawn, Stroke>();
  private readonly aligned: Set<Drawn>;
  /** For each folder whose entries changed, the last one before that. */
  private readonly formerLast = new Map<
    Stroke,
    { stroke: Stroke | undefined; connector: string }
  >();

  constructor(drawing: Drawing, endOf: (drawn: Drawn) => number = ({ end }) => end) {
    this.habits = habitsOf(drawing);
    this.aligned = alignedNotes(drawing.all.map((drawn) => ({ drawn, end: endOf(drawn) })));
    const texts = (lines: readonly Line[]): string[] => lines.map(({ text }) => text);
    const { lines } = drawing.outline;
    let next = 0;
    const add = (drawn: Drawn, parent: Stroke): void => {
      const { line, continuation } = drawn.branch;
      const above = texts(lines.slice(next, line.index));
      next = (continuation.at(-1) ?? line).index + 1;
      const stroke: Stroke = {
        drawn,
        parent,
        above,
        guide: line.margin + line.guide,
        connector: line.connector,
        head: line.body.slice(0, endOf(drawn)),
        tail: line.body.slice(endOf(drawn)),
        continuation: texts(lines.slice(line.index + 1, next)),
        children: [],
        isFolder: drawn.entry?.kind === 'folder',
      };
      this.strokes.set(drawn, stroke);
      parent.children.push(stroke);
      for (const child of drawn.children) add(child, stroke);
    };
    for (const drawn of drawing.top) add(drawn, this.top);
    this.below = texts(lines.slice(next));
  }

  strokeOf(drawn: Drawn): Stroke {
    return this.strokes.get(drawn) as Stroke;
  }

  /** Changes the start of a line. An aligned note keeps its column for as long as the name fits. */
  rewrite(
    stroke: Stroke,
    { guide = stroke.guide, connector = stroke.connector, head = stroke.head },
  ): void {
    const gap = /^\s*/.exec(stroke.tail)?.[0] ?? '';
    const column = displayWidth(stroke.guide + stroke.connector + stroke.head + gap);
    const width = displayWidth(guide + connector + head);
    if (stroke.drawn && this.aligned.has(stroke.drawn)) {
      stroke.tail = ' '.repeat(Math.max(column - width, 1)) + stroke.tail.trimStart();
    }
    const shift =
      stroke.tail.trim() === ''
        ? guide.length - stroke.guide.length
        : displayWidth(guide + connector + head + (/^\s*/.exec(stroke.tail)?.[0] ?? '')) - column;
    const moved = guide !== stroke.guide;
    stroke.continuation = stroke.continuation.map((text) => {
      const line = readLine(text, 0);
      if ((shift === 0 && !moved) || isSpacer(line)) return text;
      const bars = moved ? guide + line.guide.slice(stroke.guide.length) : line.guide;
      return (
        `${bars.trimEnd()} `.padEnd(columnAt(line, 0) - line.connector.length + shift) +
        line.connector +
        line.body
      );
    });
    Object.assign(stroke, { guide, connector, head });
  }

  private touch(parent: Stroke): void {
    if (this.formerLast.has(parent)) return;
    const stroke = parent.children.findLast(({ connector }) => connector !== '');
    this.formerLast.set(parent, { stroke, connector: stroke?.connector ?? this.habits.corner });
  }

  /** Takes an entry out, with all below it. Comments above it stay where they are. */
  erase(stroke: Stroke): void {
    const { parent } = stroke;
    if (!parent) return;
    this.touch(parent);
    const trace = { ...stroke, erased: true, children: [] };
    parent.children[parent.children.indexOf(stroke)] = trace;
    Object.assign(stroke, { parent: undefined, above: [] });
  }

  /** Draws `stroke` and its children in `parent`, before `next` or else at the end. */
  insert(stroke: Stroke, parent: Stroke, next?: Stroke): void {
    this.touch(parent);
    const siblings = parent.children;
    const model =
      siblings.findLast((sibling) => sibling.isFolder === stroke.isFolder) ?? siblings.at(-1);
    const like = model?.connector ?? this.habits.tee;
    const connector = isCorner(like) ? this.habits.tee.charAt(0) + like.slice(1) : like;
    this.rewrite(stroke, { guide: model?.guide ?? this.guideBelow(parent), connector });
    siblings.splice(next ? siblings.lastIndexOf(next) : siblings.length, 0, stroke);
    stroke.parent = parent;

    const children = stroke.children.filter(({ erased }) => !erased);
    stroke.children = [];
    this.formerLast.delete(stroke);
    for (const child of children) {
      this.insert(child, stroke);
      child.above = child.above.map((text) =>
        (child.guide + (isSpacerText(text) ? this.habits.bar : readLine(text, 0).body)).trimEnd(),
      );
    }
    if (connector !== '') this.setConnector(stroke, connector);
  }

  private guideBelow({ guide, connector }: Stroke): string {
    const step = this.habits.stepBelow(connector !== '');
    if (connector === '') return guide + step;
    return guide + withBar(`${step}x`, 0, isCorner(connector) ? ' ' : this.habits.bar).slice(0, -1);
  }

  /** Sets the first character of a connector, and the bar below it to match. */
  private setConnector(stroke: Stroke, like: string): void {
    stroke.connector = like.charAt(0) + stroke.connector.slice(1);
    const at = stroke.guide.length;
    const bar = isCorner(like) ? ' ' : this.habits.bar;
    const repair = (text: string): string => withBar(text, at, bar);
    const repairBelow = (parent: Stroke): void => {
      parent.continuation = parent.continuation.map(repair);
      for (const child of parent.children) {
        child.above = child.above.map(repair);
        child.guide = repair(`${child.guide}x`).slice(0, -1);
        repairBelow(child);
      }
    };
    repairBelow(stroke);
  }

  private repairConnectors(): void {
    const { tee } = this.habits;
    for (const [parent, former] of this.formerLast) {
      const live = parent.children.filter(({ erased, connector }) => !erased && connector !== '');
      const last = live.at(-1);
      if (!last || last === former.stroke || !isCorner(former.connector) || isCorner(tee)) continue;
      if (former.stroke && live.includes(former.stroke)) this.setConnector(former.stroke, tee);
      this.setConnector(last, former.connector);
    }
  }

  finish(): string[] {
    this.repairConnectors();
    const lines: string[] = [];
    const write = ({ children }: Stroke): void => {
      const coming = children.filter(({ erased }) => !erased).reverse();
      for (const stroke of children) {
        if (stroke.erased) {
          // A spacer goes with its entry only if it would dangle, or stand beside another.
          const isNeeded = coming.at(-1)?.above.some(isSpacerText) === false;
          append(
            lines,
            stroke.above.filter((text) => isNeeded || !isSpacerText(text)),
          );
          continue;
        }
        coming.pop();
        const { above, guide, connector, head, tail, continuation } = stroke;
        append(lines, [...above, guide + connector + head + tail, ...continuation]);
        write(stroke);
      }
    };
    write(this.top);
    return [...lines, ...this.below];
  }
}
