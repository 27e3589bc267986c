import { commonest, groupBy, lazy, memoize } from '../../base/collections.js';
import { parentOf, stemOf } from '../../base/paths.js';
import { displayWidth } from '../../base/width.js';
import type { Entry } from '../../repository/source.js';
import { type Item, type Layout, textAfterName, writtenName } from '../layout.js';
import { splitName } from '../reading/names.js';
import { columnAt } from '../outline.js';
import { BARS, isCorner } from './line.js';

/** What an author writes around a name. */
export interface Affixes {
  icon: string;
  before: string;
  after: string;
}

/** How the author draws, so that new lines look like theirs. */
export interface Conventions {
  /**
   * The connector of an entry that is not the last, such as `├── `; empty if there are no
   * connectors.
   */
  tee: string;
  /**
   * The connector of a last entry, such as `└── `. It equals `tee` if the author uses one connector
   * for all.
   */
  corner: string;
  /** The bar below an entry that is not the last; a space for an author who draws none. */
  bar: string;
  /** The indentation that a child adds to that of its parent. */
  stepBelow: (parentHasConnector: boolean) => string;
  affixesFor: (entry: Entry) => Affixes;
}

const TEE_OF: Record<string, string> = {
  '┗': '┣',
  '╚': '╠',
  '╙': '╟',
  '`': '|',
  "'": '|',
  '\\': '+',
};
const CORNER_OF: Record<string, string> = { '├': '└', '┣': '┗', '╠': '╚' };

/**
 * Makes a function that gives the icon and the punctuation for a new name. It copies them from the
 * most similar lines: preferably those with the same extension in the same folder.
 */
function affixFinder(all: readonly Item[]): Conventions['affixesFor'] {
  const keysOf = ({ path, name, kind }: Entry): string[] => {
    const sort = kind === 'folder' ? '/' : '';
    const ending = sort || name.slice(stemOf(name).length);
    return [
      `${parentOf(path)}\0${ending}`,
      ending,
      `${parentOf(path)}\0\0${sort}`,
      `\0\0\0${sort}`,
    ];
  };
  const models = lazy(() =>
    groupBy(
      all.flatMap((item) =>
        (item.entry && !item.isLabel ? keysOf(item.entry) : []).map((key) => ({ key, item })),
      ),
      ({ key }) => key,
    ),
  );
  const affixesBy = memoize((key: string): Affixes | undefined => {
    const items = models()
      .get(key)
      ?.map(({ item }) => item);
    if (!items) return undefined;
    const icons = items.map(({ raw, start }) => raw.line.body.slice(0, start));
    const names = items.map((item) =>
      splitName(writtenName(item) === item.entry?.name ? '' : writtenName(item)),
    );
    const icon = commonest(icons) ?? '';
    // If every entry has a different icon, a new one gets a generic icon.
    const isOwn = icons.length > 1 && new Set(icons).size === icons.length;
    return {
      icon: isOwn
        ? icon.replace(/^\p{Extended_Pictographic}\S*/u, key.endsWith('/') ? '📁' : '📄')
        : icon,
      before: commonest(names.map(({ before }) => before)) ?? '',
      after: commonest(names.map(({ after }) => after)) ?? '',
    };
  });
  return (entry) =>
    keysOf(entry).map(affixesBy).find(Boolean) ?? {
      icon: '',
      before: '',
      after: entry.kind === 'folder' ? '/' : '',
    };
}

export function conventionsOf({ all, top }: Layout): Conventions {
  const connectorOf = (item: Item | undefined): string => item?.raw.line.connector ?? '';
  const families = [top, ...all.map(({ children }) => children)].map((family) =>
    family.map(connectorOf).filter(Boolean),
  );
  const middles = families.flatMap((family) => family.slice(0, -1));
  const lasts = families.flatMap((family) => family.slice(-1));
  const closing = commonest(lasts.filter(isCorner));
  const derivedTee = closing?.replace(/^./, (first) => TEE_OF[first] ?? '├');
  const tee = commonest(middles) ?? derivedTee ?? commonest(lasts) ?? '';
  const corner =
    closing ?? (lasts.length > 0 ? tee : tee.replace(/^./, (first) => CORNER_OF[first] ?? first));

  const steps = all.flatMap((parent) =>
    parent.children.map((child) => ({
      parent,
      step: child.raw.line.guide.slice(parent.raw.line.guide.length),
    })),
  );
  const lastOnes = new Set(
    [top, ...all.map(({ children }) => children)].map((family) => family.at(-1)),
  );
  const belowTee = steps.filter(
    ({ parent }) =>
      connectorOf(parent) !== '' && !isCorner(connectorOf(parent)) && !lastOnes.has(parent),
  );
  const drawnBar = commonest(
    belowTee.map(({ step }) =>
      step !== '' && BARS.includes(step.charAt(0)) ? step.charAt(0) : ' ',
    ),
  );
  const fittingBar =
    { '├': '│', '┣': '┃', '╠': '║', '|': '|', '│': '│' }[tee.charAt(0)] ??
    (/^\+-/.test(tee) ? '|' : ' ');
  const stepsBy = groupBy(steps, ({ parent }) => connectorOf(parent) !== '');
  const [bareStep, connectedStep] = [false, true].map((key) =>
    commonest((stepsBy.get(key) ?? []).map(({ step }) => step)),
  );
  return {
    tee,
    corner,
    bar: drawnBar ?? fittingBar,
    stepBelow: (parentHasConnector) =>
      parentHasConnector
        ? (connectedStep ?? ' '.repeat(displayWidth(tee)))
        : (bareStep ?? (tee === '' ? '  ' : '')),
    affixesFor: affixFinder(all),
  };
}

/**
 * The column of each note that is aligned with others. Notes at a fixed distance from their names
 * are not included.
 */
export function keptColumns(noted: readonly { item: Item; end: number }[]): Map<Item, number> {
  const gaps = noted.flatMap(({ item, end }) => {
    const gap = /^\s*(?=\S)/.exec(textAfterName({ ...item, end }))?.[0];
    return gap === undefined || gap.includes('\t')
      ? []
      : { item, gap: gap.length, column: columnAt(item.raw.line, end + gap.length) };
  });
  const columns = [...groupBy(gaps, ({ column }) => column).values()];
  if (columns.length > 1 && gaps.every(({ gap }) => gap === gaps[0]?.gap)) return new Map();
  const aligned = columns.filter((column) =>
    column.some(({ gap }) => gap > 2 || gap !== column[0].gap),
  );
  const kept = new Map(aligned.flat().map(({ item, column }) => [item, column]));
  // A note that a long name pushed to the right returns to its neighbours' column if the name gets
  // shorter.
  let near = gaps.find(({ gap }) => gap > 1)?.column ?? Infinity;
  for (const { item, gap, column } of gaps)
    if (kept.has(item) || gap > 1) near = column;
    else if (column > near) kept.set(item, near);
  return kept;
}
