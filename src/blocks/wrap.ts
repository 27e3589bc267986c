import type { Options } from '../base/options.js';
import type { Format } from '../formats/format.js';
import { type Fence, fenced, fitted } from '../markdown/fences.js';
import { escaperFor } from '../markdown/markup.js';
import type { BlockText } from './block-text.js';

export const DEFAULT_SUMMARY = 'Directory tree';

/** Prettier would reformat JSON and JSX, and the two tools would undo each other for ever. */
function shieldedFromPrettier(text: string, { mdx }: BlockText): string {
  return `${mdx ? '{/* prettier-ignore */}' : '<!-- prettier-ignore -->'}\n${text}`;
}

/** Puts what the format needs around its text. `fence` is the one to keep, if any. */
export function enclosed(
  text: string,
  fence: Fence | undefined,
  isKept: boolean,
  format: Format,
  block: BlockText,
): string {
  const info = block.tight ? undefined : format.fence;
  if (info === undefined)
    return block.mdx && !format.needsBlankLine ? shieldedFromPrettier(text, block) : text;
  const inFence = fenced(
    text,
    fence && isKept ? fence : fitted(fence ?? { indent: '', marks: '```', info }, text),
  );
  return format.isReformatted ? shieldedFromPrettier(inFence, block) : inFence;
}

/** The summary to fold a block under. One that a person typed outlives a bare --collapse. */
export function summaryFor(
  { collapse }: Options,
  present: string | undefined,
  { mdx }: BlockText,
): string | undefined {
  if (collapse === undefined) return undefined;
  return collapse === ''
    ? (present ?? DEFAULT_SUMMARY)
    : escaperFor('html', mdx)(collapse.replace(/\s+/g, ' '));
}

/** All that stands between the markers. */
export function wrapped(text: string, summary: string | undefined, { tight }: BlockText): string {
  const spaced = (inner: string): string => (tight ? inner : `\n${inner}\n`);
  return summary === undefined
    ? spaced(text)
    : spaced(`<details>\n<summary>${summary}</summary>\n${spaced(text)}</details>\n`);
}
