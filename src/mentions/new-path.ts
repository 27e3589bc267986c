import {
  baseName,
  isInside,
  isMarkdownPath,
  leadsOut,
  parentOf,
  relativePath,
  withoutExtension,
} from '../base/paths.js';
import { movesOf, splitInto } from '../evidence/moves.js';
import { trace } from '../evidence/trace.js';
import { only } from '../base/collections.js';
import { decodeFile } from '../base/encoding.js';
import { ignoringUserError } from '../base/problem.js';
import { indexPage } from '../markdown/page-index.js';
import type { History } from '../repository/history.js';
import { entriesNamed, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import type { Mention } from './find.js';
import type { LastTrue } from './past.js';
import { readingsOf, routeOf } from './readings.js';

// Where the file that a dead path led to is today, and how the mention should name it.

interface Whereabouts {
  /** Its place today, if history proves that. */
  entry?: Entry;
  /** What happened to it, if not. */
  fate: 'deleted' | 'split' | 'moved';
  candidates: string[];
}

const MOST_NAMESAKES = 3;

/** No part of a split page is that page. But a link with an anchor means one section, which one part has. */
function partWithSection(
  history: History,
  { commit, file }: LastTrue,
  anchor: string,
): string | undefined {
  const hasAnchor = (id: string, page: string): boolean => {
    const bytes = history.read(id, page);
    const index = bytes && ignoringUserError(() => indexPage(page, decodeFile(bytes).text));
    return index?.anchors().has(anchor.toLowerCase()) === true;
  };
  const [[from, to] = []] = movesOf(commit, file);
  const parts = from === file && isMarkdownPath(file) ? splitInto(history, commit, file, to) : [];
  if (parts.length === 0 || !hasAnchor(commit.parent ?? '', file)) return undefined;
  return only(parts.filter((part) => hasAnchor(commit.id, part)));
}

/** What the commit that deleted a file added under its name: `b/a.rs` or the folder `a/` for `a.rs`. */
function namesakesOf(source: Source, { commit, file }: LastTrue): string[] {
  const added = commit.events.flatMap(({ to }) => to ?? []);
  const folder = findEntry(source, withoutExtension(file));
  const namesakes = [...(folder ? [folder] : []), ...entriesNamed(source, baseName(file))]
    .map(({ path }) => path)
    .filter((path) => added.some((to) => to === path || isInside(path, to)));
  return namesakes.length > MOST_NAMESAKES ? [] : namesakes;
}

export function whereaboutsOf(
  history: History,
  source: Source,
  { anchor }: Mention,
  lastTrue: LastTrue,
): Whereabouts {
  const proven = (path: string | undefined): Entry | undefined => {
    const here = path === undefined ? undefined : findEntry(source, path);
    const traced = here || path === undefined ? undefined : trace(history, source, path);
    return traced?.isProven ? traced.entry : here;
  };
  const entry =
    proven(lastTrue.file) ?? (anchor && proven(partWithSection(history, lastTrue, anchor.name)));
  if (entry) return { entry, fate: 'moved', candidates: [] };
  const traced = trace(history, source, lastTrue.file);
  if (traced?.parts) return { fate: 'split', candidates: traced.parts };
  if (traced?.entry) return { fate: 'moved', candidates: [traced.entry.path] };
  return { fate: 'deleted', candidates: namesakesOf(source, lastTrue) };
}

/** The folder that a mention starts from today; nothing if no site's root holds `entry`. */
function baseToday(
  mention: Mention,
  page: string,
  { reading }: LastTrue,
  entry: Entry,
): string | undefined {
  if (reading.from !== 'above') return reading.from === 'page' ? routeOf(page) : parentOf(page);
  if (mention.kind === 'word' || reading.base === '' || isInside(reading.base, entry.path))
    return reading.base;
  // The whole site may have moved, from `docs/public` to `site/public`.
  return readingsOf(mention, page).find(
    ({ base, from }) =>
      from === 'above' && baseName(base) === baseName(reading.base) && isInside(base, entry.path),
  )?.base;
}

/** The path that a mention should have, written in its own style; nothing if that style cannot reach `entry`. */
export function newPathOf(
  mention: Mention,
  page: string,
  lastTrue: LastTrue,
  entry: Entry,
): string | undefined {
  const { kind, path } = mention;
  const { reading, file } = lastTrue;
  const base = baseToday(mention, page, lastTrue, entry);
  if (base === undefined) return undefined;
  const lacksEnding = file !== reading.path && entry.kind !== 'folder';
  const asServed = path.endsWith('.html')
    ? `${withoutExtension(entry.path)}.html`
    : routeOf(entry.path);
  const target = lacksEnding ? asServed : entry.path;
  const relative = relativePath(base, target);
  const isFromRoot = kind === 'word' && leadsOut(relative) && !path.startsWith('../');
  const lead = reading.alias ?? /^\.?\//.exec(path)?.[0] ?? '';
  if (relative === '') return lead || '.';
  const bare = isFromRoot ? target : relative;
  return (leadsOut(bare) ? '' : lead) + bare + (path.endsWith('/') ? '/' : '');
}

/** What the text of a link should be once its path is `newPath`; nothing if the text is still true. */
export function newLabelOf(
  label: Mention,
  link: Mention,
  newPath: string,
  { file }: LastTrue,
  entry: Entry,
): string | undefined {
  const bare = (path: string): string => path.replace(/^\.\/|\/$/g, '');
  const shown = bare(label.path);
  const names = shown.split('/').length;
  if (names > 1 && shown === file) return label.path.replace(shown, () => entry.path);
  if (names > 1 && shown === bare(link.path)) return label.path.replace(shown, () => bare(newPath));
  if (`/${entry.path}`.endsWith(`/${shown}`) || !`/${file}`.endsWith(`/${shown}`)) return undefined;
  return entry.path.split('/').slice(-names).join('/') + (label.path.endsWith('/') ? '/' : '');
}
