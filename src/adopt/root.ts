import { groupBy } from '../base/collections.js';
import { type Audit, auditDrawing, type Excuses } from '../layout/judge.js';
import { type Drawing, labelLineOf, writtenName } from '../layout/layout.js';
import { ornamentsOf } from '../layout/drawing/line.js';
import { guessNameEnd, likeliestPath, looksLikePath } from '../layout/names.js';
import type { Branch, Outline } from '../layout/drawing/reader.js';
import { readDrawing } from '../layout/read.js';
import { lazy } from '../base/memoize.js';
import { entriesBelow, findEntry } from '../repository/lookup.js';
import { baseName, foldersUpFrom, parentOf, stemOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';

export interface Rooted {
  drawing: Drawing;
  audit: Audit;
}

/** Why a drawing is left alone. There is nothing to say of a code block that is no drawing. */
export interface PassedOver {
  reason?: string;
}

const MOST_ROOTS_TRIED = 30;

/** Names that most projects have, and that so say nothing of whose tree this is. */
const COMMONPLACE =
  /^(?:readme|licen[cs]e|changelog|contributing|index|main|app|src|lib|docs?|tests?|__tests__|__init__|package|package-lock|tsconfig|setup|requirements|pyproject|cargo|go|makefile|dockerfile|config|public|assets|scripts|dist|\.git\w*|workflows)$/i;

function nameOn({ line: { body } }: Branch): string {
  const text = body.slice(ornamentsOf(body).icon.length);
  return likeliestPath(text.slice(0, guessNameEnd(text)));
}

/** Whether a block without connectors is a list of paths, rather than code that mentions some. */
function readsAsListing({ outline, all }: Drawing, { found, missing }: Audit): boolean {
  const isCommandOrPattern = (body: string): boolean =>
    /^\S+ +--?[a-z]|^!|\s[=|]\s|[;{]$/i.test(body);
  const isNested = all.some(({ children }) => children.length > 0);
  const isAnnotated = all.some(({ branch, end }) => end < branch.line.body.trimEnd().length);
  return (
    found.length >= (isNested || isAnnotated ? 2 : 3) &&
    (found.length + missing.length) * 3 >= all.length * 2 - 3 &&
    found.length > missing.length &&
    !outline.lines.some(({ body }) => isCommandOrPattern(body) && !/\s\s|#/.test(body))
  );
}

function judge(best: Rooted): PassedOver | undefined {
  const { drawing, audit } = best;
  const { found, missing } = audit;
  const named = drawing.all.filter(({ isLabel }) => !isLabel);
  if (!drawing.outline.connected && !readsAsListing(drawing, audit)) {
    const paths = missing.filter((drawn) => looksLikePath(writtenName(drawn)));
    const isNested = drawing.all.some(({ children }) => children.length > 0);
    if (
      !isNested ||
      paths.length < 2 ||
      paths.length * 2 < named.length ||
      found.length > missing.length
    )
      return {};
  }
  if (found.length === 0 && !named.some((drawn) => looksLikePath(writtenName(drawn)))) {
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
      (branch) => nameOn(branch).split('/', 1)[0] ?? '',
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
      const drawing = readDrawing(outline, source, { ...root, name: baseName(folder) });
      const audit = auditDrawing(drawing, excuses);
      const label = labelLineOf(drawing);
      const isNamed =
        label !== undefined &&
        folder !== '' &&
        `/${folder}`.endsWith(`/${likeliestPath(writtenName(label))}`);
      // A first line that is the root's own name counts as found, as it does when read from above.
      const score =
        audit.found.length +
        (isNamed && audit.found.length > 0 ? 1.5 : 0) +
        (nearby.includes(folder) ? 0.25 : 0);
      return { drawing, audit, score, isNearby: nearby.includes(folder) };
    });
    const [best, second] = tried.sort((a, b) => b.score - a.score);
    if (!best) return {};
    const verdict = judge(best);
    if (verdict) return verdict;
    if (second?.score === best.score && !best.isNearby) {
      return {
        reason: `it fits ${quoted(best.drawing.root.path)} and ${quoted(second.drawing.root.path)} equally well`,
      };
    }
    return best;
  };
}
