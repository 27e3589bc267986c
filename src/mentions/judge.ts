import { decodeFile } from '../base/encoding.js';
import { lineEnd } from '../base/lines.js';
import { parentOf } from '../base/paths.js';
import type { Splice } from '../base/splice.js';
import { type Stretch, stretchAt } from '../base/stretch.js';
import { shownPath } from '../layout/changes.js';
import type { PageIndex } from '../markdown/page-index.js';
import { hasFrontName, isAboutRepository } from '../pages/kind.js';
import type { History } from '../repository/history.js';
import type { Entry, Kind, Source } from '../repository/source.js';
import type { Anchors } from './anchors.js';
import { pageShownAt } from './dead.js';
import {
  doubtAboutAnchor,
  doubtAboutRoute,
  doubtAboutSample,
  MEANT_AS_IT_IS,
  wordDoubter,
} from './doubts.js';
import type { Mention } from './find.js';
import type { Finding, Mend } from './finding.js';
import { newLabelOf, newPathOf, whereaboutsOf } from './new-path.js';
import { pageHistory } from './old-page.js';
import { type LastTrue, lastTrueFinder } from './past.js';
import { positionOf } from './position.js';
import { spelled } from './spell.js';
import type { Survey, Suspect } from './survey.js';
import { hasFallback } from './translations.js';

/** A page whose mentions are judged. */
export interface SurveyedPage extends Survey {
  path: string;
  /** With its blocks made fresh. */
  text: string;
  /** As its author left it. */
  written: string;
  /** What lies between the markers of each block, with the words of its opener. */
  blocks: () => Stretch[];
}

/** What is known of the repository as a whole. It is worked out once, and used for every page. */
export interface Facts {
  history: History;
  /** The files of the commit. */
  source: Source;
  /** Where pages are read. In a working copy, it also has the untracked files. */
  documents: Source;
  anchors: Anchors;
  textOf: (page: string) => string | undefined;
  isIgnored: (path: string, kind: Kind) => boolean;
  isKept: (page: string, path: string, kind: Kind) => boolean;
  /** Whether any page has a link with this anchor. */
  isLinked: (anchor: string) => boolean;
}

interface Judge {
  /** A test that needs no parser. If it is false, `judge` would find nothing for this suspect. */
  mayBeBroken: (suspect: Suspect) => boolean;
  /** The findings about a mention's path and its anchor. `wasTrue` says that its path once led somewhere, and no longer does. */
  judge: (suspect: Suspect, index: PageIndex) => { findings: Finding[]; wasTrue: boolean };
}

const UNWRITABLE = 'the new name cannot be written in this place';

/** Whether a word must not be judged as a mention, because it belongs to a marker, a drawn or listed tree, or source code. */
function isLeftToOthers(
  word: Mention,
  index: PageIndex,
  page: SurveyedPage,
  entry: Entry | undefined,
  newPath: string | undefined,
): boolean {
  const { leads, isSource } = positionOf(index, word);
  const block = stretchAt(page.blocks(), word.start);
  const isOneName = !/\/./.test(word.path);
  if (block && word.start < lineEnd(page.text, block.start)) return true;
  // `./util.js` in a code sample may have moved to `src/util.js` together with the file that imports it.
  if (isSource && newPath?.endsWith(word.path.replace(/^(?:\.\/)?/, '/'))) return true;
  // No reader sees an HTML comment, so a path in one is mended if possible, but never reported as broken.
  if (!entry && stretchAt(index.comments, word.start)) return true;
  // A drawn tree often starts with the repository's name, `shop/`, which is not the folder `shop/` inside it.
  if (leads === 'the first line of code') return isOneName && entry?.path !== parentOf(page.path);
  return leads !== undefined && (block !== undefined || (isOneName && leads === 'a nested line'));
}

/** The replacement of a mention by `path`; nothing if that path cannot be written there, as a backtick cannot in a code span. */
function spliceOf(index: PageIndex, mention: Mention, path: string): Splice | undefined {
  const { start, end } = mention;
  const { setting } = positionOf(index, mention);
  const text = spelled(path, index.text.slice(start, end), setting, index.isMdx);
  // A page in a legacy code page cannot take UTF-8.
  const fits = text !== undefined && (/^[ -~]*$/.test(text) || index.text.isWellFormed());
  return fits ? { start, end, text } : undefined;
}

/** Whether the text around a word already spells its new path, as `my a.ts` does around `a.ts`. */
function isPieceOf(
  { start, end }: Stretch,
  text: string,
  spellings: (string | undefined)[],
): boolean {
  return spellings.some(
    (form = '') =>
      form.length > end - start &&
      text.slice(Math.max(0, end - form.length), start + form.length).includes(form),
  );
}

export function judgeOf(page: SurveyedPage, facts: Facts): Judge {
  const { history, source, anchors, textOf, isIgnored, isKept } = facts;
  const isAbout = isAboutRepository(page.kind);
  const past = pageHistory(history, page.path, page.mentionsIn);
  const findLastTrue = lastTrueFinder(history, page.path, past, isAbout);
  const doubtAboutWord = wordDoubter({ ...page, isAboutRepository: isAbout });

  /** When a suspect's path was last true. Nothing if it never was, or if it still works on a translated site. */
  function lastTrueOf(suspect: Suspect): LastTrue | undefined {
    const { mention, open } = suspect;
    const lastTrue = open.length > 0 ? findLastTrue(suspect) : undefined;
    const fallsBack =
      lastTrue &&
      !isAbout &&
      mention.kind === 'link' &&
      hasFallback(page.path, lastTrue.file, source);
    return fallsBack && !whereaboutsOf(history, source, mention, lastTrue).entry
      ? undefined
      : lastTrue;
  }

  function doubtAboutLink(
    link: Mention,
    lastTrue: LastTrue,
    entry: Entry | undefined,
  ): string | undefined {
    const { commit, file, reading } = lastTrue;
    if (isAbout && file === reading.path) return undefined;
    return doubtAboutRoute(link, page.path, lastTrue, entry, () => {
      const old = history.read(commit.parent ?? '', file);
      return [old && decodeFile(old).text, entry && textOf(entry.path)];
    });
  }

  function mendOf(
    index: PageIndex,
    mention: Mention,
    lastTrue: LastTrue,
    entry: Entry,
    newPath: string,
  ): Mend {
    const { label } = mention;
    const main = spliceOf(index, mention, newPath);
    const shown = label && newLabelOf(label, mention, newPath, lastTrue, entry);
    const ofLabel =
      label && shown !== undefined && shown !== label.path && spliceOf(index, label, shown);
    const move =
      lastTrue.file === entry.path
        ? { path: lastTrue.page.path, to: page.path }
        : { path: shownPath({ ...entry, path: lastTrue.file }), to: shownPath(entry) };
    return {
      newText: main?.text ?? newPath,
      splices: main ? [ofLabel || [], main].flat() : [],
      move,
    };
  }

  function judgePath(mention: Mention, index: PageIndex, lastTrue: LastTrue): [Finding?, Entry?] {
    const { start, end, kind } = mention;
    const { file, commit } = lastTrue;
    const { entry, fate, candidates } = whereaboutsOf(history, source, mention, lastTrue);
    const isFolder = entry ? entry.kind === 'folder' : lastTrue.isFolder;
    const fileKind = isFolder ? 'folder' : 'file';
    const newPath = entry && newPathOf(mention, page.path, lastTrue, entry);
    const isWord = kind === 'word';
    // An ignored file, such as a local copy of the settings or a build's output, may exist under the old name.
    const mayBeMade = (isWord || !entry) && isIgnored(file, fileKind);
    if (mayBeMade || newPath === mention.path || isKept(page.path, file, fileKind)) return [];
    if (isWord && isLeftToOthers(mention, index, page, entry, newPath)) return [];
    const doubt = isWord
      ? (doubtAboutWord(mention, lastTrue, entry) ??
        (entry ? undefined : doubtAboutSample(mention, index)))
      : doubtAboutLink(mention, lastTrue, entry);
    const mend =
      entry && newPath !== undefined ? mendOf(index, mention, lastTrue, entry, newPath) : undefined;
    if (doubt === MEANT_AS_IT_IS || isPieceOf(mention, page.text, [newPath, mend?.newText]))
      return [];
    const finding: Finding = {
      start,
      end,
      target: file + (isFolder ? '/' : ''),
      fate: entry?.path === file ? 'page moved' : fate,
      commit: commit.id,
      doubt,
      candidates: entry && !mend ? [entry.path] : candidates,
      mend,
      obstacle: mend?.splices.length === 0 ? UNWRITABLE : undefined,
      isWord,
    };
    return [finding, entry];
  }

  function judgeAnchor(
    { anchor }: Mention,
    index: PageIndex,
    linked: string | undefined,
  ): Finding[] {
    const shown = anchor && linked !== undefined ? pageShownAt(source, linked) : undefined;
    if (!anchor || shown === undefined || !anchors.mayBeLost(shown, anchor.name)) return [];
    const { start, end, name } = anchor;
    const target = `${shown}#${name}`;
    const isSpared = [shown, target].some((path) => isKept(page.path, path, 'file'));
    const lost = !isSpared && anchors.wasLinked(past, shown, name) && anchors.lost(shown, name);
    if (!lost) return [];
    const { commit, newName, candidates } = lost;
    const text = newName && spelled(newName, index.text.slice(start + 1, end), 'markdown', false);
    const mend = text
      ? {
          newText: `#${text}`,
          splices: [{ start, end, text: `#${text}` }],
          move: { path: target, to: `${shown}#${newName}` },
        }
      : undefined;
    const doubt = doubtAboutAnchor(anchors.indexOf(shown), newName, hasFrontName(shown));
    const fate = mend ? 'heading renamed' : 'heading removed';
    return [
      { start, end, target, fate, commit: commit.id, doubt, candidates, mend, isWord: false },
    ];
  }

  return {
    mayBeBroken(suspect) {
      const { mention, target } = suspect;
      if (lastTrueOf(suspect)) return true;
      const name = mention.anchor?.name;
      const shown = target === undefined ? undefined : pageShownAt(source, target);
      if (name === undefined || shown === undefined) return false;
      return anchors.mayBeLost(shown, name) && anchors.wasLinked(past, shown, name);
    },
    judge(suspect, index) {
      const { mention, target } = suspect;
      const lastTrue = lastTrueOf(suspect);
      const [finding, entry] = lastTrue ? judgePath(mention, index, lastTrue) : [];
      const ofAnchor = judgeAnchor(mention, index, lastTrue ? entry?.path : target);
      // If it is not certain which page the link leads to, its anchor is not certain either.
      const findings = finding
        ? [finding, ...ofAnchor.map((one) => ({ ...one, doubt: one.doubt ?? finding.doubt }))]
        : ofAnchor;
      return { findings, wasTrue: lastTrue !== undefined };
    },
  };
}
