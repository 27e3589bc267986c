import type { Root } from 'mdast';
import { limits } from '../base/limits.js';
import { isBlank } from '../base/lines.js';
import { quoted } from '../base/phrases.js';
import { type Problem, UserError } from '../base/problem.js';
import { prefixRemover } from './containers.js';
import { contextFinder, type MarkerContext } from './contexts.js';
import type { Document } from './document.js';
import { type Candidate, closerFor, isMeant } from './markers.js';
import { doubtAboutComment } from './near-markers.js';

export interface Block extends MarkerContext {
  opener: Candidate;
  /** Absent for an opener that stands alone. */
  closer?: Candidate;
}

function flawOf(
  marker: Candidate,
  { insideHtml, prefix }: MarkerContext,
  text: string,
): string | undefined {
  const { closes, mdx, words, terminated, lineStart, offset } = marker;
  // In raw HTML, a `>` or a bullet is text like any other.
  const alone =
    marker.alone && (!insideHtml || isBlank(prefixRemover(prefix)(text.slice(lineStart, offset))));
  if (!terminated)
    return `This marker does not end on its line, or within ${limits.markerLength} characters. End it with ${quoted(mdx ? '*/}' : '-->')}.`;
  if (!alone)
    return 'Found other text on the line of this marker. Put the marker on a line of its own.';
  if (closes && words.trim() !== '')
    return `Found ${quoted(words.trim())} in a closer, expected ${quoted(closerFor(marker))}. Paths and tags go in the opener.`;
  return undefined;
}

/** A closer may repeat its opener's profile. Any other there is a slip, for it changes nothing. */
function doubtAboutPair(opener: Candidate, closer: Candidate): string | undefined {
  const nameIn = ({ profile }: Candidate): string | undefined =>
    profile?.toLowerCase().replace(/^tree_/, '');
  if (!closer.profile || nameIn(closer) === nameIn(opener)) return undefined;
  return `This closer names the profile ${quoted(closer.profile)}, and its opener ${opener.profile ? quoted(opener.profile) : 'none'}. Only the opener's counts: correct that, or write ${quoted(closerFor(closer))}.`;
}

/** Pairs the markers of a document. Each closer belongs to the nearest opener before it. `isFolder` knows the folders beside it. */
export function findBlocks(
  root: Root,
  { text, isMdx, candidates, nearMarkers, placeAt }: Document,
  isFolder: (name: string) => boolean,
  problems: Problem[],
): Block[] {
  const contextOf = contextFinder(root, text, isMdx);

  const blocks: Block[] = [];
  /** The last opener that has no closer yet; without `block` if it is broken. */
  let open: { block?: Block } | undefined;
  /** The last comment since a closer that starts like an opener, and is none. */
  let passedOver: Candidate | undefined;
  const fail = (marker: Candidate, message: string): void => {
    problems.push({ severity: 'error', message, place: placeAt(marker.offset) });
  };
  const warn = ({ offset }: { offset: number }, message: string | undefined): void => {
    if (message) problems.push({ severity: 'warning', message, place: placeAt(offset) });
  };

  function onOpener(opener: Candidate, context: MarkerContext, isSound: boolean): void {
    if (open?.block) blocks.push(open.block);
    open = { block: isSound ? { ...context, opener } : undefined };
    if (blocks.length < limits.blocksInFile) return;
    throw new UserError(
      `A file may hold ${limits.blocksInFile} blocks, and this is one more. Split the file.`,
      placeAt(opener.offset),
    );
  }

  function onCloser(closer: Candidate, isSound: boolean): void {
    if (isSound && open?.block) {
      blocks.push({ ...open.block, closer });
      warn(closer, doubtAboutPair(open.block.opener, closer));
    }
    if (isSound && !open) {
      const hint = passedOver
        ? ` The comment on line ${placeAt(passedOver.offset).line} is not one, because ${quoted(passedOver.words.trim())} names no folder there; write a path as \`./name\`.`
        : '';
      fail(
        closer,
        `Found a closer with no opener before it. Add one, such as \`<!-- tree -->\`, or remove the closer.${hint}`,
      );
    }
    open = passedOver = undefined;
  }

  const meant = new Set<number>();
  for (const marker of candidates) {
    const context = contextOf(marker);
    if (!context) continue;
    if (!marker.closes && !isMeant(marker, isFolder)) {
      passedOver = marker;
      continue;
    }
    meant.add(marker.offset);
    const flaw = flawOf(marker, context, text);
    if (flaw !== undefined) fail(marker, flaw);
    if (marker.closes) onCloser(marker, flaw === undefined);
    else onOpener(marker, context, flaw === undefined);
  }
  // Like an MDX comment, one with a broken end is no HTML, and counts anywhere outside code.
  const others = nearMarkers.filter(
    ({ offset }) => !meant.has(offset) && contextOf({ offset, mdx: true }),
  );
  for (const near of others.slice(0, limits.blocksInFile))
    warn(near, doubtAboutComment(near, text, isFolder));
  return open?.block ? [...blocks, open.block] : blocks;
}
