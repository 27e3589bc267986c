import {
  baseName,
  childPath,
  foldersUpFrom,
  isInside,
  parentOf,
  pathBelow,
  withoutExtension,
} from '../base/paths.js';
import { entriesIn } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';

/** A folder such as `fr` or `pt-BR`. */
const LANGUAGE = /^[a-z]{2}(?:[-_][a-z]{2,4})?$/i;

/**
 * Whether a site would show `file` in another language to a reader of `page`. For a link from
 * `docs/fr/index.md` to a missing `docs/fr/a.md`, that is so if `docs/a.md` or `docs/en/a.md` exists.
 */
export function hasFallback(page: string, file: string, source: Source): boolean {
  const language = foldersUpFrom(parentOf(page)).findLast(
    (folder) => LANGUAGE.test(baseName(folder)) && isInside(folder, file),
  );
  if (language === undefined) return false;
  const others = entriesIn(source, parentOf(language)).filter(({ name }) => LANGUAGE.test(name));
  return [parentOf(language), ...others.map(({ path }) => path)].some((folder) => {
    const route = childPath(folder, withoutExtension(pathBelow(language, file)));
    return entriesIn(source, parentOf(route)).some(({ path }) => withoutExtension(path) === route);
  });
}
