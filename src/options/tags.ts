import { DEFAULTS, type Options } from '../base/options.js';
import { nearMiss, quoted } from '../base/phrases.js';
import { attempt, type Place, type Problem, UserError } from '../base/problem.js';
import type { Effect, OptionSpec } from './spec.js';
import { insteadOf } from './suggest.js';
import { OPTION_TABLE } from './table.js';
import { shifted, splitWords, type Word } from './words.js';

/** One option from a marker, a `.treeignore` or the command line, with its value validated. */
export interface Tag {
  flag: string;
  spec: OptionSpec;
  value: string;
  negated: boolean;
  place?: Place;
}

interface ParsedWords {
  tags: Tag[];
  /** The words that are neither a tag nor a tag's value. */
  operands: Word[];
}

const SPECS = new Map(
  OPTION_TABLE.flatMap(({ specs }) =>
    specs.flatMap((spec) => spec.flags.map((flag) => [flag, spec] as const)),
  ),
);
const LONG_FLAGS = [...SPECS.keys()].filter((flag) => flag.startsWith('--'));

function checkedTag(
  flag: string,
  attached: string | undefined,
  nextWord: () => string | undefined,
  otherFlags: readonly string[],
): Tag {
  if (flag === '--profile')
    throw new UserError(
      '`--profile` is for `print`. A marker names its profile as in `<!-- tree:docs -->`.',
    );
  const negated = flag.startsWith('--no-');
  const spec = SPECS.get(negated ? flag.replace('no-', '') : flag);
  if (!spec || (negated && !spec.off)) {
    const known = negated
      ? LONG_FLAGS.filter((name) => SPECS.get(name)?.off).map((name) => name.replace('--', '--no-'))
      : [...LONG_FLAGS, ...otherFlags];
    throw new UserError(`Unknown tag ${quoted(flag)}.${insteadOf(flag, known)}`);
  }
  if (negated || spec.value === undefined) {
    if (attached === undefined) return { flag, spec, value: '', negated };
    throw new UserError(`${quoted(flag)} takes no value, found ${quoted(attached)}. Remove it.`);
  }
  const value = attached ?? (spec.optional ? '' : nextWord());
  const mayBeEmpty = flag === '--root' || spec.optional === true || attached === undefined;
  if (value === undefined || (value === '' && !mayBeEmpty)) {
    const joint = flag.startsWith('--') ? '=' : ' ';
    throw new UserError(
      `${quoted(flag)} needs a value: write ${quoted(flag + joint + spec.value)}.`,
    );
  }
  try {
    spec.on(value, DEFAULTS);
  } catch (error) {
    throw error instanceof UserError
      ? new UserError(`Bad value for ${quoted(flag)}: ${error.message}.`)
      : error;
  }
  return { flag, spec, value, negated };
}

/** Splits one word into flags with their attached values: `-adL2` is `-a`, `-d` and `-L 2`. */
function flagsIn(word: string): [flag: string, attached: string | undefined][] {
  if (word.startsWith('--')) {
    const equals = word.indexOf('=');
    return [equals < 0 ? [word, undefined] : [word.slice(0, equals), word.slice(equals + 1)]];
  }
  const long = word.split('=', 1)[0] ?? '';
  // `-level` is `--level` with a dash missing. `-flat` is not, since each letter is a valid flag.
  if (long.length > 4 && SPECS.has(`-${long}`) && /[^acdfghilnpqrstuvx-]/.test(long)) {
    throw new UserError(`Unknown tag ${quoted(long)}. Did you mean ${quoted(`-${long}`)}?`);
  }
  return [...word.slice(1).matchAll(/L=?(\d+)|[^]/gu)].map(([letter, level]) =>
    level === undefined ? [`-${letter}`, undefined] : ['-L', level],
  );
}

/**
 * Parses tags as tree(1) parses its flags. `otherFlags` are the command's own flags, which are used
 * only to suggest a correction for an unknown tag.
 */
export function parseTags(
  words: readonly Word[],
  problems: Problem[],
  otherFlags: readonly string[] = [],
): ParsedWords {
  const parsed: ParsedWords = { tags: [], operands: [] };
  const rest = words.toReversed();
  for (let word = rest.pop(); word; word = rest.pop()) {
    const { text, place } = word;
    if (text === '--') {
      return { ...parsed, operands: [...parsed.operands, ...rest.reverse()] };
    } else if (/^[–—]-?[a-z]/i.test(text)) {
      const name = text.replace(/^.-?/, '');
      const meant =
        (SPECS.has(`--${name.split('=', 1).join()}`) || name.length > 4 ? '--' : '-') + name;
      const message = `Found a typographic dash in ${quoted(text)}, expected hyphens: ${quoted(meant)}.`;
      problems.push({ severity: 'error', message, place });
      // Parse the corrected tag, so that it consumes its value and that is not reported as a second
      // error.
      rest.push({ text: meant, place });
    } else if (!text.startsWith('-') || text === '-') {
      parsed.operands.push(word);
    } else {
      attempt(problems, place, () => {
        for (const [flag, attached] of flagsIn(text)) {
          parsed.tags.push({
            ...checkedTag(flag, attached, () => rest.pop()?.text, otherFlags),
            place,
          });
        }
      });
    }
  }
  return parsed;
}

/** Splits a list item into words: `"-L 2"` has two, while `"--root=My app"` is one. */
function wordsIn({ text, place }: Word): Word[] {
  const trimmed = text.trim();
  const isOneWord = !/^[-–—]/.test(trimmed) || /^--[\w-]+=[^"'“‘]/.test(trimmed);
  return isOneWord ? [{ text: trimmed, place }] : splitWords(text, shifted(place, 1));
}

/** Reads a list that holds nothing but tags. */
export function parseTagList(values: readonly Word[], problems: Problem[]): Tag[] {
  const words = values.flatMap(
    (value) => attempt(problems, value.place, () => wordsIn(value)) ?? [],
  );
  const { tags, operands } = parseTags(words, problems);
  for (const { text, place } of operands) {
    const message = `Found ${quoted(text)}, expected a tag such as \`--level=2\`.${nearMiss(`--${text}`, LONG_FLAGS, 2)}`;
    problems.push({ severity: 'error', message, place });
  }
  return tags;
}

/** A later tag overrides an earlier one, except that repeatable tags such as `-I` accumulate. */
export function applyTags(defaults: Options, tags: readonly Tag[]): Options {
  const options = { ...defaults };
  for (const { spec, value, negated } of tags) {
    Object.assign(options, negated ? spec.off?.(options) : spec.on(value, options));
  }
  return options;
}

/**
 * Adapts the tags that were passed to `update` itself. There, `--describe` also gives a note to each
 * existing entry that has none.
 */
export function forUpdate(tags: readonly Tag[]): Tag[] {
  const on: Effect['on'] = () => ({ describe: true, fillBlanks: true });
  return tags.map((tag) =>
    tag.flag === '--describe' ? { ...tag, spec: { ...tag.spec, on } } : tag,
  );
}

export function tagsFromStrings(values: readonly string[], problems: Problem[]): Tag[] {
  return parseTagList(
    values.map((text) => ({ text })),
    problems,
  );
}

/**
 * Validates the options of a JavaScript caller. Otherwise a misspelt `check` option would be
 * ignored, and files would be written.
 */
export function refuseBadOptions(
  options: object,
  lists: readonly string[],
  others: readonly string[],
): void {
  const known = [...lists, ...others];
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name))
      throw new TypeError(
        `Unknown option ${quoted(name)}, expected one of ${known.map(quoted).join(', ')}.`,
      );
    if (lists.includes(name) && !Array.isArray(value ?? []))
      throw new TypeError(`The option ${quoted(name)} must be an array of strings.`);
  }
}
