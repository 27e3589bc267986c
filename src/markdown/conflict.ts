import { linesOf, textOf } from '../base/lines.js';

/** The first line of a conflict. It has seven `<`, or more if `conflict-marker-size` is set. */
export const CONFLICT_START = /^(<{7,})(?: |$)/m;

/**
 * Splits a text with git's conflict markers into our version and theirs. Returns undefined if it
 * has no complete conflict. `base` is the common ancestor's version, which only the diff3 style
 * includes.
 */
function readConflict(text: string): { sides: string[]; base?: string } | undefined {
  const size = text.includes('<<<<<<<') ? CONFLICT_START.exec(text)?.[1]?.length : undefined;
  if (size === undefined) return undefined;
  const is = (sign: string, line: string): boolean => line.split(' ', 1)[0] === sign.repeat(size);
  const [ours, theirs, base]: [string[], string[], string[]] = [[], [], []];
  let hasBase = false;
  let section: 'both' | 'ours' | 'base' | 'theirs' = 'both';
  let conflicts = 0;
  for (const line of linesOf(text)) {
    if (section === 'both' && is('<', line)) section = 'ours';
    else if (section === 'ours' && is('|', line)) [section, hasBase] = ['base', true];
    else if (section !== 'both' && section !== 'theirs' && is('=', line)) section = 'theirs';
    else if (section === 'theirs' && is('>', line)) {
      section = 'both';
      conflicts++;
    } else {
      if (section === 'both' || section === 'ours') ours.push(line);
      if (section === 'both' || section === 'theirs') theirs.push(line);
      if (section === 'both' || section === 'base') base.push(line);
    }
  }
  return section === 'both' && conflicts > 0
    ? { sides: [textOf(ours), textOf(theirs)], base: hasBase ? textOf(base) : undefined }
    : undefined;
}

export function conflictSides(text: string): string[] | undefined {
  return readConflict(text)?.sides;
}

export function conflictBase(text: string): string | undefined {
  return readConflict(text)?.base;
}
