import { uniqueBy } from '../../base/collections.js';
import { abridged } from '../../base/phrases.js';
import { visibleName } from '../../base/visible.js';
import { describeChange } from '../../update/describe.js';
import type { Edit } from '../../update/plan.js';
import type { Inputs } from '../job/inputs.js';
import { hasTrees } from '../report/headings.js';
import { droppedNotes, fitting, NOTES_LEAVE, ROOM } from '../report/message.js';

const MOST_CHANGES_TOLD = 100;

/** The `@` of `@octocat`. */
const USER_MENTION = /@(?=\w)/g;
/** What comes before the number in `#12`, `GH-12` or `https://github.com/acme/demo/pull/12`. */
const ISSUE_REFERENCE = /(?:#|\bGH-|\/issues\/|\/pull\/)(?=\d)/gi;
/** The `[` of `[skip ci]`, `[ci skip]`, `[no ci]` or `[actions skip]`. */
const SKIP_CI = /\[(?=(?:skip|ci|no|actions) )/gi;

/**
 * GitHub acts on `@name`, `#12` and `[skip ci]` in a commit message, where code spans do not
 * protect them. A zero-width space keeps a quoted name or note from having that effect.
 */
function inert(text: string): string {
  return [USER_MENTION, ISSUE_REFERENCE, SKIP_CI].reduce(
    (safe, start) => safe.replace(start, '$&\u200b'),
    text,
  );
}

/** The input `commit-message`, or else the default for these edits. */
export function subjectFor({ commitMessage: given }: Inputs, edits: readonly Edit[]): string {
  return given ?? (hasTrees(edits) ? 'docs: update directory trees' : 'docs: update paths');
}

/**
 * The subject, the evidence for each change that has any, the notes that are removed, and the
 * trailers.
 */
export function commitMessage(
  subject: string,
  edits: readonly Edit[],
  trailers: readonly string[],
): string {
  const changes = edits.flatMap(({ path, blocks }) =>
    blocks.flatMap((block) =>
      block.changes.flatMap((change) => (change.evidence ? { path, change } : [])),
    ),
  );
  const evidence = abridged(
    uniqueBy(changes, ({ path, change }) => `${path}\0${change.kind}${change.path}`),
    MOST_CHANGES_TOLD,
    ({ path, change }) => `- ${visibleName(path)}: ${describeChange(change)}`,
  );
  const notes = fitting(droppedNotes(edits).trimEnd().split('\n'), ROOM.comment).join('\n');
  return [
    subject,
    inert(evidence.join('\n')),
    notes && inert(`${NOTES_LEAVE}\n${notes}`),
    trailers.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n')
    .toWellFormed();
}

/**
 * Whether a message from `commitMessage` quotes a removed note of this file or folder. It does so
 * as the path on one line, and the note indented below it.
 */
export function quotesNoteOf(message: string, entry: string): boolean {
  const name = inert(visibleName(entry.replace(/\/$/, '')));
  return ['', '/'].some((end) => message.includes(`\n${name}${end}\n    `));
}
