import { lazy, memoize } from '../base/collections.js';
import { decodeFile } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { DEFAULTS } from '../base/options.js';
import { ignoringUserError } from '../base/problem.js';
import { likelyAnchors, roughAnchor } from '../markdown/headings.js';
import { indexPage, type PageIndex } from '../markdown/page-index.js';
import { isAboutRepository, type PageInfo, pageReader } from '../pages/kind.js';
import { findEntry } from '../repository/lookup.js';
import { webHomesOf } from '../repository/origin.js';
import type { Repository } from '../repository/source.js';
import { pageShownAt, type Resolution, resolver } from './dead.js';
import { findMentions, likelyMentions, type Mention } from './find.js';
import { isSwitchedOff, sparedTest } from './spared.js';

/** A mention whose path or anchor may lead nowhere. */
export interface Suspect extends Resolution {
  mention: Mention;
}

/** Narrows a run to some mentions. For a page, it gives a test of which to judge, or nothing to skip the page. */
export type Focus = (
  page: string,
  text: string,
  mentionsIn: (text: string) => Mention[],
) => ((suspect: Suspect, kind: PageInfo['kind']) => boolean) | undefined;

/** What is known of a page's mentions from today's files, before history is asked. */
export interface Survey extends Pick<PageInfo, 'kind' | 'isFront'> {
  /** Found by patterns. They only decide whether the page is worth parsing. */
  likely: Suspect[];
  /** The parsed page with its real suspects; nothing if it exceeds a limit on size or nesting. */
  parse: () => { index: PageIndex; suspects: Suspect[] } | undefined;
  /** It is too large even to be searched by patterns. */
  isTooLarge: boolean;
  /** The likely mentions in a piece or an old version of the page. */
  mentionsIn: (text: string) => Mention[];
}

/** A template's links are meant for the project that it creates. An example's links lead into this repository, so they are checked. */
const EXAMPLES = /(?:^|\/)(?:example|sample)s?\//i;

/** Makes a test of whether a mention is checked on a page of this kind; nothing if none is. */
function relevanceTest(
  kind: PageInfo['kind'],
  page: string,
): ((mention: Mention) => boolean) | undefined {
  if (isAboutRepository(kind)) return () => true;
  // Elsewhere, a word such as `/api/users` is nearly always a route.
  if (kind === 'other') return (one) => one.kind !== 'word' || !one.path.startsWith('/');
  const hasOwnLinks = kind === 'record' || (kind === 'sample' && EXAMPLES.test(page));
  return hasOwnLinks ? (one) => one.kind !== 'word' : undefined;
}

/** Makes a function that gives today's text of a page; nothing if it cannot be read. */
export function textReader({ documents }: Repository): (page: string) => string | undefined {
  return memoize((page) => {
    const entry = findEntry(documents, page);
    const bytes =
      entry?.kind === 'file'
        ? ignoringUserError(() => documents.read(entry, limits.parsedCharacters))
        : undefined;
    return bytes && decodeFile(bytes).text;
  });
}

export function surveyor(
  repository: Repository,
  focus?: Focus,
): (page: string, text: string) => Survey {
  const { source } = repository.treeSource(DEFAULTS);
  const homes = lazy(() => webHomesOf(repository.origin?.()));
  const kindOf = pageReader(repository.documents);
  const resolverFor = resolver(source);
  const textOf = textReader(repository);
  const anchorsOf = memoize((target: string) => {
    const text = textOf(pageShownAt(source, target) ?? '');
    return text === undefined ? undefined : likelyAnchors(text);
  });
  const lacksAnchor = ({ mention: { anchor }, target }: Suspect): boolean =>
    anchor !== undefined &&
    target !== undefined &&
    anchorsOf(target)?.has(roughAnchor(anchor.name)) === false;

  return (page, text) => {
    const mentionsIn = (version: string): Mention[] => likelyMentions(page, version, homes);
    const isInFocus = focus ? focus(page, text, mentionsIn) : () => true;
    const { kind, isFront }: PageInfo = isInFocus ? kindOf(page, text) : { kind: 'foreign' };
    const isRelevant = isSwitchedOff(text) ? undefined : relevanceTest(kind, page);
    const isTooLarge = isRelevant !== undefined && text.length > limits.parsedCharacters;
    if (!isInFocus || !isRelevant || isTooLarge)
      return { kind, likely: [], parse: () => undefined, isTooLarge, mentionsIn };

    const resolve = resolverFor(page, text);
    const resolved = (mentions: readonly Mention[]): Suspect[] =>
      mentions.filter(isRelevant).map((mention) => ({ mention, ...resolve(mention) }));
    const isSuspect = (one: Suspect): boolean =>
      (one.open.length > 0 || one.mention.anchor !== undefined) &&
      isInFocus(one, kind) &&
      (one.open.length > 0 || lacksAnchor(one));

    const parse = lazy(() => {
      const index = ignoringUserError(() => indexPage(page, text));
      if (!index) return undefined;
      const isSpared = sparedTest(index, kind === 'rule');
      let livingEnd = 0;
      const suspects = resolved(findMentions(page, index, homes)).filter((one) => {
        const { start, end, kind: form } = one.mention;
        // `a.png` is only a piece of the true path `img/my a.png`.
        const isPiece = form === 'word' && start < livingEnd;
        if (one.open.length === 0 && one.target !== undefined) livingEnd = Math.max(livingEnd, end);
        return !isPiece && !isSpared(start) && isSuspect(one);
      });
      return { index, suspects };
    });
    const likely = resolved(mentionsIn(text)).filter(isSuspect);
    return { kind, isFront, likely, parse, isTooLarge, mentionsIn };
  };
}
