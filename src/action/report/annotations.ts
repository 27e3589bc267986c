import { groupBy } from '../../base/collections.js';
import { abridged } from '../../base/phrases.js';
import type { Place, Problem } from '../../base/problem.js';
import type { DeadMention } from '../../base/report.js';
import { describeChange, missingEntries, tally } from '../../update/describe.js';
import type { Edit } from '../../update/plan.js';
import { failsCheck, isSuggestion } from '../../update/report.js';
import { type StepSetup, updateCommand } from './advice.js';
import { annotate, type Annotation, hasRoomFor } from './log.js';

const MOST_CHANGES_ANNOTATED = 10;

interface Finding extends Annotation {
  place: Place;
  title: string;
  /** The command that fixes it. */
  command?: string;
}

/** Each stale tree at its marker, and each stale path and entry at its own line. */
function staleFindings(
  step: StepSetup,
  edits: readonly Edit[],
  severity: Problem['severity'],
): { trees: Finding[]; lines: Finding[] } {
  const [trees, paths, entries]: [Finding[], Finding[], Finding[]] = [[], [], []];
  for (const edit of edits) {
    const command = updateCommand(step, [edit]);
    for (const stale of edit.blocks) {
      const { place, changes, mention, curated } = stale;
      if (mention !== undefined) {
        paths.push({ severity, place, command, title: 'Stale path', message: `${tally(stale)}.` });
        continue;
      }
      const listed = abridged(changes, MOST_CHANGES_ANNOTATED, (change) => describeChange(change));
      const message = `This tree is stale${listed.length > 0 ? `: ${listed.join(', ')}` : ''}.`;
      trees.push({ severity, place, command, title: 'Stale tree', message });
      for (const entry of curated ? missingEntries(stale) : [])
        entries.push({ ...entry, severity, title: 'Stale entry' });
    }
  }
  return { trees, lines: [...paths, ...entries] };
}

function mentionFinding(mention: DeadMention, failsOnBroken: boolean): Finding {
  const { place, message } = mention;
  if (isSuggestion(mention)) return { severity: 'notice', place, message, title: 'Suggestion' };
  const severity = failsOnBroken && failsCheck(mention) ? 'error' : 'warning';
  return { severity, place, message, title: 'Broken path' };
}

/** Joins the findings of each line into one, which has the level and title of the most severe. */
function onePerLine(findings: readonly Finding[]): Finding[] {
  const lines = groupBy(findings, ({ place }) => `${place.line}:${place.file}`);
  return [...lines.values()].map((line) => {
    const withSeverity = (wanted: Finding['severity']): Finding | undefined =>
      line.find(({ severity }) => severity === wanted);
    const worst = withSeverity('error') ?? withSeverity('warning') ?? line[0];
    const messages = line.map(({ message }) => message);
    const commands = line.flatMap(({ command }) => (command ? `Run: ${command}` : []));
    return { ...worst, message: [...new Set([...messages, ...commands])].join(' ') };
  });
}

/**
 * Annotates the edits that are still due, at `severity`, and the dead mentions. The runner keeps only
 * ten annotations of each level, so trees come first, and a single line is left out if its level is full.
 */
export function annotateFindings(
  step: StepSetup,
  edits: readonly Edit[],
  severity: Problem['severity'],
  deadMentions: readonly DeadMention[],
  failsOnBroken: boolean,
): void {
  const { trees, lines } = staleFindings(step, edits, severity);
  const dead = deadMentions.map((mention) => mentionFinding(mention, failsOnBroken));
  for (const finding of onePerLine([...trees, ...dead, ...lines]))
    if (finding.title === 'Stale tree' || hasRoomFor(finding.severity))
      annotate(finding, finding.title);
}
