import { lazy } from '../../base/collections.js';
import { limits } from '../../base/limits.js';
import { displayWidth } from '../../base/width.js';
import { guessNameEnd, isEllipsis, looksLikePath } from '../reading/names.js';
import { columnAt, type Line, type Outline, type RawItem } from '../outline.js';
import { prefixesOf } from '../reading/prefixes.js';
import { isCorner, isSpacer, literalLine, readLine, REPORT_LINE, withBullet } from './line.js';

/** A shell command above a drawing, such as `$ tree -L 2`. */
export const PROMPT = /^\s*(?:[$%❯]\s|(?:>\s*)?tree(?:\s+-\S.*)?\s*$|>\s*tree\b)/;
/**
 * The start of a comment, such as `# `, `//`, `<-` or `(optional`, but not of a route folder such
 * as `(shop)/`.
 */
const COMMENT =
  /^(?:#+(?:\s|$)|\/\/|\/\*|<-|<!--|[←→↳—–（]|->|=>|--|[-*;]\s|\((?!\S*\)(?:[/\\]|$|\s\s)))/;

function startsWithPath({ body }: Line): boolean {
  const text = body.slice(prefixesOf(body).icon.length);
  return (
    looksLikePath(text.slice(0, guessNameEnd(text))) &&
    !/\s/.test(text.slice(0, guessNameEnd(text)))
  );
}

const measured = new WeakMap<Line, ReturnType<typeof measure>>();

/**
 * The columns where the name and the note of a line seem to start. They are cached, since every
 * further line of a long note needs them.
 */
function columnsOf(line: Line): ReturnType<typeof measure> {
  const columns = measured.get(line) ?? measure(line);
  measured.set(line, columns);
  return columns;
}

function measure(line: Line): { name: number; note: number | undefined } {
  const { metadata, icon } = prefixesOf(line.body);
  const start = metadata.length + icon.length;
  const end = start + guessNameEnd(line.body.slice(start));
  const gap = line.body.slice(end).search(/\S/);
  return { name: columnAt(line, 0), note: gap < 0 ? undefined : columnAt(line, end + gap) };
}

/** Whether a line continues the note of the previous entry, rather than naming an entry itself. */
function continues(previous: RawItem, line: Line, column: number, connected: boolean): boolean {
  // A shortcut for the common case: a line with a connector, at most one level deeper, is an entry.
  if (line.connector !== '' && column <= previous.column + 4) return false;
  const { name, note } = columnsOf(previous.line);
  const start = column + line.margin.length;
  const inNoteColumn = note !== undefined && start >= note - 1;
  if (line.connector !== '') return inNoteColumn && start > name + 4;
  if (COMMENT.test(line.body)) return inNoteColumn || start > name;
  if (!inNoteColumn)
    return (
      connected &&
      previous.line.connector !== '' &&
      column > previous.column &&
      !startsWithPath(line) &&
      !isEllipsis(line.body)
    );
  // After a short name, the note can start in the same column as an indented child would.
  const mayBeChild =
    !connected &&
    start <= name + 4 &&
    (startsWithPath(line) ||
      isEllipsis(line.body) ||
      !/\S\s\S/.test(line.body.slice(0, guessNameEnd(line.body))));
  return !mayBeChild;
}

/**
 * Whether a line is a sentence in the middle of a folder's entries. It must not become the parent
 * of those after it.
 */
function interrupts(open: readonly RawItem[], line: Line): boolean {
  const outermost = open.find((raw) => raw.line.connector !== '');
  const name = line.body.slice(0, guessNameEnd(line.body));
  return (
    outermost !== undefined &&
    !isCorner(outermost.line.connector) &&
    /\w\s\S+\s\w/.test(name) &&
    !looksLikePath(name)
  );
}

/**
 * By how many columns siblings may be misaligned. Hand-drawn connectors are often one column off,
 * so that is tolerated, unless the whole drawing indents by one column.
 */
function slackOf(lines: readonly Line[], connected: boolean): number {
  const marked = lines.filter(({ connector }) => connector !== '');
  const steps = marked.map(
    ({ guide }, at) => displayWidth(guide) - displayWidth(marked[at - 1]?.guide ?? guide),
  );
  const isNested = !connected || marked.some(({ guide }) => /\S$/.test(guide));
  return isNested && steps.every((step) => step <= 1) ? 0 : 1;
}

/**
 * Treats the dashes of `-- main.ts` as a connector. Some authors draw real connectors only for
 * folders.
 */
function withDashes(line: Line): Line {
  const dashed = line.connector === '' && /^-{2,} /.test(line.body) ? withBullet(line) : line;
  return dashed !== line && startsWithPath(dashed) ? dashed : line;
}

/** Whether a line is indented far enough to be a child of `parent`. */
function holds(parent: RawItem, { line, column }: RawItem, slack: number): boolean {
  if (parent.line.connector !== '' && line.connector !== '') return column > parent.column + slack;
  return column > parent.column || (column === parent.column && line.connector !== '');
}

/** Treats dashes directly before a name, as in `----src/`, as its connector. */
function withLeadingDashes(line: Line): Line {
  const connector = line.connector === '' ? /^-+(?=[^\s->])/.exec(line.body)?.[0] : undefined;
  return connector ? { ...line, connector, body: line.body.slice(connector.length) } : line;
}

/** `startsWithLabel` says that the first line is known to be the root's. */
export function readDrawing(texts: readonly string[], startsWithLabel = false): Outline {
  const isLabel = (index: number): boolean => startsWithLabel && index === 0;
  const plain = texts.map((text, index) => (isLabel(index) ? literalLine : readLine)(text, index));
  const connected = plain.some(({ connector }) => connector !== '');
  const lines = plain.map((line) =>
    isLabel(line.index) ? line : (connected ? withDashes : withBullet)(line),
  );
  const outline = nested(lines, connected, isLabel, ({ guide }) => guide);
  // Some authors show depth by the number of dashes, as in `|-- src` and `|---- a.ts`.
  const lengths = new Set(lines.map(({ connector }) => connector.length || undefined)).add(
    undefined,
  );
  if (
    lengths.size > 2 ||
    lines.some(({ connector, body }) => connector === '' && /^-+[^\s->]/.test(body))
  )
    outline.other = lazy(() =>
      nested(
        lines.map(withLeadingDashes),
        connected,
        isLabel,
        (line) => line.guide + line.connector,
      ),
    );
  return outline;
}

/**
 * Nests the lines by their indentation. `depthOf` gives the part of a line whose width is its
 * depth.
 */
function nested(
  lines: Line[],
  connected: boolean,
  isLabel: (index: number) => boolean,
  depthOf: (line: Line) => string,
): Outline {
  const slack = slackOf(lines, connected);
  const outline: Outline = { lines, top: [], connected, asides: [] };
  const open: RawItem[] = [];

  for (const line of lines) {
    const bare = line.connector === '' && !isLabel(line.index);
    if (bare && isSpacer(line)) continue;
    const column = displayWidth(depthOf(line));
    const previous = open.at(-1);
    if (bare && (REPORT_LINE.test(line.text) || (!previous && PROMPT.test(line.text)))) {
      outline.asides.push(line);
    } else if (previous && continues(previous, line, column, connected)) {
      previous.continuation.push(line);
    } else if (
      (bare && (COMMENT.test(line.body) || interrupts(open, line))) ||
      open.length > limits.depth
    ) {
      outline.asides.push(line);
    } else {
      const raw: RawItem = { line, column, continuation: [], children: [] };
      while (open.length > 0 && !holds(open.at(-1) as RawItem, raw, slack)) open.pop();
      (open.at(-1)?.children ?? outline.top).push(raw);
      open.push(raw);
    }
  }
  return outline;
}
