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

/**
 * Puts a fence or a `prettier-ignore` comment around the text, as the format needs. `fence` is the
 * old one, to be reused.
 */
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

/** The text for `<summary>`. With `--collapse` and no value, one that a person typed is kept. */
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

/**
 * The whole content between the markers: the text, with blank lines and any `<details>` fold around
 * it.
 */
export function wrapped(text: string, summary: string | undefined, { tight }: BlockText): string {
  const spaced = (inner: string): string => (tight ? inner : `\n${inner}\n`);
  return summary === undefined
    ? spaced(text)
    : spaced(`<details>\n<summary>${summary}</summary>\n${spaced(text)}</details>\n`);
}
