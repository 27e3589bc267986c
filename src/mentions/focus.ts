import { groupBy, lazy } from '../base/collections.js';
import { decodeFile } from '../base/encoding.js';
import { DEFAULTS } from '../base/options.js';
import { baseName, foldersUpFrom, isMarkdownPath, parentOf, stemOf } from '../base/paths.js';
import { likelyAnchors, roughAnchor } from '../markdown/headings.js';
import { pageReader } from '../pages/kind.js';
import type { Change } from '../repository/change.js';
import { findEntry } from '../repository/lookup.js';
import type { Repository } from '../repository/source.js';
import { pageShownAt } from './dead.js';
import type { Mention } from './find.js';
import { isFolderPage } from './readings.js';
import { type Focus, type Suspect, textReader } from './survey.js';

// A change can break only the mentions of what it took away, and those that it wrote or moved.
// Judging just these gives the same verdict as judging all, and needs no old history.

/** The files that decide which pages are searched and which paths are spared. */
const SETTINGS = ['.treeignore', '.gitignore', '.gitattributes'];
const SWITCHES = /mentions[\s:-]+o(?:n|ff)\b/gi;

const keyOf = ({ path, anchor }: Mention): string => `${path}#${anchor?.name ?? ''}`;

/** A name as a link may have it: without its extension, in any letter case. */
const nameOf = (path: string): string => stemOf(baseName(path)).toLowerCase();

/** The longest run of letters and digits in a name: `glaze` for `my glaze`. A link has that run even if it is written `my%20glaze`. */
function plainRunOf(name: string): string {
  return name.split(/[^a-z\d]+/).reduce((one, other) => (other.length > one.length ? other : one));
}

/** The names of the files and folders that a change took away. A folder without its `index.md` counts too. */
function lostNames({ removed }: Change, repository: Repository): Set<string> {
  const { source } = repository.treeSource(DEFAULTS);
  const folders = new Set(removed.flatMap((path) => foldersUpFrom(parentOf(path))));
  const gone = [...folders].filter((folder) => !findEntry(source, folder));
  return new Set([...removed, ...gone, ...removed.filter(isFolderPage).map(parentOf)].map(nameOf));
}

/** The anchors that an edited page had at some point of a change, and lacks now. */
function lostAnchors({ versions }: Change, repository: Repository): Set<string> {
  const textOf = textReader(repository);
  return new Set(
    [...versions()].flatMap(([page, texts]) => {
      const today = likelyAnchors(textOf(page) ?? '');
      return texts
        .flatMap((bytes) => [...likelyAnchors(decodeFile(bytes).text)])
        .filter((one) => !today.has(one));
    }),
  );
}

/** Makes a function that says how often a path, with its anchor, is among the mentions that `find` gives. */
function counter(find: () => readonly Mention[]): (mention: Mention) => number {
  const groups = lazy(() => groupBy(find(), keyOf));
  return (mention) => groups().get(keyOf(mention))?.length ?? 0;
}

/** Narrows a run to the mentions that `change` may have broken; nothing if that may be any. */
export function focusOnChange(change: Change, repository: Repository): Focus | undefined {
  const { touched, removed } = change;
  if ([...touched].some((path) => SETTINGS.includes(baseName(path)))) return undefined;
  const { source } = repository.treeSource(DEFAULTS);
  const kindOf = pageReader(repository.documents);
  const [names, anchors] = [
    lazy(() => lostNames(change, repository)),
    lazy(() => lostAnchors(change, repository)),
  ];
  const runs = lazy(() => new Set([...names(), ...anchors()].map(plainRunOf)));
  // If a page was removed, a new page may be that one renamed, with moved links and changed headings.
  const tookPage = removed.some(isMarkdownPath);
  // A link to an `index.md` may be just `../`, so searching pages for its name would miss it.
  const tookFolderPage = removed.some(isFolderPage);
  const anyRun = lazy(() => new RegExp([...runs()].join('|'), 'i'));

  const namesLost = ({ mention: { anchor }, open }: Suspect): boolean =>
    open.some(({ path }) => names().has(nameOf(path))) ||
    (anchor !== undefined && anchors().has(roughAnchor(anchor.name)));
  const leadsToNewPage = ({ mention, target }: Suspect): boolean =>
    tookPage &&
    mention.anchor !== undefined &&
    target !== undefined &&
    touched.has(pageShownAt(source, target) ?? target);

  return (page, text, mentionsIn) => {
    if (!touched.has(page) && findEntry(source, page)) {
      const mayBeBroken = tookFolderPage || (runs().size > 0 && anyRun().test(text));
      return mayBeBroken ? (suspect) => namesLost(suspect) || leadsToNewPage(suspect) : undefined;
    }
    const bytes = change.inBase(page);
    const old = bytes ? decodeFile(bytes).text : '';
    const { kind, isFront } = kindOf(page, text);
    const was = kindOf(page, old);
    const isReadAnew =
      kind !== was.kind ||
      isFront !== was.isFront ||
      String(old.match(SWITCHES)) !== String(text.match(SWITCHES));
    if (bytes ? isReadAnew : tookPage) return () => true;
    const [before, now] = [counter(() => mentionsIn(old)), counter(() => mentionsIn(text))];
    return (suspect) => {
      if (namesLost(suspect) || leadsToNewPage(suspect)) return true;
      const { mention } = suspect;
      // A dead path that is new to its page was never true there, so it is reported only as a link on a front page.
      const mayBeTold = before(mention) > 0 || (isFront === true && mention.kind !== 'word');
      return mayBeTold && now(mention) > before(mention);
    };
  };
}

/** Narrows a run to the mentions with these texts, in the pages that they are listed under. */
export function focusOnTexts(texts: ReadonlyMap<string, ReadonlySet<string>>): Focus {
  return (page, text) => {
    const wanted = texts.get(page);
    const isWanted = ({ start, end }: { start: number; end: number }): boolean =>
      wanted?.has(text.slice(start, end)) === true;
    return (
      wanted &&
      (({ mention }) =>
        isWanted(mention) || (mention.anchor !== undefined && isWanted(mention.anchor)))
    );
  };
}
