import { hasErrors, inFileOrder, type Problem } from '../base/problem.js';
import type { DeadMention, DeadMentionReport, FileReport, Report } from '../base/report.js';
import type { Plan } from './plan.js';

/** As much of a plan as a run reports. */
export type Result = Pick<Plan, 'edits' | 'blocks' | 'problems' | 'leftStale'> &
  Partial<Pick<Plan, 'unchecked' | 'pages' | 'deadMentions' | 'base' | 'inherited'>>;

export function isSuggestion({ verdict }: DeadMention): boolean {
  return verdict === 'suggestion';
}

/** Whether a dead mention makes a check fail. */
export function failsCheck({ verdict, isStrict }: DeadMention): boolean {
  return verdict === 'broken' && isStrict;
}

/** The problems of a run, with a warning for each dead mention that is neither a failure nor a suggestion. */
export function problemsOf({ problems, deadMentions = [] }: Result): Problem[] {
  const warnings = deadMentions
    .filter((mention) => !isSuggestion(mention) && !failsCheck(mention))
    .map(({ message, place }): Problem => ({ severity: 'warning', message, place }));
  return warnings.length > 0 ? inFileOrder([...problems, ...warnings]) : problems;
}

/** A plan as `--json` and the library give it. */
export function reportOf(result: Result, written: boolean): Report {
  const { edits, blocks, leftStale = false, unchecked = [], deadMentions = [] } = result;
  const problems = problemsOf(result);
  const judged = (wanted: DeadMention['verdict']): DeadMentionReport[] =>
    deadMentions
      .filter(({ verdict }) => verdict === wanted)
      .map(({ place, text, commit, newText, candidates }) => ({
        place,
        text,
        ...(commit !== undefined && { commit }),
        ...(newText !== undefined && { newText }),
        ...(candidates && { candidates }),
      }));
  const files = edits.map(({ path, blocks: stale }): FileReport => {
    const mentions = stale.flatMap(({ mention: text, place, splice, changes }) =>
      text ? changes.map((change) => ({ place, text, newText: splice.text, ...change })) : [],
    );
    return {
      path,
      blocks: stale.flatMap(({ mention, place, changes, dropped }) =>
        mention ? [] : { line: place.line, changes, droppedNotes: dropped },
      ),
      ...(mentions.length > 0 && { mentions }),
    };
  });
  return {
    changed: edits.length > 0 || leftStale,
    written: written && !hasErrors(problems) && edits.length > 0,
    blocks,
    files,
    broken: judged('broken'),
    suggestions: judged('suggestion'),
    unchecked,
    problems,
  };
}
