import { groupBy, lazy } from '../base/collections.js';
import { baseName, foldersUpFrom, parentOf, stemOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { type Excuses, judgeLayout, type Verdicts } from '../layout/judge.js';
import { labelLineOf, type Layout, writtenName } from '../layout/layout.js';
import { guessNameEnd, likeliestPath, looksLikePath } from '../layout/names.js';
import type { Outline, RawItem } from '../layout/outline.js';
import { prefixesOf } from '../layout/prefixes.js';
import { readLayout } from '../layout/read.js';
import { entriesBelow, findEntry } from '../repository/lookup.js';

export interface Rooted {
  layout: Layout;
  verdicts: Verdicts;
}

/** Why a drawing is left alone. There is nothing to say of a code block that is no drawing. */
export interface PassedOver {
  reason?: string;
}

const MOST_ROOTS_TRIED = 30;

/** Names that most projects have, and that so say nothing of whose tree this is. */
const COMMONPLACE =
  /^(?:readme|licen[cs]e|changelog|contributing|index|main|app|src|lib|docs?|tests?|__tests__|__init__|package|package-lock|tsconfig|setup|requirements|pyproject|cargo|go|makefile|dockerfile|config|public|assets|scripts|dist|\.git\w*|workflows)$/i;

function nameOn({ line: { body } }: RawItem): string {
  const text = body.slice(prefixesOf(body).icon.length);
  return likeliestPath(text.slice(0, guessNameEnd(text)));
}

/** Whether a block without connectors is a list of paths, rather than code that mentions some. */
function readsAsListing({ outline, all }: Layout, { found, missing }: Verdicts): boolean {
  const isCommandOrPattern = (body: string): boolean =>
    /^\S+ +--?[a-z]|^!|\s[=|]\s|[;{]$/i.test(body);
  const isNested = all.some(({ children }) => children.length > 0);
  const isAnnotated = all.some(({ raw, end }) => end < raw.line.body.trimEnd().length);
  return (
    found.length >= (isNested || isAnnotated ? 2 : 3) &&
    (found.length + missing.length) * 3 >= all.length * 2 - 3 &&
    found.length > missing.length &&
    !outline.lines.some(({ body }) => isCommandOrPattern(body) && !/\s\s|#/.test(body))
  );
}

function judge(best: Rooted): PassedOver | undefined {
  const { layout, verdicts } = best;
  const { found, missing } = verdicts;
  const named = layout.all.filter(({ isLabel }) => !isLabel);
  if (!layout.outline.connected && !readsAsListing(layout, verdicts)) {
    const paths = missing.filter((item) => looksLikePath(writtenName(item)));
    const isNested = layout.all.some(({ children }) => children.length > 0);
    if (
      !isNested ||
      paths.length < 2 ||
      paths.length * 2 < named.length ||
      found.length > missing.length
    )
      return {};
  }
  if (found.length === 0 && !named.some((item) => looksLikePath(writtenName(item)))) {
    return named.length < 2 ? {} : { reason: 'its lines do not name files' };
  }
  if (
    found.length < missing.length ||
    found.length === 0 ||
    (found.length * 4 < named.length && found.length < 3)
  ) {
    return {
      reason: `only ${found.length} of its ${named.length} entries ${found.length === 1 ? 'exists' : 'exist'} in any one folder of this repository`,
    };
  }
  const isTelling = found.some(({ path }) => !COMMONPLACE.test(stemOf(baseName(path))));
  if (missing.length * 4 > found.length && !isTelling) {
    return {
      reason: `it names ${missing.length} of ${found.length + missing.length} entries that this repository lacks, and the rest are in most projects`,
    };
  }
  return undefined;
}

/** Makes a function that finds the folder which a drawing in `documentFolder` shows. */
export function rootFinder(
  excuses: Excuses,
): (outline: Outline, documentFolder: string) => Rooted | PassedOver {
  const { source, isExcused } = excuses;
  const byStem = lazy(() =>
    groupBy(entriesBelow(source, '', isExcused), ({ name }) => stemOf(name).toLowerCase()),
  );

  return (outline, documentFolder) => {
    // Each name near the top votes for the folders that hold something of that name.
    const names = [...outline.top, ...outline.top.flatMap(({ children }) => children)].map(
      (raw) => nameOn(raw).split('/', 1)[0] ?? '',
    );
    const votes = groupBy(
      [...new Set(names)].flatMap((name) => byStem().get(stemOf(name).toLowerCase()) ?? []),
      ({ path }) => parentOf(path),
    );
    const nearby = foldersUpFrom(documentFolder);
    const voted = [...votes].sort((a, b) => b[1].length - a[1].length).slice(0, MOST_ROOTS_TRIED);
    const labelled = (
      byStem().get(stemOf(baseName(outline.top[0] ? nameOn(outline.top[0]) : '')).toLowerCase()) ??
      []
    ).slice(0, MOST_ROOTS_TRIED);

    const tried = [
      ...new Set([
        ...nearby,
        ...labelled.map(({ path }) => path),
        ...voted.map(([folder]) => folder),
      ]),
    ].flatMap((folder) => {
      const root = findEntry(source, folder);
      if (root?.kind !== 'folder') return [];
      const layout = readLayout(outline, source, { ...root, name: baseName(folder) });
      const verdicts = judgeLayout(layout, excuses);
      const label = labelLineOf(layout);
      const isNamed =
        label !== undefined &&
        folder !== '' &&
        `/${folder}`.endsWith(`/${likeliestPath(writtenName(label))}`);
      // A first line that is the root's own name counts as found, as it does when read from above.
      const score =
        verdicts.found.length +
        (isNamed && verdicts.found.length > 0 ? 1.5 : 0) +
        (nearby.includes(folder) ? 0.25 : 0);
      return { layout, verdicts, score, isNearby: nearby.includes(folder) };
    });
    const [best, second] = tried.sort((a, b) => b.score - a.score);
    if (!best) return {};
    const verdict = judge(best);
    if (verdict) return verdict;
    if (second?.score === best.score && !best.isNearby) {
      return {
        reason: `it fits ${quoted(best.layout.root.path)} and ${quoted(second.layout.root.path)} equally well`,
      };
    }
    return best;
  };
}
