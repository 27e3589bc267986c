import { closest, distance } from 'fastest-levenshtein';

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** ` in d868e4a`, to follow a verb. Empty for a change that is not committed yet, which has no id. */
export function inCommit(id = ''): string {
  return id === '' ? '' : ` in ${id.slice(0, 7)}`;
}

/** Puts a value in backticks for a message, and truncates it if it is very long. */
export function quoted(value: string): string {
  return `\`${value.length > 120 ? `${value.slice(0, 120).toWellFormed()}…` : value}\``;
}

/** Whether `found` is close enough to `meant` to be a typo of it, as `--levle` is of `--level`. */
function isTypo(found: string, meant: string, within: number): boolean {
  const letters = (word: string): string => word.split('').sort().join('');
  const edits = distance(found, meant);
  // Two swapped letters count as two edits. Otherwise, allow one edit for every three characters.
  const most = letters(found) === letters(meant) ? 2 : found.replace(/^[-./]+/, '').length / 3;
  return edits <= Math.min(within, most);
}

/**
 * A "Did you mean …?" sentence for the closest of `known`, with a leading space. Empty if none is
 * close.
 */
export function nearMiss(found: string, known: readonly string[], within = 3): string {
  if (found.length > 200) return '';
  const typed = found.toLowerCase();
  const near = known.filter((one) => isTypo(typed, one.toLowerCase(), within));
  return near.length > 0 ? ` Did you mean ${quoted(closest(found, near))}?` : '';
}

/** The first `most` items as lines, followed by `and N more` if there are others. */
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
  // Backslashes before a quote, or before the closing one, are doubled so that they do not escape it.
  return `"${word.replace(/(?<!\\)(\\+)(?="|$)/g, '$1$1').replaceAll('"', '""')}"`;
}

/** Git Bash, which sets `MSYSTEM`, is a POSIX shell on Windows. */
function localShell(): 'posix' | 'windows' {
  return process.platform === 'win32' && !process.env.MSYSTEM ? 'windows' : 'posix';
}

/** Joins words into a command line, quoted for `shell`. The default is this system's shell. */
export function shellCommand(words: readonly string[], shell = localShell()): string {
  return words.map(shell === 'windows' ? windowsWord : posixWord).join(' ');
}
