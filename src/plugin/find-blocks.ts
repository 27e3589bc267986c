import type { Root } from 'mdast';
import { limits } from '../limits.js';
import type { Problem } from '../problem.js';
import { findChild } from '../source/lookup.js';
import type { Source } from '../source/source.js';
import { parentOf } from '../text/paths.js';
import { quoted } from '../text/phrases.js';
import { UserError } from '../user-error.js';
import { prefixRemover } from './container.js';
import type { Document } from './document.js';
import { type Candidate, closerFor, isMeant } from './markers.js';
import { type Setting, survey } from './survey.js';

export interface Block extends Setting {
  opener: Candidate;
  /** Absent for an opener that stands alone. */
  closer?: Candidate;
}

function flawOf(marker: Candidate): string | undefined {
  const { closes, mdx, words, terminated, alone } = marker;
  if (!terminated)
    return `This marker does not end on its line, or within ${limits.markerLength} characters. End it with ${quoted(mdx ? '*/}' : '-->')}.`;
  if (!alone)
    return 'Found other text on the line of this marker. Put the marker on a line of its own.';
  if (closes && words.trim() !== '')
    return `Found ${quoted(words.trim())} in a closer, expected ${quoted(closerFor(marker))}. Paths and tags go in the opener.`;
  return undefined;
}

/** Pairs the markers of a document. Each closer belongs to the nearest opener before it. */
export function findBlocks(
  root: Root,
  { path, text, isMdx, candidates, placeAt }: Document,
  documents: Source,
  problems: Problem[],
): Block[] {
  const settingOf = survey(root, text, isMdx);
  const isFolder = (word: string): boolean =>
    findChild(documents, parentOf(path), word)?.kind === 'folder';
  const blocks: Block[] = [];
  let open: Block | 'broken' | undefined;
  let passedOver: Candidate | undefined;
  const fail = (marker: Candidate, message: string): void => {
    problems.push({ severity: 'error', message, place: placeAt(marker.offset) });
  };

  for (const marker of candidates) {
    const setting = settingOf(marker);
    if (!setting) continue;
    if (!marker.closes && !isMeant(marker, isFolder)) {
      passedOver = marker;
      continue;
    }
    // In raw HTML, a `>` or a bullet is text like any other.
    const followsText =
      setting.insideHtml &&
      /\S/.test(prefixRemover(setting.prefix)(text.slice(marker.lineStart, marker.offset)));
    const flaw = flawOf({ ...marker, alone: marker.alone && !followsText });
    if (flaw !== undefined) {
      fail(marker, flaw);
      if (marker.closes && typeof open === 'object') blocks.pop();
      open = marker.closes ? undefined : 'broken';
    } else if (!marker.closes) {
      if (blocks.length >= limits.blocksInFile) {
        throw new UserError(
          `A file may hold ${limits.blocksInFile} blocks, and this is one more. Split the file.`,
          placeAt(marker.offset),
        );
      }
      blocks.push((open = { ...setting, opener: marker }));
    } else {
      if (typeof open === 'object') open.closer = marker;
      const hint = passedOver
        ? ` The comment on line ${placeAt(passedOver.offset).line} is not one, because ${quoted(passedOver.words.trim())} names no folder there; write a path as \`./name\`.`
        : '';
      if (!open)
        fail(
          marker,
          `Found a closer with no opener before it. Add one, such as \`<!-- tree -->\`, or remove the closer.${hint}`,
        );
      open = passedOver = undefined;
    }
  }
  return blocks;
}
