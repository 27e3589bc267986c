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
  /** Absent if the opening marker has no closing one yet. */
  closer?: Candidate;
}

function flawOf(
  marker: Candidate,
  { insideHtml, prefix }: MarkerContext,
  text: string,
): string | undefined {
  const { closes, mdx, words, terminated, lineStart, offset } = marker;
  // In raw HTML, a `>` or a bullet before the marker is ordinary text, not a quote or list item.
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

/**
 * Warns if a closing marker names another profile than its opening marker, as in `<!-- tree:a -->`
 * … `<!-- /tree:b -->`. The closer's profile has no effect, so it is probably a mistake.
 */
function doubtAboutPair(opener: Candidate, closer: Candidate): string | undefined {
  const nameIn = ({ profile }: Candidate): string | undefined =>
    profile?.toLowerCase().replace(/^tree_/, '');
  if (!closer.profile || nameIn(closer) === nameIn(opener)) return undefined;
  return `This closer names the profile ${quoted(closer.profile)}, and its opener ${opener.profile ? quoted(opener.profile) : 'none'}. Only the opener's profile is used. Correct the opener, or write ${quoted(closerFor(closer))}.`;
}

/**
 * Pairs the markers of a document into blocks. Each closer belongs to the nearest opener before it.
 * `isFolder` says whether a name is a folder next to the document.
 */
export function findBlocks(
  root: Root,
  { text, isMdx, candidates, nearMarkers, placeAt }: Document,
  isFolder: (name: string) => boolean,
  problems: Problem[],
): Block[] {
  const contextOf = contextFinder(root, text, isMdx);

  const blocks: Block[] = [];
  /** The last opener that has no closer yet. It has no `block` if the opener has an error. */
  let open: { block?: Block } | undefined;
  /**
   * The last comment since a closer that looked like an opener but was not, such as
   * `<!-- tree foo -->`.
   */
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
  // A mistyped comment may not parse as HTML, so it is checked like an MDX comment: it counts
  // anywhere outside code.
  const others = nearMarkers.filter(
    ({ offset }) => !meant.has(offset) && contextOf({ offset, mdx: true }),
  );
  for (const near of others.slice(0, limits.blocksInFile))
    warn(near, doubtAboutComment(near, text, isFolder));
  return open?.block ? [...blocks, open.block] : blocks;
}
