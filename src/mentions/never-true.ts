import { baseName, hasExtension, parentOf } from '../base/paths.js';
import { only } from '../base/collections.js';
import { trace } from '../evidence/trace.js';
import { entriesIn, entriesNamed, findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { Facts, SurveyedPage } from './judge.js';
import type { Suspect } from './survey.js';

// Most links that never led to a file still work on some docs site. This file picks out the few that are surely dead.

/** `{{url}}`, `$FILE`, `<name>`, `*.md` or `docs/...`. */
const PLACEHOLDER = /[{}$<>*]|\.\.\.$/;

/** Where a link leads on GitHub, if nothing is there and neither a build nor `git add` would put it there. */
export function missingPathOf(
  { mention, open, target }: Suspect,
  documents: Source,
  isIgnored: Facts['isIgnored'],
): string | undefined {
  const { syntax, path: written } = mention;
  const [reading] = open;
  const isLink = syntax !== undefined && syntax !== 'include';
  // A link that leads out of the repository, such as `../../issues`, has no reading as on GitHub.
  if (!isLink || !reading || reading.from === 'page' || PLACEHOLDER.test(written)) return undefined;
  const { path, isLiteral } = reading;
  const isServed = isLiteral === true || (target !== undefined && written.startsWith('/'));
  return isServed || findEntry(documents, path) || isIgnored(path, 'folder') ? undefined : path;
}

/** The missing file that a link on a front page names. A link without an extension, or with `.html`, may be a site's route. */
export function missingFileOf(
  page: SurveyedPage,
  suspect: Suspect,
  facts: Facts,
): string | undefined {
  const { path: written } = suspect.mention;
  if (!page.isFront || !hasExtension(written) || written.endsWith('.html')) return undefined;
  const path = missingPathOf(suspect, facts.documents, facts.isIgnored);
  return path === undefined || facts.isKept(page.path, path, 'file') ? undefined : path;
}

/** What a dead link may have been meant as: the same name in other letter case, its new name, or its only namesake. */
export function likelyMeant(
  path: string,
  { target }: Suspect,
  { history, source }: Facts,
): string[] {
  const name = baseName(path);
  const meant =
    entriesIn(source, parentOf(path)).find(
      (entry) => entry.name.toLowerCase() === name.toLowerCase(),
    )?.path ??
    target ??
    trace(history, source, path)?.entry?.path ??
    only(entriesNamed(source, name))?.path;
  return meant === undefined ? [] : [meant];
}
