import { closest, distance } from 'fastest-levenshtein';

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** A value as messages quote it, cut short if it would drown them. */
export function quoted(value: string): string {
  return `\`${value.length > 120 ? `${value.slice(0, 120).toWellFormed()}…` : value}\``;
}

/** Whether a slip of the hand, and not another word, explains the difference. */
function isSlip(found: string, meant: string, within: number): boolean {
  const letters = (word: string): string => word.split('').sort().join('');
  const edits = distance(found, meant);
  // Two letters that changed places count as two edits.
  const most = letters(found) === letters(meant) ? 2 : found.replace(/^[-./]+/, '').length / 3;
  return edits <= Math.min(within, most);
}

/** A sentence that suggests the nearest of `known`, led by a space; nothing if none is near. */
export function nearMiss(found: string, known: readonly string[], within = 3): string {
  if (found.length > 200) return '';
  const typed = found.toLowerCase();
  const near = known.filter((one) => isSlip(typed, one.toLowerCase(), within));
  return near.length > 0 ? ` Did you mean ${quoted(closest(found, near))}?` : '';
}

/** The first `most` items as lines, and one more that counts the rest. */
export function abridged<T>(
  items: readonly T[],
  most: number,
  describe: (item: T) => string,
): string[] {
  const lines = items.slice(0, most).map(describe);
  return items.length > most ? [...lines, `and ${items.length - most} more`] : lines;
}

function posixWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Double quotes are the only kind that both cmd and PowerShell know. */
function windowsWord(word: string): string {
  if (/^[\w+=:./\\-]+$/.test(word)) return word;
  return `"${word.replace(/(?<!\\)(\\+)(?="|$)/g, '$1$1').replaceAll('"', '""')}"`;
}

/** Git Bash, which sets `MSYSTEM`, is a POSIX shell on Windows. */
function localShell(): 'posix' | 'windows' {
  return process.platform === 'win32' && !process.env.MSYSTEM ? 'windows' : 'posix';
}

/** A command as a shell reads it: by default, that of this system. */
export function shellCommand(words: readonly string[], shell = localShell()): string {
  return words.map(shell === 'windows' ? windowsWord : posixWord).join(' ');
}
