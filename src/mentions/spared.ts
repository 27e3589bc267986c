import { baseName, foldersUpFrom, isInside, parentOf } from '../base/paths.js';
import { memoize } from '../base/collections.js';
import { type Stretch, stretchAt } from '../base/stretch.js';
import type { Settings } from '../config/settings.js';
import { frontMatterEnd, frontMatterEntry } from '../markdown/front-matter.js';
import type { PageIndex } from '../markdown/page-index.js';
import type { Tag } from '../options/tags.js';
import type { Kind } from '../repository/source.js';
import { patternTest } from '../select/patterns.js';

// The two ways to say no: a comment in the page, and `--keep` in a `.treeignore`.

const SWITCH = /^\s*(?:<!--|\{\/\*)\s*mentions[\s:-]+(on|off)\b/i;
/** The keys in front matter with which an agent's rule names the files that it is for. */
const SCOPE_KEYS = ['globs', 'paths', 'applyTo'];

/** Whether a page starts with `<!-- mentions off -->` and never turns them on again. This needs no parser. */
export function isSwitchedOff(text: string): boolean {
  const first = SWITCH.exec(text.slice(frontMatterEnd(text)))?.[1];
  return first?.toLowerCase() === 'off' && !/mentions[\s:-]+on\b/i.test(text);
}

/** Makes a test of whether an offset lies in front matter, or where a comment switches mentions off. */
export function sparedTest(
  { text, comments }: PageIndex,
  isRule: boolean,
): (offset: number) => boolean {
  const off: Stretch[] = [];
  for (const { start, end } of comments) {
    const state = SWITCH.exec(text.slice(start, end))?.[1]?.toLowerCase();
    const open = off.at(-1)?.end === Infinity ? off.at(-1) : undefined;
    if (state === 'off' && !open) off.push({ start, end: Infinity });
    if (state === 'on' && open) open.end = start;
  }
  const bodyStart = frontMatterEnd(text);
  const scopes = isRule ? SCOPE_KEYS.flatMap((key) => frontMatterEntry(text, key) ?? []) : [];
  return (offset) =>
    offset < bodyStart
      ? !scopes.some(({ start, end }) => start <= offset && offset < end)
      : stretchAt(off, offset) !== undefined;
}

/** Makes a test of whether `--keep` spares a path in a page. An anchor counts as part of a file's name. */
export function keptTest(
  settings: Settings,
  tags: readonly Tag[],
): (page: string, path: string, kind: Kind) => boolean {
  const testsFor = memoize((folder: string) =>
    settings
      .keptPatterns(folder, tags)
      .map(({ home, patterns }) => ({ home, test: patternTest(home, patterns) })),
  );
  return (page, path, kind) =>
    testsFor(parentOf(page)).some(({ home, test }) =>
      foldersUpFrom(path).some(
        (at) =>
          isInside(home, at) &&
          test({ path: at, name: baseName(at), kind: at === path ? kind : 'folder' }) === 'hide',
      ),
    );
}
