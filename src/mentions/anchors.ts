import { memoize } from '../base/collections.js';
import { decodeFile } from '../base/encoding.js';
import { ignoringUserError } from '../base/problem.js';
import { likelyAnchors, roughAnchor } from '../markdown/headings.js';
import { indexPage, type PageIndex } from '../markdown/page-index.js';
import type { Commit, History, PageEdit } from '../repository/history.js';
import { findEdit, movesOfPage, type PageHistory } from './old-page.js';
import { anchorOf, headingAt, isSameSection, successorsOf } from './sections.js';

// What became of the heading that an anchor once named.

export interface LostAnchor {
  /** The commit that took it away. Its id is empty for a change that is not committed yet. */
  commit: Commit;
  /** The anchor of the same section today, if exactly one section is clearly that one. */
  newName?: string;
  /** The sections that it may have become, each as `page#anchor`. */
  candidates: string[];
}

export interface Anchors {
  /** A test that needs no parser. If it is false, `lost` would find nothing for this anchor. */
  mayBeLost: (page: string, anchor: string) => boolean;
  lost: (page: string, anchor: string) => LostAnchor | undefined;
  /** Whether a link to a lost anchor stood in its own page while the anchor existed. */
  wasLinked: (past: PageHistory, page: string, anchor: string) => boolean;
  /** Today's index of a page. */
  indexOf: (page: string) => PageIndex | undefined;
}

/** `textOf` gives today's text of a page, and `allPages` the path of each. */
export function anchorHistory(
  history: History,
  textOf: (page: string) => string | undefined,
  allPages: () => readonly string[],
): Anchors {
  const decoded = memoize((bytes: Buffer | undefined) => bytes && decodeFile(bytes).text);
  const roughAnchorsIn = memoize((text: string | undefined) => likelyAnchors(text ?? ''));
  const parserFor = memoize((page: string) =>
    memoize((text: string | undefined) =>
      text === undefined ? undefined : ignoringUserError(() => indexPage(page, text)),
    ),
  );
  const indexOf: Anchors['indexOf'] = (page) => parserFor(page)(textOf(page));
  const seemsToHave = (text: string | undefined, anchor: string): boolean =>
    roughAnchorsIn(text).has(roughAnchor(anchor));
  const has = (index: PageIndex | undefined, anchor: string): boolean =>
    index?.anchors().has(anchor.toLowerCase()) === true;
  const todayOf = memoize((page: string) => Buffer.from(textOf(page) ?? ''));

  /** The edit that took an anchor out of a page, under any of the page's names. */
  function findRemoval(page: string, anchor: string): PageEdit | undefined {
    const removes = ({ before, after }: PageEdit): boolean =>
      seemsToHave(decoded(before()), anchor) && !seemsToHave(decoded(after()), anchor);
    const parent = history.checkedOut?.();
    const before = (): Buffer | undefined => (parent ? history.read(parent, page) : undefined);
    const uncommitted = { id: '', parent, before, after: () => todayOf(page) };
    if (removes(uncommitted)) return uncommitted;
    const inPlace = findEdit(history, page, removes);
    if (inPlace) return inPlace;
    let path = page;
    for (const [{ id, parent: base = '' }, former] of movesOfPage(history, page)) {
      const renamed = path;
      const move = {
        id,
        parent: base,
        before: () => history.read(base, former),
        after: () => (id === '' ? todayOf(page) : history.read(id, renamed)),
      };
      const found = removes(move) ? move : findEdit(history, former, removes);
      if (found) return found;
      path = former;
    }
    return undefined;
  }
  const removals = memoize((page: string) =>
    memoize((anchor: string) => findRemoval(page, anchor)),
  );
  const commitOf = memoize(({ id, parent }: PageEdit): Commit => ({ id, parent, events: [] }));

  /** The other pages that have this very section today, and lacked it before `edit`. */
  function movedTo(page: string, before: PageIndex, anchor: string, edit: PageEdit): string[] {
    const old = headingAt(before, anchor);
    if (!old) return [];
    const written = before.text.slice(old.start, old.end).replace(/^#+/, '');
    return allPages()
      .filter((other) => other !== page && textOf(other)?.includes(written) === true)
      .filter((other) => seemsToHave(textOf(other), anchor))
      .filter((other) => !seemsToHave(decoded(history.read(edit.parent ?? '', other)), anchor))
      .flatMap((other) => {
        const index = indexOf(other);
        const heading = index && headingAt(index, anchor);
        return heading && isSameSection([before, old], [index, heading])
          ? `${other}#${anchor}`
          : [];
      });
  }

  /** `followed` holds the earlier names in a chain of renames, which must not come up again. */
  function lost(page: string, anchor: string, followed: string[] = []): LostAnchor | undefined {
    const edit = followed.includes(anchor) ? undefined : removals(page)(anchor);
    const today = edit && indexOf(page);
    if (!edit || !today || has(today, anchor)) return undefined;
    const [before, after] = [edit.before(), edit.after()].map((bytes) =>
      parserFor(page)(decoded(bytes)),
    );
    if (!before || !after || !has(before, anchor)) return undefined;
    const commit = commitOf(edit);
    const elsewhere = movedTo(page, before, anchor, edit);
    if (elsewhere.length > 0) return { commit, candidates: elsewhere };
    const old = headingAt(before, anchor);
    const { same, candidates = [] } = old ? successorsOf(before, old, after) : {};
    if (same && has(today, anchorOf(same)))
      return { commit, newName: anchorOf(same), candidates: [] };
    const later = same && lost(page, anchorOf(same), [...followed, anchor]);
    if (later) return { ...later, commit };
    const here = candidates.map(anchorOf).filter((name) => has(today, name));
    return { commit, candidates: here.map((name) => `${page}#${name}`) };
  }

  return {
    mayBeLost: (page, anchor) =>
      !seemsToHave(textOf(page), anchor) && removals(page)(anchor) !== undefined,
    lost: (page, anchor) => (seemsToHave(textOf(page), anchor) ? undefined : lost(page, anchor)),
    wasLinked(past, page, anchor) {
      const edit = removals(page)(anchor);
      if (edit && past.before(commitOf(edit))?.linesWith(`#${anchor}`).length) return true;
      // It may have been written on a branch that still had the heading.
      const written = edit && past.whenWritten(`#${anchor}`);
      return written !== undefined && seemsToHave(decoded(history.read(written.id, page)), anchor);
    },
    indexOf,
  };
}
