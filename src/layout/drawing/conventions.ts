import { commonest, groupBy } from '../../base/collections.js';
import { displayWidth } from '../../base/width.js';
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
  /** The connector of an entry that is not the last; empty if there are no connectors. */
  tee: string;
  /** The connector of a last entry, which is `tee` for an author who never closes a folder. */
  corner: string;
  /** The bar below an entry that is not the last; a space for an author who draws none. */
  bar: string;
  /** What a child's guide adds to its parent's. */
  stepBelow: (parentHasConnector: boolean) => string;
  folder: Affixes;
  file: Affixes;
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

function affixesOf(examples: readonly Item[], usual: Affixes): Affixes {
  const all = examples.map((item) => {
    const { before, after } = splitName(writtenName(item));
    return JSON.stringify({ icon: item.raw.line.body.slice(0, item.start), before, after });
  });
  const affixes = commonest(all);
  return affixes === undefined ? usual : (JSON.parse(affixes) as Affixes);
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
  const found = groupBy(
    all.filter(({ entry, isLabel }) => entry && !isLabel),
    ({ entry }) => entry?.kind === 'folder',
  );
  const folder = affixesOf(found.get(true) ?? [], { icon: '', before: '', after: '/' });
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
    folder,
    file: affixesOf(found.get(false) ?? [], { icon: '', before: '', after: '' }),
  };
}

/** The entries whose notes keep a column, rather than a distance from the name. */
export function alignedNotes(noted: readonly { item: Item; end: number }[]): Set<Item> {
  const gaps = noted.flatMap(({ item, end }) => {
    const gap = /^\s*(?=\S)/.exec(textAfterName({ ...item, end }))?.[0];
    return gap === undefined || gap.includes('\t')
      ? []
      : { item, gap: gap.length, column: columnAt(item.raw.line, end + gap.length) };
  });
  const columns = [...groupBy(gaps, ({ column }) => column).values()];
  if (columns.length > 1 && gaps.every(({ gap }) => gap === gaps[0]?.gap)) return new Set();
  const aligned = columns.filter((column) =>
    column.some(({ gap }) => gap > 2 || gap !== column[0].gap),
  );
  return new Set(aligned.flat().map(({ item }) => item));
}
