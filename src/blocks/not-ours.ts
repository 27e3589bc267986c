import { parentOf } from '../base/paths.js';
import type { Settings } from '../config/settings.js';
import type { Document } from '../markdown/document.js';
import type { Block } from '../markdown/find-blocks.js';
import type { Candidate } from '../markdown/markers.js';

// Comments that have the form of an opener, and may be meant for a person or another tool.

export const REMINDER_ADVICE =
  'If the comment is only a reminder of a command, make it plain text by starting it with `$`, as in `<!-- $ tree -L 1 -->`.';

/**
 * Whether an opener without a closer looks like a noted command, such as `<!-- tree > out.txt -->`
 * or `<!-- tree /f -->`.
 */
export function isShellCommand({ opener, closer }: Block): boolean {
  return !closer && /[>|]|(?:^|\s)\/[fa]\b/i.test(opener.words);
}

/**
 * Whether a marker is another generator's `tree:start` or `tree:end`. It is ours if a profile has
 * that name.
 */
export function isOtherTools(
  { opener: { profile = '' } }: Block,
  { path }: Document,
  settings: Settings,
): boolean {
  return (
    /^(?:start|begin|end|stop)$/i.test(profile) && !settings.hasProfile(parentOf(path), profile)
  );
}

export function endsRegion({ profile = '' }: Candidate): boolean {
  return /^(?:end|stop)$/i.test(profile);
}
