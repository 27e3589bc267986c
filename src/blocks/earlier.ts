import { only } from '../base/collections.js';
import { decodeFile } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { nextLineStart } from '../base/lines.js';
import { baseName } from '../base/paths.js';
import { ignoringUserError } from '../base/problem.js';
import { continuationPrefix, versionsOf } from '../markdown/containers.js';
import type { Document } from '../markdown/document.js';
import { type Candidate, findCandidates } from '../markdown/markers.js';
import type { BlockText } from './block-text.js';

// Finds a block again in another version of its document.

/**
 * With more names than this, parsing an old version is faster than first searching its text for
 * each name.
 */
const MOST_SOUGHT = 100;

/**
 * Identifies a block across versions by its profile and its PATH. Tags are ignored, since they
 * often change.
 */
function keyOf({ profile, words }: Candidate): string {
  return `${profile?.toLowerCase() ?? ''} ${/^\s*([^\s-]\S*)/.exec(words)?.[1] ?? ''}`;
}

function openersLike(opener: Candidate, candidates: readonly Candidate[]): Candidate[] {
  return candidates.filter(
    (one, at) => !one.closes && candidates[at + 1]?.closes && keyOf(one) === keyOf(opener),
  );
}

/**
 * The content of the same block in another version of the document, in the form of
 * `BlockText.versions`.
 */
export function sameBlockIn(
  bytes: Buffer | undefined,
  opener: Candidate,
  document: Document,
): string | undefined {
  const { text } = decodeFile(bytes ?? Buffer.alloc(0));
  const candidates = findCandidates(text);
  const same = openersLike(opener, candidates)[
    openersLike(opener, document.candidates).indexOf(opener)
  ];
  const closer = same && candidates[candidates.indexOf(same) + 1];
  if (!same || !closer) return undefined;
  return only(
    versionsOf(
      text.slice(nextLineStart(text, same.lineEnd), closer.lineStart),
      continuationPrefix(text, closer.offset),
    ),
  );
}

/** Which paths have a line in one version of a block, and the note on each, if any. */
export type LineNotes<T> = Pick<ReadonlyMap<string, T | undefined>, 'has' | 'get'>;

/**
 * The notes that `entries` had when they last had a line. So a note returns with its entry, unless
 * a person had deleted it.
 */
export function returningNotes<T>(
  block: BlockText,
  entries: readonly string[],
  read: (version: string) => LineNotes<T> | undefined,
): Map<string, T> {
  const notes = new Map<string, T>();
  const wanted = new Set(entries);
  let room: number = limits.parsedCharacters;
  for (const version of entries.length > 0 ? block.earlier(entries) : []) {
    if (room < 0 || wanted.size === 0) break;
    const mayHold =
      wanted.size > MOST_SOUGHT ||
      [...wanted].some((path) => version.includes(/\w*/.exec(baseName(path))?.[0] ?? ''));
    if (!mayHold || block.versions.includes(version)) continue;
    room -= version.length;
    const lines = ignoringUserError(() => read(version));
    for (const path of [...wanted].filter((one) => lines?.has(one))) {
      const note = lines?.get(path);
      wanted.delete(path);
      if (note !== undefined) notes.set(path, note);
    }
  }
  return notes;
}
