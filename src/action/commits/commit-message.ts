import { uniqueBy } from '../../base/collections.js';
import { abridged } from '../../base/phrases.js';
import { visibleName } from '../../base/visible.js';
import { describeChange } from '../../update/describe.js';
import type { Edit } from '../../update/plan.js';
import { droppedNotes, fitting, NOTES_LEAVE, ROOM } from '../report/message.js';

const MOST_CHANGES_TOLD = 100;

/** A commit message has no code spans, so a zero-width space keeps a name or note from mentioning someone, closing an issue or skipping CI. */
function inert(text: string): string {
  return text.replace(
    /@(?=\w)|(?:#|\bGH-|\/issues\/|\/pull\/)(?=\d)|\[(?=(?:skip|ci|no|actions) )/gi,
    '$&\u200b',
  );
}

/** The user's message, then the evidence for each change to a person's line, and the notes that go. */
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

/** Whether `commitMessage` quoted a note of this file or folder. */
export function quotesNoteOf(message: string, entry: string): boolean {
  const name = inert(visibleName(entry.replace(/\/$/, '')));
  return ['', '/'].some((end) => message.includes(`\n${name}${end}\n    `));
}
