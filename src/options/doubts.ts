import { quoted } from '../base/phrases.js';

// Patterns that are valid, and most likely match nothing. Each doubt names the spelling that works.

/** A backslash after a name, unless it protects a space or a sign other than `*`. */
const WINDOWS_SEPARATOR = /(?<=[\p{L}\d*.])\\(?=[\p{L}\d_*.]|$)/gu;
const OUTSIDE_CLASSES = /\\.|\[[^\]]{0,99}\]/g;

/** The patterns in what was written as a list: `a,b`, `a|b` or `*.{js,ts}`. */
function listedIn(pattern: string): string[] {
  const [, before = '', choices, after = ''] =
    /^([^{|]*)\{([^{}]*,[^{}]*)\}([^|]*)$/.exec(pattern) ?? [];
  const parts = choices?.split(',').map((choice) => before + choice.trim() + after);
  return (parts ?? pattern.split(/[,|]/)).map((part) => part.trim()).filter(Boolean);
}

/** For the wildcard of `-I` or `-P`. `seesPaths` if it is also tried on the paths of folders. */
export function doubtAboutWildcard(wildcard: string, seesPaths: boolean): string | undefined {
  const hasComma = wildcard.replace(OUTSIDE_CLASSES, '').includes(',');
  const parts = (hasComma ? listedIn(wildcard) : wildcard.split('|')).map((part) =>
    part.replace(WINDOWS_SEPARATOR, '/'),
  );
  const path = seesPaths ? undefined : parts.find((part) => /\/./.test(part));
  if (path !== undefined) {
    const names = parts.map((part) => part.replace(/(?:\/\*+)+$/, '/').replace(/^.*\/(?=.)/, ''));
    return `${quoted(wildcard)} matches nothing, because it is tried on names, not paths. Write ${quoted(names.join('|'))} for that name at any depth. To hide one path, put ${quoted(path)} in \`.treeignore\`.`;
  }
  return hasComma
    ? `${quoted(wildcard)} is one name with a comma in it. For several, write ${quoted(parts.join('|'))}; for a comma, \`\\,\`.`
    : undefined;
}

/** For a pattern of `.treeignore` or `--keep`. */
export function doubtAboutPattern(pattern: string): string | undefined {
  const slashed = pattern.replace(WINDOWS_SEPARATOR, '/');
  if (slashed !== pattern)
    return `In ${quoted(pattern)}, the backslash is an escape. Between folders, write a slash on every system: ${quoted(slashed)}.`;
  const [sign] = /[,|]/.exec(pattern.replace(OUTSIDE_CLASSES, '')) ?? [];
  if (sign === undefined) return undefined;
  return `${quoted(pattern)} is one pattern, with a ${quoted(sign)} in a name. Give each on its own: ${listedIn(pattern).map(quoted).join(', ')}; or write ${quoted(`\\${sign}`)} for that character.`;
}
