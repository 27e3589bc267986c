import { inCommit, quoted } from '../base/phrases.js';
import { keepPattern } from '../layout/judging/keep.js';
import { ROOT } from '../repository/source.js';
import type { Finding } from './finding.js';

const MOST_NAMED = 5;

function alternatives(paths: readonly string[], word: string): string {
  const named = paths.slice(0, MOST_NAMED).map(quoted).join(` ${word} `);
  return paths.length > MOST_NAMED ? `${named} and ${paths.length - MOST_NAMED} more` : named;
}

/** `was deleted in d868e4a`, and what it may be now. */
function whatHappened({ target, fate, commit, candidates, mend }: Finding, text: string): string {
  const when = inCommit(commit);
  const subject =
    target.replace(/\/$/, '') === text.replace(/^\.?\/|\/$/g, '') ? 'it' : quoted(target);
  const maybe = candidates.length > 0 ? `, and may now be ${alternatives(candidates, 'or')}` : '';
  return {
    deleted: `${subject} was deleted${when}${maybe}`,
    split: `${subject} was ${candidates.length > 1 ? 'split' : 'merged'} into ${alternatives(candidates, 'and')}${when}`,
    moved: `${subject} was ${mend ? 'renamed' : 'removed'}${when}${maybe}`,
    'page moved': `this page was moved${when}`,
    'heading removed': `${quoted(target.replace(/#.*/, ''))} lost that heading${when}${maybe}`,
    'heading renamed': `its heading was renamed${when}`,
  }[fate];
}

/** How to spare a path. `hasTags` says that the root `.treeignore` has a `tags` line, of which only one counts. */
export function howToKeep(target: string, hasTags: boolean): string {
  const tag = `"--keep=${keepPattern(ROOT, target)}"`;
  return hasTags
    ? `To spare this path in all pages, add ${quoted(tag)} to the \`tags\` in .treeignore.`
    : `To spare this path in all pages, add the line ${quoted(`tags = [${tag}]`)} to .treeignore.`;
}

/** What to say of a finding that no edit mends. `text` is the mention as the page has it. */
export function describeFinding(finding: Finding, text: string): string {
  const { doubt, mend, obstacle } = finding;
  const fact = whatHappened(finding, text);
  const verdict = mend
    ? `${quoted(text)} ${doubt ? 'may now be' : 'is now'} ${quoted(mend.newText)}`
    : `${quoted(text)} ${doubt ? 'may be out of date' : 'leads nowhere'}`;
  const reservation = obstacle
    ? ` It was not edited, because ${obstacle}.`
    : doubt && ` This is not certain, because ${doubt}.`;
  return `${verdict}: ${fact}.${reservation ?? ''}`;
}

export function describeNeverTrue(text: string, candidates: readonly string[]): string {
  const advice =
    candidates.length > 0
      ? `Did you mean ${alternatives(candidates, 'or')}?`
      : 'Correct it or remove it.';
  return `The link to ${quoted(text)} leads nowhere. ${advice}`;
}
