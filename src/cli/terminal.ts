import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { encodeBytes } from '../base/bytes.js';
import { codeOf, type Problem } from '../base/problem.js';
import { describeProblem } from '../update/describe.js';

export const STDIN = 0;
export const STDOUT = 1;
const STDERR = 2;

export const EXIT = { fine: 0, stale: 1, error: 2 } as const;

/** Writes all of `text` synchronously. A closed pipe, as with `| head`, is not an error. */
export function writeAll(descriptor: number, text: string): void {
  // A Windows console shows UTF-8 correctly only through Node's own stream.
  if (process.platform === 'win32' && isatty(descriptor)) {
    (descriptor === STDERR ? process.stderr : process.stdout).write(text);
    return;
  }
  const bytes = encodeBytes(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) === 'EPIPE' || codeOf(error) === 'EOF') return;
      if (codeOf(error) !== 'EAGAIN') throw error;
      // The pipe is full. Sleep for a millisecond, and try again.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/**
 * On GitHub Actions, puts a zero-width space into a leading `::` and into `##[`, so that the runner
 * cannot take a file name for a workflow command.
 */
function defused(text: string): string {
  return process.env.GITHUB_ACTIONS
    ? text.replace(/(?<=^[^\S\r\n]{0,999}:)(?=:)|(?<=##)(?=\[)/gm, '\u200b')
    : text;
}

export function say(text: string): void {
  writeAll(STDOUT, defused(`${text}\n`));
}

export function complain(line: string): void {
  writeAll(STDERR, defused(`${line}\n`));
}

/** Progress is shown only after the run has taken this long. */
const PATIENCE_MS = 1000;

/** A progress line on the terminal. Each `show` overwrites the previous text. */
export function progressLine(): { show: (text: string) => void; clear: () => void } {
  const isOn = isatty(STDERR) && process.env.TERM !== 'dumb';
  const write = (text: string): void => {
    if (isOn && performance.now() > PATIENCE_MS) writeAll(STDERR, `\r\x1b[K${text}`);
  };
  return {
    show: write,
    clear: () => {
      write('');
    },
  };
}

const COLORS = { red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export function painter(descriptor: number): (color: keyof typeof COLORS, text: string) => string {
  const isOn = isatty(descriptor) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return (color, text) => (isOn ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text);
}

export function sayDiff(diff: string): void {
  if (!isatty(STDOUT)) {
    say(diff);
    return;
  }
  const paint = painter(STDOUT);
  const harmless = diff.replace(/\r$/gm, '').replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
  say(
    harmless.replace(/^[-+@].*/gm, (line) =>
      paint(line.startsWith('+') ? 'green' : line.startsWith('-') ? 'red' : 'cyan', line),
    ),
  );
}

export function complainOf(
  problems: readonly Problem[],
  showPath?: (path: string) => string,
): void {
  const paint = painter(STDERR);
  for (const problem of problems)
    complain(
      paint(problem.severity === 'error' ? 'red' : 'yellow', describeProblem(problem, showPath)),
    );
}
