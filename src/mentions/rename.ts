import { memoize } from '../base/collections.js';
import { decodeFile } from '../base/encoding.js';
import { parentOf } from '../base/paths.js';
import { originIn } from '../evidence/moves.js';
import { trace } from '../evidence/trace.js';
import { pageBefore } from '../evidence/written.js';
import type { Commit, History } from '../repository/history.js';
import { findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { basesOf, pathFrom } from './dead.js';
import type { Mention } from './find.js';
import { partWithSection } from './section.js';

/** What history proves of a dead mention. */
export interface Rename {
  /** The path that it named while it was true. It is that of `entry` if only the page moved. */
  from: string;
  entry: Entry;
  /** The folder that it starts from now. */
  base: string;
  /** The commit that broke it, and the page until then. */
  commit: Commit;
  before: { path: string; text: string };
}

/** The commits that renamed a page, newest first, each with the path that it took away. */
function movesOfPage(history: History, page: string): Map<Commit, string> {
  const moves = new Map<Commit, string>();
  for (let path: string | undefined = page; path !== undefined;) {
    const commit = history.arrival(path);
    path = commit && moves.has(commit) ? undefined : originIn(commit, path);
    if (commit && path !== undefined) moves.set(commit, path);
  }
  return moves;
}

/** Makes a function that says what became of a dead mention in `page`, if it stood there while it was true. */
export function renameFinder(
  history: History,
  source: Source,
  page: string,
  mentionsIn: (text: string) => Mention[],
): (mention: Mention) => Rename | undefined {
  const folder = parentOf(page);
  const pageUntil = memoize((commit: Commit) => {
    const old = pageBefore(history, page, commit);
    if (!old) return undefined;
    const { text } = decodeFile(old.bytes);
    return {
      text,
      path: old.path,
      folder: parentOf(old.path),
      paths: new Set(mentionsIn(text).map(({ path }) => path)),
    };
  });

  function provenEntry(path: string | undefined): Entry | undefined {
    if (path === undefined) return undefined;
    const here = findEntry(source, path);
    const traced = here ? undefined : trace(history, source, path);
    return traced?.isProven ? traced.entry : here;
  }

  function brokenBy(commit: Commit, mention: Mention): Rename | undefined {
    const old = pageUntil(commit);
    if (!old?.paths.has(mention.path) || commit.parent === undefined) return undefined;
    for (const base of basesOf(mention, old.folder)) {
      const from = pathFrom(base, mention);
      if (from === undefined || (from !== '' && !history.held(commit.parent, from))) continue;
      const { anchor } = mention;
      const part = (): string | undefined =>
        anchor && /\.mdx?$/i.test(from)
          ? partWithSection(history, commit, from, anchor)
          : undefined;
      const entry = provenEntry(from) ?? provenEntry(part());
      const isFromPage = base === old.folder && (base !== '' || isRelative(mention));
      return entry && { from, entry, base: isFromPage ? folder : base, commit, before: old };
    }
    return undefined;
  }

  /** It broke when what it named went, while the page was in `home`. */
  function brokenIn(home: string, mention: Mention): Rename | undefined {
    for (const base of basesOf(mention, home)) {
      const path = pathFrom(base, mention);
      const first = path === undefined ? undefined : trace(history, source, path)?.first;
      const rename = first && brokenBy(first, mention);
      if (rename) return rename;
    }
    return undefined;
  }

  return (mention) => {
    let rename = brokenIn(folder, mention);
    for (const [commit, former] of !rename && isRelative(mention) ? movesOfPage(history, page) : [])
      rename ??= brokenBy(commit, mention) ?? brokenIn(parentOf(former), mention);
    return rename;
  };
}

/** Whether it surely starts from its page, and so breaks when that moves. */
function isRelative({ kind, path }: Mention): boolean {
  return kind === 'link' ? !path.startsWith('/') : kind === 'word' && path.startsWith('../');
}
