import { lazy } from '../base/collections.js';
import { DEFAULTS } from '../base/options.js';
import { isMarkdownPath, MARKDOWN_ENDING, parentOf } from '../base/paths.js';
import type { Stretch } from '../base/stretch.js';
import type { Project } from '../blocks/plugin.js';
import { readTarget } from '../markdown/links.js';
import { likelyLinks, type PageIndex } from '../markdown/page-index.js';
import { anchorHistory } from './anchors.js';
import { ignoredTest } from './dead.js';
import type { Finding } from './finding.js';
import { type Facts, judgeOf, type SurveyedPage } from './judge.js';
import { likelyMeant, missingFileOf } from './never-true.js';
import { withObstacles } from './obstacles.js';
import { keptTest } from './spared.js';
import { type Suspect, textReader } from './survey.js';

type Question = () => unknown;

/** A link to a file, on a front page, that never led anywhere. `target` is the path that is missing. */
interface NeverTrue extends Stretch {
  target: string;
  candidates: string[];
}

/** What there is to do and to say about the mentions of one page, by offsets into its text. */
export interface Followed<P extends SurveyedPage> {
  page: P;
  /** The page is under `--mentions=strict`. */
  isStrict: boolean;
  findings: Finding[];
  neverTrue: NeverTrue[];
  /** The other links that never led to a file on GitHub. A site may resolve them. */
  unresolved: Stretch[];
  /** The page could not be checked, because it exceeds a limit on size or nesting. */
  isRefused: boolean;
  /** It has a dead path or anchor with no finding, which a clone with more history might explain. */
  isUnsure: boolean;
}

export interface Following {
  /** The mentions in the pages are few, so history is searched for each instead of read whole. */
  isNarrow: boolean;
  /** Parse every page with a link that leads nowhere, to fill in `unresolved`. */
  listsUnresolved: boolean;
}

function factsOf({ settings, tags }: Project): Facts {
  const { repository } = settings;
  const history = repository.history.nearby ?? repository.history;
  const textOf = textReader(repository);
  const allPages = lazy(() =>
    [...new Set(repository.paths(MARKDOWN_ENDING))].filter(isMarkdownPath),
  );
  const anchorsIn = (text: string): string[] =>
    likelyLinks(text).flatMap(({ start, end }) => {
      const anchor = /#.*/.exec(text.slice(start, end))?.[0] ?? '';
      return readTarget(anchor, '')?.anchor?.toLowerCase() ?? [];
    });
  // Any link with that anchor counts, since a site may lead it to this page in a way that we do not know.
  const linked = lazy(() => new Set(allPages().flatMap((page) => anchorsIn(textOf(page) ?? ''))));
  return {
    history,
    source: repository.treeSource(DEFAULTS).source,
    anchors: anchorHistory(history, textOf, allPages),
    documents: repository.documents,
    textOf,
    isIgnored: ignoredTest(repository.documents),
    isKept: keptTest(settings, tags),
    isLinked: (anchor) => linked().has(anchor),
  };
}

/** A word can be read in several ways, such as `@a.md` and `a.md`. Of findings that overlap, this keeps the first. */
function withoutOverlaps(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings) if (finding.start >= (kept.at(-1)?.end ?? 0)) kept.push(finding);
  return kept;
}

/** Whether a link leads to no file on GitHub, even if a site may resolve it. */
function isUnresolved({ mention, open }: Suspect): boolean {
  return mention.kind !== 'word' && open.some(({ isLiteral }) => !isLiteral);
}

/** What history says of one suspect. */
interface Verdict {
  findings: Finding[];
  /** Its path once led somewhere. It may still have no finding, for example because `--keep` spares it. */
  wasTrue: boolean;
  neverTrue?: NeverTrue;
}

/** The steps of following one page. Each question to history may be interrupted and asked again. */
function followerOf<P extends SurveyedPage>(
  page: P,
  facts: Facts,
  { listsUnresolved }: Following,
): {
  screen: () => Question[];
  judge: () => Question[];
  result: (isStrict: boolean) => Followed<P>;
} {
  const judge = lazy(() => judgeOf(page, facts));
  const verdicts = new Map<Suspect, Verdict>();
  let isWorthParsing = false;
  const parsed = (): ReturnType<SurveyedPage['parse']> =>
    isWorthParsing ? page.parse() : undefined;

  function verdictOn(suspect: Suspect, index: PageIndex): Verdict {
    const { findings, wasTrue } = judge().judge(suspect, index);
    const target = wasTrue ? undefined : missingFileOf(page, suspect, facts);
    if (target === undefined) return { findings, wasTrue };
    const { start, end } = suspect.mention;
    return {
      findings,
      wasTrue,
      neverTrue: { start, end, target, candidates: likelyMeant(target, suspect, facts) },
    };
  }

  function result(isStrict: boolean): Followed<P> {
    const { index, suspects = page.likely } = parsed() ?? {};
    const found = withoutOverlaps(suspects.flatMap((one) => verdicts.get(one)?.findings ?? []));
    const wantsEdit = ({ doubt }: Finding): boolean => !isStrict || doubt === undefined;
    const ends = new Set(found.map(({ end }) => end));
    const isExplained = ({ mention: { end, anchor } }: Suspect): boolean =>
      ends.has(end) || (anchor !== undefined && ends.has(anchor.end));
    // If a suspect has a target and no open reading, its path is fine and its anchor is dead.
    const isDead = ({ target, open }: Suspect): boolean =>
      target === undefined || open.length === 0;
    const isListed = (one: Suspect): boolean => {
      const { wasTrue, neverTrue } = verdicts.get(one) ?? {};
      return listsUnresolved && isUnresolved(one) && !isExplained(one) && !wasTrue && !neverTrue;
    };
    return {
      page,
      isStrict,
      findings:
        index && found.length > 0
          ? withObstacles(page.path, index, found, wantsEdit, facts.isLinked)
          : [],
      neverTrue: suspects.flatMap((one) => verdicts.get(one)?.neverTrue ?? []),
      unresolved: index ? suspects.filter(isListed).map(({ mention }) => mention) : [],
      isRefused: page.isTooLarge || (isWorthParsing && !index),
      isUnsure: suspects.some((one) => isDead(one) && !isExplained(one)),
    };
  }

  return {
    screen: () =>
      page.likely.map((suspect) => () => {
        isWorthParsing ||=
          (listsUnresolved && isUnresolved(suspect)) ||
          missingFileOf(page, suspect, facts) !== undefined ||
          judge().mayBeBroken(suspect);
      }),
    judge() {
      const { index, suspects = [] } = parsed() ?? {};
      return index ? suspects.map((one) => () => verdicts.set(one, verdictOn(one, index))) : [];
    },
    result,
  };
}

/** Finds what became of each dead path and anchor in the pages. History is asked about all of them at once. */
export function followMentions<P extends SurveyedPage>(
  project: Project,
  pages: readonly P[],
  following: Following,
): Followed<P>[] {
  const { settings, tags } = project;
  const facts = factsOf(project);
  const followers = pages.map((page) => ({ page, ...followerOf(page, facts, following) }));
  if (!following.isNarrow) facts.history.expectMany?.();
  // Parsing costs most, so history first says which pages may have something to report.
  facts.history.inBulk(followers.flatMap(({ screen }) => screen()));
  facts.history.inBulk(followers.flatMap(({ judge }) => judge()));
  return followers.map(({ page, result }) =>
    result(settings.mentionMode(parentOf(page.path), tags) === 'strict'),
  );
}
