import { memoizeBy } from '../base/collections.js';
import { parentOf } from '../base/paths.js';
import { movesOf } from '../evidence/moves.js';
import type { Commit, Effort, History } from '../repository/history.js';
import { type Mention, pathKeyOf } from './find.js';
import { movesOfPage, type OldPage, type PageHistory } from './old-page.js';
import { filesOf, isRelative, type Reading, readingsOf } from './readings.js';
import type { Suspect } from './survey.js';

// A dead path is reported only if it once led somewhere while it stood in its page. This file finds that time.

/** How a dead path was true, and the commit that ended that. */
export interface LastTrue {
  commit: Commit;
  reading: Reading;
  /** The file or folder that it led to. */
  file: string;
  isFolder: boolean;
  /** The page at a time when the path was true. */
  page: OldPage;
}

/**
 * Makes a function that says when a dead path in `page` was last true; nothing if it never was.
 * `isAboutRepository` also has words searched from the folders that the page lay in before.
 */
export function lastTrueFinder(
  history: History,
  page: string,
  past: PageHistory,
  isAboutRepository: boolean,
): (suspect: Suspect) => LastTrue | undefined {
  /**
   * An old version of the page in which the mention was true. That is the version just before `commit`
   * removed `file`, or else the one that first had the mention, if its branch still had the file.
   */
  function pageWhileTrue({ path }: Mention, file: string, commit: Commit): OldPage | undefined {
    const old = past.before(commit);
    if (old?.linesWith(path).length) return old;
    const written = past.whenWritten(path);
    const wasTrue = written?.page.linesWith(path).length && history.held(written.id, file);
    return wasTrue ? written.page : undefined;
  }

  function trueUntil(
    mention: Mention,
    reading: Reading,
    file: string,
    commit: Commit,
  ): LastTrue | undefined {
    const [move] = movesOf(commit, file);
    const isFolder = move?.[0] !== file;
    // A link to a folder works on GitHub, but not on a site. So a folder counts only if the link is read as GitHub does.
    const isGitHubsWay = (reading.from === 'folder' || reading.base === '') && !reading.isLiteral;
    if (!move || (isFolder && mention.kind === 'link' && !isGitHubsWay)) return undefined;
    const old = pageWhileTrue(mention, file, commit);
    const then = old && readingsOf(mention, old.path).find(({ path }) => path === reading.path);
    return then && { commit, reading: then, file, isFolder, page: old };
  }

  /** The mention broke because what it led to was deleted or renamed. */
  function byDeparture(
    mention: Mention,
    readings: readonly Reading[],
    effort: Effort,
  ): LastTrue | undefined {
    for (const reading of readings)
      for (const file of filesOf(mention, reading)) {
        const commit = file === '' ? undefined : history.departure(file, effort);
        const found = commit && trueUntil(mention, reading, file, commit);
        if (found) return found;
      }
    return undefined;
  }

  /** The mention broke because `commit` moved its page away from `former`. */
  function byMove(mention: Mention, commit: Commit, former: string): LastTrue | undefined {
    const old = past.before(commit);
    const { parent } = commit;
    if (parent === undefined || !old?.linesWith(mention.path).length) return undefined;
    const readings = readingsOf(mention, former).filter(({ from }) => from !== 'above');
    const wasThere = (file: string): boolean => file === '' || history.held(parent, file);
    history.inBulk(
      readings.flatMap((one) => filesOf(mention, one)).map((file) => () => wasThere(file)),
    );
    for (const reading of readings) {
      const file = filesOf(mention, reading).find(wasThere);
      if (file === undefined) continue;
      const isFolder = mention.path.endsWith('/') && file === reading.path;
      return { commit, reading, file, isFolder, page: old };
    }
    return undefined;
  }

  function fromFormerFolders(mention: Mention): LastTrue | undefined {
    for (const [commit, former] of movesOfPage(history, page)) {
      if (parentOf(former) === parentOf(page) && mention.kind === 'word') continue;
      const found =
        (isRelative(mention) ? byMove(mention, commit, former) : undefined) ??
        byDeparture(mention, readingsOf(mention, former), 'full');
      if (found) return found;
    }
    return undefined;
  }

  function lastTrueOf({ mention, open }: Suspect): LastTrue | undefined {
    const found = byDeparture(mention, open, 'quick') ?? byDeparture(mention, open, 'full');
    const dependsOnPage = isRelative(mention) || (isAboutRepository && mention.kind === 'word');
    const mayHaveMoved = dependsOnPage && open.some(({ isLiteral }) => !isLiteral);
    return found ?? (mayHaveMoved ? fromFormerFolders(mention) : undefined);
  }

  return memoizeBy(({ mention }) => pathKeyOf(mention), lastTrueOf);
}
