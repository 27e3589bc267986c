import { linesOf, textOf } from '../text/lines.js';

export const CONFLICT_START = /^<{7}(?: |$)/m;

/**
 * The two versions in text that holds git's conflict markers; nothing if it holds none.
 * What the common ancestor had, which the diff3 style shows, is in neither.
 */
export function conflictSides(text: string): [ours: string, theirs: string] | undefined {
  if (!text.includes('<<<<<<<')) return undefined;
  const [ours, theirs]: [string[], string[]] = [[], []];
  let section: 'both' | 'ours' | 'base' | 'theirs' = 'both';
  let conflicts = 0;
  for (const line of linesOf(text)) {
    if (section === 'both' && CONFLICT_START.test(line)) section = 'ours';
    else if (section === 'ours' && /^\|{7}(?: |$)/.test(line)) section = 'base';
    else if (section !== 'both' && section !== 'theirs' && /^={7}\s*$/.test(line))
      section = 'theirs';
    else if (section === 'theirs' && /^>{7}(?: |$)/.test(line)) {
      section = 'both';
      conflicts++;
    } else {
      if (section === 'both' || section === 'ours') ours.push(line);
      if (section === 'both' || section === 'theirs') theirs.push(line);
    }
  }
  return section === 'both' && conflicts > 0 ? [textOf(ours), textOf(theirs)] : undefined;
}
