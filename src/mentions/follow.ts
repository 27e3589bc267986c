import { DEFAULTS } from '../base/options.js';
import { unlessRefused } from '../base/problem.js';
import type { Repository } from '../repository/source.js';
import { ignoredTest } from './dead.js';
import type { Mention } from './find.js';
import { type Mended, mendPage, type Page } from './mend.js';
import { type Rename, renameFinder } from './rename.js';

/** What there is to do and to say about the paths in one page, by offsets into its text. */
interface Followed<P extends Page> {
  page: P;
  mended: Mended[];
  warnings: { offset: number; message: string }[];
  /** It has a dead path that more history might mend. */
  isUnsure: boolean;
}

const TOO_LARGE =
  'This page names a path that was renamed, but is too large or too deeply nested to edit. Split it, or start it with `<!-- mentions off -->`.';

/** Follows each dead path in the pages to its proven new name. History is asked about all of them at once. */
export function followMentions<P extends Page>(
  repository: Repository,
  pages: readonly P[],
): Followed<P>[] {
  const history = repository.history.nearby ?? repository.history;
  const { source } = repository.treeSource(DEFAULTS);
  const isIgnored = ignoredTest(repository.documents);
  const renames = new Map<Mention, Rename>();
  history.expectMany?.();
  history.inBulk(
    pages.flatMap(({ path, dead, mentionsIn }) => {
      const renameOf = renameFinder(history, source, path, mentionsIn);
      return dead.map((mention) => () => {
        const rename = renameOf(mention);
        // An ignored file, such as a local copy of the settings, may be meant under its old name.
        if (rename && !(mention.kind === 'word' && isIgnored(rename.from, rename.entry.kind)))
          renames.set(mention, rename);
      });
    }),
  );

  return pages.map((page) => {
    const proven = page.dead.filter((mention) => renames.has(mention));
    const ends = new Set(proven.map(({ end }) => end));
    const mended =
      proven.length > 0 ? unlessRefused(() => mendPage(page, renames)) : new Map<Mention, Mended>();
    const warnings = [...page.warnings].flatMap(([link, message]) =>
      mended?.has(link) ? [] : { offset: link.start, message },
    );
    return {
      page,
      mended: [...(mended?.values() ?? [])],
      warnings: mended ? warnings : [{ offset: 0, message: TOO_LARGE }],
      // A word may be read in several ways, of which one is the path.
      isUnsure: page.dead.some((one) => !renames.has(one) && !ends.has(one.end)),
    };
  });
}
