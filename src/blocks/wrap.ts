import { fenceFor } from '../markdown/markup.js';
import { escaperFor } from '../formats/writing/page.js';
import type { Options } from '../base/options.js';
import { linesOf, textOf } from '../base/lines.js';
import type { Fence } from '../markdown/content.js';
import type { Slot } from './block-text.js';

export const DEFAULT_SUMMARY = 'Directory tree';

/** The info string of each format that stands in a fence. */
const FENCE_INFO: Partial<Record<Options['format'], string>> = {
  text: 'text',
  mermaid: 'mermaid',
  json: 'json',
  xml: 'xml',
};

export function fenced(text: string, { indent, marks, info }: Fence): string {
  const indented = indent ? textOf(linesOf(text).map((line) => line && indent + line)) : text;
  return `${indent}${marks}${info}\n${indented}${indent}${marks}\n`;
}

/** `fence`, made as long as `text` needs. */
export function fitted(fence: Fence, text: string): Fence {
  return { ...fence, marks: fenceFor(text, fence.marks.startsWith('~') ? '~' : '`') };
}

/** Prettier would reformat JSON and JSX, and the two tools would undo each other for ever. */
function shieldedFromPrettier(text: string, { mdx }: Slot): string {
  return `${mdx ? '{/* prettier-ignore */}' : '<!-- prettier-ignore -->'}\n${text}`;
}

/** Puts what the format needs around its text. `fence` is the one to keep, if any. */
export function enclosed(
  text: string,
  fence: Fence | undefined,
  isKept: boolean,
  { format }: Options,
  slot: Slot,
): string {
  const info = slot.tight ? undefined : FENCE_INFO[format];
  if (info === undefined) return slot.mdx ? shieldedFromPrettier(text, slot) : text;
  const inFence = fenced(
    text,
    fence && isKept ? fence : fitted(fence ?? { indent: '', marks: '```', info }, text),
  );
  return format === 'json' ? shieldedFromPrettier(inFence, slot) : inFence;
}

/** The summary to fold a block under. One that a person typed outlives a bare --collapse. */
export function summaryFor(
  { collapse }: Options,
  present: string | undefined,
  { mdx }: Slot,
): string | undefined {
  if (collapse === undefined) return undefined;
  return collapse === ''
    ? (present ?? DEFAULT_SUMMARY)
    : escaperFor('html', mdx)(collapse.replace(/\s+/g, ' '));
}

/** All that stands between the markers. */
export function wrapped(text: string, summary: string | undefined, { tight }: Slot): string {
  const spaced = (inner: string): string => (tight ? inner : `\n${inner}\n`);
  return summary === undefined
    ? spaced(text)
    : spaced(`<details>\n<summary>${summary}</summary>\n${spaced(text)}</details>\n`);
}
