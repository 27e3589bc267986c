import { quoted } from '../base/phrases.js';
import { attempt, type Place, type Problem, UserError } from '../base/problem.js';
import { CURLY_QUOTE, curlyQuoteError, type Word } from '../options/words.js';

export type PlacedWord = Required<Word>;

interface Assignment {
  name: PlacedWord;
  values: PlacedWord[];
}

interface Statements {
  patterns: PlacedWord[];
  assignments: Assignment[];
}

/**
 * If the line is an assignment, its name and the length up to the `=`. `tags=[` and `a = [` are
 * assignments, while `year=2024/` is a pattern.
 */
function assignmentHead(line: string): { name: string; length: number } | undefined {
  const [head, name = '', before] = /^\s*(\w+)(\s*)=/.exec(line) ?? [];
  if (head === undefined) return undefined;
  const after = line.charAt(head.length);
  const assigns =
    /^(tags$|tree)/i.test(name) || before !== '' || /[\s["]/.test(after) || CURLY_QUOTE.test(after);
  return assigns ? { name, length: head.length } : undefined;
}

/** Trims a pattern, but keeps a trailing space that is escaped with a backslash. */
export function trimPattern(text: string): string {
  const trimmed = text.trim();
  let backslashes = 0;
  while (trimmed[trimmed.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1 && text.trimStart()[trimmed.length] === ' '
    ? `${trimmed} `
    : trimmed;
}

function isSkipped(line: string): boolean {
  return /^\s*(#|$)/.test(line);
}

/** The token that the list parser expects next. */
type Expected = 'bracket' | 'value' | 'comma' | 'nothing';

function unexpected(found: string, expected: Expected, name: string, place: Place): UserError {
  const first = found.charAt(0);
  if (CURLY_QUOTE.test(first)) return curlyQuoteError(first, place);
  if (first === '#')
    return new UserError('A comment must stand on a line of its own. Move it there.', place);
  if (found === '"')
    return new UserError('This quote is never closed. Add a " after the value.', place);
  const wanted = {
    bracket: `a list: \`${name} = ["…"]\``,
    value: 'a value in double quotes, or `]`',
    comma: '`,` or `]`',
    nothing: 'the end of the line after `]`',
  };
  return new UserError(`Found ${quoted(found)}, expected ${wanted[expected]}.`, place);
}

/**
 * Parses the list that starts at `column` of line `first`. `next` is the index of the line after
 * it.
 */
function readList(
  lines: readonly string[],
  first: number,
  column: number,
  name: PlacedWord,
  problems: Problem[],
): { values: PlacedWord[]; next: number } {
  const values: PlacedWord[] = [];
  let expected = 'bracket' as Expected;
  let index = first;
  const known = problems.length;
  for (; index < lines.length && expected !== 'nothing'; index++) {
    const line = lines[index] ?? '';
    if (index > first && isSkipped(line)) continue;
    if (index > first && (assignmentHead(line) || (expected === 'bracket' && !/^\s*\[/.test(line))))
      break;
    const from = index === first ? column : 0;
    const read = attempt(problems, undefined, () => {
      for (const token of line.slice(from).matchAll(/"((?:[^"\\]|\\.)*)"|["[\],]|[^\s"[\],]+/g)) {
        const [found, value] = token;
        const place = { file: name.place.file, line: index + 1, column: from + token.index + 1 };
        if (expected === 'bracket' && found === '[') expected = 'value';
        else if (expected === 'comma' && found === ',') expected = 'value';
        else if ((expected === 'value' || expected === 'comma') && found === ']')
          expected = 'nothing';
        else if (expected === 'value' && value !== undefined) {
          values.push({ text: value.replaceAll('\\"', '"'), place });
          expected = 'comma';
        } else {
          const curly = found === '"' ? CURLY_QUOTE.exec(line.slice(from + token.index)) : null;
          if (curly)
            throw curlyQuoteError(curly[0], { ...place, column: place.column + curly.index });
          throw unexpected(found, expected, name.text, place);
        }
      }
      return true;
    });
    // After a syntax error, resume on the next line, so that one typo gives only one error.
    if (!read)
      expected =
        expected === 'bracket' || line.lastIndexOf(']') > line.lastIndexOf('"')
          ? 'nothing'
          : 'value';
  }
  if (expected !== 'nothing') {
    const message =
      expected === 'bracket'
        ? `Found nothing after \`=\`, expected a list: \`${name.text} = ["…"]\`.`
        : `The list of ${quoted(name.text)} is never closed. Add \`]\` after its last value.`;
    // The lines after an unclosed list were not meant to be in it, so keep only its first error.
    problems.splice(known + 1);
    problems.splice(known, 0, { severity: 'error', message, place: name.place });
  }
  return { values, next: index };
}

/**
 * A hint for a line that parses as a pattern but was probably meant otherwise: `tree_docs ["a"]`
 * lacks its `=`, and `*.log # logs` has a trailing comment.
 */
function doubtAbout(line: string): string | undefined {
  if (/^\s*(?:tree|tags)[^[\]/*]{0,99}\[\s*(?:"|$)/i.test(line))
    return 'To assign a list, write `tree_docs = ["…"]`.';
  return /\s#\s/.test(line) ? 'A comment must stand on a line of its own.' : undefined;
}

/** Splits a `.treeignore` into its patterns and assignments. */
export function parseStatements(
  file: string,
  lines: readonly string[],
  problems: Problem[],
): Statements {
  const statements: Statements = { patterns: [], assignments: [] };
  for (let index = 0; index < lines.length;) {
    const line = lines[index] ?? '';
    const place = { file, line: index + 1, column: line.search(/\S/) + 1 };
    const head = assignmentHead(line);
    if (head) {
      const name = { text: head.name, place };
      const { values, next } = readList(lines, index, head.length, name, problems);
      statements.assignments.push({ name, values });
      index = next;
      continue;
    }
    if (/^\s*[\w.-]+\s*=\s*\[\s*("|$)/.test(line)) {
      const message = `Found ${quoted(line.split('=', 1).join().trim())} before \`=\`, expected a name of letters, digits and underscores, such as \`tree_docs\`.`;
      problems.push({ severity: 'error', message, place });
    } else if (!isSkipped(line)) {
      statements.patterns.push({ text: trimPattern(line), place });
      const doubt = doubtAbout(line);
      if (doubt)
        problems.push({
          severity: 'warning',
          message: `${quoted(line.trim())} is read as a pattern. ${doubt}`,
          place,
        });
    }
    index++;
  }
  return statements;
}
