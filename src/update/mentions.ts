import { append, compareCodeUnits } from '../base/collections.js';
import { encodeFile } from '../base/encoding.js';
import { parentOf, relativePath } from '../base/paths.js';
import { inCommit } from '../base/phrases.js';
import { type Problem, startOf } from '../base/problem.js';
import type { DeadMention, Evidence, UncheckedLine } from '../base/report.js';
import type { Stretch } from '../base/stretch.js';
import type { Project } from '../blocks/plugin.js';
import type { Finding } from '../mentions/finding.js';
import { type Followed, type Following, followMentions } from '../mentions/follow.js';
import { describeFinding, describeNeverTrue, howToKeep } from '../mentions/wording.js';
import { withFreshParts } from './apply.js';
import { joinParts, type MentionEdit, placeFinder, type PlannedPage } from './page-parts.js';
import type { Plan } from './types.js';

// Turns what was found in each page into edits, failures and suggestions, as the page's mode asks.

const NO_HISTORY =
  'Cannot tell whether a dead path in the Markdown was renamed or deleted before the history at hand. Give it all: run `git fetch --unshallow`, clone without `--filter`, or give actions/checkout `fetch-depth: 0`.';
const TOO_LARGE =
  'The paths in this page were not checked, because it is too large or too deeply nested to parse. Split it, or start it with `<!-- mentions off -->`.';

interface Outcome {
  edits: MentionEdit[];
  deadMentions: DeadMention[];
  unchecked: UncheckedLine[];
}

function editsOf({ mend, doubt, commit }: Finding): MentionEdit[] {
  const evidence: Evidence = {
    certainty: doubt === undefined ? 'proven' : 'guess',
    reason: 'renamed',
    commit: commit || undefined,
    doubt: doubt && `renamed${inCommit(commit)}, but ${doubt}`,
  };
  return (
    mend?.splices.map((splice) => ({
      splice,
      change: { kind: 'moved', ...mend.move, evidence },
    })) ?? []
  );
}

function outcomeOf(
  { page, isStrict, findings, neverTrue, unresolved }: Followed<PlannedPage>,
  { settings }: Project,
): Outcome {
  const outcome: Outcome = { edits: [], deadMentions: [], unchecked: [] };
  const placeAt = placeFinder(page);
  const at = ({ start, end }: Stretch): Pick<DeadMention, 'place' | 'text'> => ({
    place: placeAt(start),
    text: page.text.slice(start, end),
  });
  const withAdvice = (message: string, target: string): string =>
    `${message} ${howToKeep(target, (settings.nearestTreeignore('')?.global.tags.length ?? 0) > 0)}`;

  for (const finding of findings) {
    const { mend, doubt, obstacle, isWord, commit, candidates, target } = finding;
    if (mend && !obstacle && (doubt === undefined || !isStrict)) {
      append(outcome.edits, editsOf(finding));
      continue;
    }
    // A word that we cannot safely edit, such as one in a linked heading, is only a suggestion and fails no check.
    const isBroken = doubt === undefined && !(isWord && obstacle);
    const message = describeFinding(finding, at(finding).text);
    if (page.kind === 'record' && !mend)
      outcome.unchecked.push({
        ...at(finding),
        reason: 'it is in a record of the past, and its target is gone',
      });
    else if (!isBroken && !isStrict)
      outcome.unchecked.push({
        ...at(finding),
        reason: obstacle ?? `its target is gone, but ${doubt ?? ''}`,
      });
    else
      outcome.deadMentions.push({
        ...at(finding),
        commit: commit || undefined,
        newText: mend?.newText,
        candidates: candidates.length > 0 ? candidates : undefined,
        verdict: isBroken ? 'broken' : 'suggestion',
        target,
        isStrict,
        message: withAdvice(message, target),
      });
  }
  for (const link of neverTrue) {
    const { target } = link;
    const candidates = link.candidates.map((path) => relativePath(parentOf(page.path), path));
    const message = withAdvice(describeNeverTrue(at(link).text, candidates), target);
    outcome.deadMentions.push({ ...at(link), verdict: 'untrue', target, isStrict, message });
  }
  for (const link of unresolved)
    outcome.unchecked.push({
      ...at(link),
      reason: 'it leads to no file on GitHub, but a site may resolve it',
    });
  outcome.deadMentions.sort(({ place: a }, { place: b }) => a.line - b.line || a.column - b.column);
  return outcome;
}

/** `plan`, with the mentions in `pages` judged. */
export function withMentions(
  plan: Plan,
  pages: readonly PlannedPage[],
  project: Project,
  following: Following,
): Plan {
  if (pages.length === 0) return plan;
  const edits = new Map(plan.edits.map((edit) => [edit.path, edit]));
  const settledIn = new Map<string | undefined, Set<string>>();
  const [deadMentions, unchecked] = [[...plan.deadMentions], [...plan.unchecked]];
  const problems: Problem[] = [];
  const results = followMentions(project, pages, following);
  for (const result of results) {
    const { path, file, written } = result.page;
    const outcome = outcomeOf(result, project);
    append(deadMentions, outcome.deadMentions);
    append(unchecked, outcome.unchecked);
    if (result.isRefused)
      problems.push({ severity: 'warning', message: TOO_LARGE, place: startOf(path) });
    if (outcome.edits.length === 0) continue;
    const { parts, settled } = joinParts(result.page, outcome.edits, project);
    const after = encodeFile(withFreshParts(written, parts), file.encoding);
    if (parts.length > 0)
      edits.set(path, { path, before: file.bytes, after, blocks: parts, hasMentions: true });
    settledIn.set(path, settled);
  }
  const isUnsure = results.some((result) => result.isUnsure);
  if (isUnsure && project.settings.repository.hasWholeHistory?.() !== true)
    problems.push({ severity: 'warning', message: NO_HISTORY });
  const isOpen = ({ severity, message, place }: Problem): boolean =>
    severity === 'error' || !settledIn.get(place?.file)?.has(message);
  return {
    ...plan,
    edits: [...edits.values()].sort((a, b) => compareCodeUnits(a.path, b.path)),
    pages: pages.length,
    deadMentions,
    unchecked,
    problems: [...plan.problems.filter(isOpen), ...problems],
  };
}
