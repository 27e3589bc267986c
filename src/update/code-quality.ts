import { createHash } from 'node:crypto';
import type { Place } from '../base/problem.js';
import { tally } from './describe.js';
import { failsCheck, isSuggestion, type Result } from './report.js';

/** One finding in GitLab's Code Quality report, which a merge request shows at its line. */
interface Issue {
  description: string;
  check_name: string;
  fingerprint: string;
  severity: 'info' | 'minor' | 'major' | 'critical';
  location: { path: string; lines: { begin: number } };
}

type Found = Pick<Issue, 'description' | 'severity'> & { name: string; place: Place };

function foundIn({ edits, deadMentions = [], problems }: Result): Found[] {
  const stale = edits
    .flatMap(({ blocks }) => blocks)
    .map((one): Found => ({
      name: one.mention ? 'stale-mention' : 'stale-tree',
      description: `${one.mention ? '' : 'This tree is stale: '}${tally(one)}. Run \`treekeeper update\`.`,
      severity: 'major',
      place: one.place,
    }));
  const dead = deadMentions.map((one): Found => ({
    name: isSuggestion(one) ? 'suggestion' : 'broken-mention',
    description: one.message,
    severity: failsCheck(one) ? 'major' : isSuggestion(one) ? 'info' : 'minor',
    place: one.place,
  }));
  const others = problems.flatMap(({ severity, message: description, place }): Found[] =>
    place
      ? [
          {
            name: severity,
            description,
            severity: severity === 'error' ? 'critical' : 'minor',
            place,
          },
        ]
      : [],
  );
  return [...stale, ...dead, ...others];
}

export function codeQualityReport(result: Result): Issue[] {
  const seen = new Map<string, number>();
  return foundIn(result).map(({ name, description, severity, place }) => {
    // GitLab compares fingerprints between branches, so they must not change when lines move.
    const key = `${place.file}\0${description}`;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return {
      description,
      check_name: `treekeeper/${name}`,
      fingerprint: createHash('sha256')
        .update(`${key}\0${seen.get(key) ?? 0}`)
        .digest('hex'),
      severity,
      location: { path: place.file, lines: { begin: place.line } },
    };
  });
}
