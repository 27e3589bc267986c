import type { Body } from '../../markdown/content.js';
import { LIST_ITEM } from '../list.js';
import { type Markup, toPlain } from '../../markdown/markup.js';
import { MERMAID_HEADER, unescapeLabel } from '../mermaid.js';
import type { Note } from '../writing/page.js';
import { limits } from '../../base/limits.js';
import { isBlank } from '../../base/lines.js';
import { visibleName } from '../../base/visible.js';

// Each format that is not a drawing is read into items, which one reader then treats as a drawing.

export interface Item {
  index: number;
  depth: number;
  label: string;
  note?: Note;
}

export interface Transcript {
  format: 'list' | 'details' | 'mermaid' | 'json' | 'xml';
  items: Item[];
  /** The lines as they would be without notes. */
  bare: string[];
}

/** The index of a line that the format cannot hold. */
export interface Unreadable {
  foreign: number;
  /** The line stands in a drawing, which --curated would leave as it is. */
  inDrawing?: boolean;
}

function noteOf(lines: readonly string[], markup: Markup, gap = ' '): Note | undefined {
  return lines.every(isBlank)
    ? undefined
    : {
        lines,
        markup,
        layout: markup === 'markdown' ? { column: 0, gap, aligned: false, offsets: [] } : undefined,
      };
}

/** What we put after a name: a link's target, and why a folder is closed. */
const REMARK =
  /^(?: -(?:>|&gt;) \S+)?(?: +(?:\\?\[|&#91;)\d+ entries exceeds filelimit, not opening dir(?:\\?\]|&#93;))?/;

function splitRemark(rest: string, isLink: boolean): [remark: string, note: string] {
  const remark = isLink || !rest.startsWith(' -') ? (REMARK.exec(rest)?.[0] ?? '') : '';
  return [remark, rest.slice(remark.length).trimEnd()];
}

/** Says whether the entry that a link leads to is a symlink, whose target is no note. */
export type IsSymlink = (href: string) => boolean;

function readList(lines: readonly string[], isSymlink: IsSymlink): Transcript | Unreadable {
  const transcript: Transcript = { format: 'list', items: [], bare: [] };
  const indents: number[] = [];
  /** The lines of the last item's note, which grows as it is read. */
  let noteLines: string[] = [];
  for (const [index, line] of lines.entries()) {
    const [item, indent = '', icon = '', ticks = '', span = '', href = ''] =
      LIST_ITEM.exec(line) ?? [];
    const last = transcript.items.at(-1);
    if (item === undefined) {
      if (isBlank(line)) continue;
      // An item with a link like ours is an entry that was edited out of shape, not a note.
      if (!last || !/^\s/.test(line) || /^\s*[-*+] .{0,99}\[`/.test(line))
        return { foreign: index };
      noteLines.push(line.trim());
      last.note ??= noteOf(noteLines, 'markdown');
      continue;
    }
    while ((indents.at(-1) ?? -1) >= indent.length) indents.pop();
    const depth = indents.push(indent.length) - 1;
    const [remark, rest] = splitRemark(line.slice(item.length), isSymlink(href));
    const label = /^ .* $/.test(span) ? span.slice(1, -1) : span;
    const gap = rest.startsWith(' ') ? ' ' : '';
    noteLines = [rest.trim()];
    transcript.items.push({
      index,
      depth,
      label: label.replace(/^(\[[^\]]*\d[^\]]*\]|\[[-dl][-rwx]{9}\]) /, ''),
      note: noteOf(noteLines, 'markdown', gap),
    });
    // Formatters choose their own bullet and indentation, which makes no tree stale.
    transcript.bare.push(
      `${'  '.repeat(depth)}- ${icon}[${ticks}${span}${ticks}](${href})${remark}`,
    );
  }
  return transcript;
}

const DETAILS_ROW =
  /^(\s*<(div|summary)>(?:\S{1,2} )?(?:<a href="([^"]*)">)?<code>([^<]*)<\/code>(?:<\/a>)?)(.*)(<\/\2>)\s*$/s;

function readDetails(lines: readonly string[], isSymlink: IsSymlink): Transcript | Unreadable {
  const transcript: Transcript = { format: 'details', items: [], bare: [] };
  let depth = 0;
  for (const [index, line] of lines.entries()) {
    const [row, head = '', , href, name = '', after = '', end = ''] = DETAILS_ROW.exec(line) ?? [];
    const [remark, note] = splitRemark(after, href !== undefined && isSymlink(href));
    transcript.bare.push(row === undefined ? line : head + remark + end);
    if (row !== undefined) {
      transcript.items.push({
        index,
        depth,
        label: toPlain(name, 'html'),
        note: noteOf(note.trim().split(/<br ?\/?>/), 'html'),
      });
    } else if (line.trim() === '<dl><dd>') depth++;
    else if (line.trim() === '</dd></dl>' && depth > 0) depth--;
    else if (!/^\s*(?:<details(?: open)?>|<\/details>)?\s*$/.test(line)) return { foreign: index };
  }
  return transcript.items.length > 0 ? transcript : { foreign: 0 };
}

const MERMAID_NODE = /^(\s*(?:(n\w+) --- )?(n\w+)[[(]")(.*)("[\])])\s*$/s;

function readMermaid(lines: readonly string[]): Transcript | Unreadable {
  const transcript: Transcript = { format: 'mermaid', items: [], bare: [MERMAID_HEADER] };
  const depths = new Map<string | undefined, number>();
  for (const [index, line] of lines.entries()) {
    if (index === 0 || isBlank(line)) continue;
    const [node, start = '', parent, id, text = '', end = ''] = MERMAID_NODE.exec(line) ?? [];
    if (node === undefined) return { foreign: index };
    const [label = '', ...note] = text.split(/<br ?\/?>/);
    const depth = (depths.get(parent) ?? -1) + 1;
    depths.set(id, depth);
    transcript.items.push({
      index,
      depth,
      label: unescapeLabel(label),
      note: noteOf(note.map(unescapeLabel), 'plain'),
    });
    transcript.bare.push(start + label + end);
  }
  return transcript;
}

const JSON_STRING = String.raw`"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`;

/** How JSON and XML open and close an entry. Both are read by line, as we write them. */
const DATA_FORMATS = {
  json: {
    token: new RegExp(
      String.raw`\{"type":"\w+","name":(${JSON_STRING})(,\s*"info":\s*(${JSON_STRING}))?(?:,"(?:target|mode|prot|size)":(?:${JSON_STRING}|\d+))*(,"contents":\[|\},?)|(\]\},?)`,
      'g',
    ),
    frame: /\{"type":"report"[^{}]*\}|\{"error": "[^"]*"\}|[\s[\],]/g,
    decode: (text: string) => JSON.parse(text) as string,
    opens: (ending: string) => ending.endsWith('['),
  },
  xml: {
    token:
      /<(?:directory|file|link) name="([^"]*)"( info="([^"]*)")?(?: (?:target|mode|prot|size)="[^"]*")*(>)|(<\/(?:directory|file|link)>)/g,
    frame: /<\?xml[^<>]*>|<\/?(?:tree|report)>|<(size|directories|files|error)>[^<]*<\/\1>|\s/g,
    decode: (text: string) =>
      text
        .split('&#10;')
        .map((line) => toPlain(line, 'html'))
        .join('\n'),
    opens: () => true,
  },
};

function readData(format: 'json' | 'xml', lines: readonly string[]): Transcript | Unreadable {
  const { token, frame, decode, opens } = DATA_FORMATS[format];
  const transcript: Transcript = { format, items: [], bare: [] };
  let depth = 0;
  for (const [index, line] of lines.entries()) {
    if (line.replace(token, '').replace(frame, '') !== '') return { foreign: index };
    const bare = line.replace(
      token,
      (whole, name: string, field?: string, info?: string, ending?: string) => {
        if (ending === undefined) depth = Math.max(0, depth - 1);
        else {
          const note =
            info === undefined ? undefined : noteOf(decode(info).split(/\r\n?|\n/), 'plain');
          transcript.items.push({ index, depth, label: visibleName(decode(name)), note });
          if (opens(ending)) depth++;
        }
        return field === undefined ? whole : whole.replace(field, '');
      },
    );
    transcript.bare.push(bare);
  }
  return transcript;
}

/** Reads a body in one of our formats that is not a drawing; nothing for any other. */
export function transcribe(
  { kind, lines }: Body,
  isSymlink: IsSymlink,
): Transcript | Unreadable | undefined {
  if (kind === 'list') return readList(lines, isSymlink);
  if (kind === 'details') return readDetails(lines, isSymlink);
  const [first = '', second = ''] = lines;
  if (first === MERMAID_HEADER && MERMAID_NODE.test(second)) return readMermaid(lines);
  if (/^\[\s*\{"type":"directory"/.test(first + second)) return readData('json', lines);
  return /^<\?xml[^>]*><tree>/.test(first + second) ? readData('xml', lines) : undefined;
}

/** The items as the lines of a drawing, one for each. */
export function asDrawing({ items }: Transcript): string[] {
  const hasRoot = items.filter(({ depth }) => depth === 0).length === 1;
  return items.map(({ depth, label }) => {
    const level = Math.min(hasRoot ? depth : depth + 1, limits.depth);
    return level === 0 ? label : `${'│   '.repeat(level - 1)}├── ${label}`;
  });
}
