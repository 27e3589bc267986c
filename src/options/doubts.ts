import { quoted } from '../base/phrases.js';

// Warnings for patterns that are valid but probably match nothing. Each suggests a correction.

/**
 * A backslash that was probably meant as a path separator, as in `src\ui` or `src\*`. The escapes
 * in `my\ file` and `a\,b` do not match.
 */
const WINDOWS_SEPARATOR = /(?<=[\p{L}\d*.])\\(?=[\p{L}\d_*.]|$)/gu;
/** `--keep=/a.md` or `"--mentions"`, on a line of its own. */
const TAG = /^"?--[a-z]/;
/** An escape or a character class, such as `\,` or `[a,b]`, where a comma is meant literally. */
const ESCAPE_OR_CLASS = /\\.|\[[^\]]{0,99}\]/g;

/** Splits what the user meant as several patterns: `a,b`, `a|b` or `*.{js,ts}`. */
function listedIn(pattern: string): string[] {
  const [, before = '', choices, after = ''] =
    /^([^{|]*)\{([^{}]*,[^{}]*)\}([^|]*)$/.exec(pattern) ?? [];
  const parts = choices?.split(',').map((choice) => before + choice.trim() + after);
  return (parts ?? pattern.split(/[,|]/)).map((part) => part.trim()).filter(Boolean);
}

/**
 * The warning for a `-I` or `-P` wildcard, if it needs one. `seesPaths` is true if the wildcard is
 * also matched against folder paths, as with `--matchdirs`.
 */
export function doubtAboutWildcard(wildcard: string, seesPaths: boolean): string | undefined {
  const hasComma = wildcard.replace(ESCAPE_OR_CLASS, '').includes(',');
  const parts = (hasComma ? listedIn(wildcard) : wildcard.split('|')).map((part) =>
    part.replace(WINDOWS_SEPARATOR, '/'),
  );
  const path = seesPaths ? undefined : parts.find((part) => /\/./.test(part));
  if (path !== undefined) {
    const names = parts.map((part) => part.replace(/(?:\/\*+)+$/, '/').replace(/^.*\/(?=.)/, ''));
    return `${quoted(wildcard)} matches nothing, because it is compared with names, not paths. Write ${quoted(names.join('|'))} to match that name at any depth. To hide one path, put ${quoted(path)} in \`.treeignore\`.`;
  }
  return hasComma
    ? `${quoted(wildcard)} is read as one name with a comma in it. To match several names, write ${quoted(parts.join('|'))}. To match a comma, write \`\\,\`.`
    : undefined;
}

/** The warning for a pattern of `.treeignore` or `--keep`, if it needs one. */
export function doubtAboutPattern(pattern: string): string | undefined {
  if (TAG.test(pattern))
    return `${quoted(pattern)} is read as a pattern. If it is a tag, put it into the list \`tags = ["…"]\`.`;
  const slashed = pattern.replace(WINDOWS_SEPARATOR, '/');
  if (slashed !== pattern)
    return `In ${quoted(pattern)}, the backslash is an escape. Between folders, write a slash on every system: ${quoted(slashed)}.`;
  const [sign] = /[,|]/.exec(pattern.replace(ESCAPE_OR_CLASS, '')) ?? [];
  if (sign === undefined) return undefined;
  return `${quoted(pattern)} is read as one pattern, with a ${quoted(sign)} in a name. Write each pattern separately: ${listedIn(pattern).map(quoted).join(', ')}. To match that character, write ${quoted(`\\${sign}`)}.`;
}
