import type { Answers } from '../adopt/init.js';
import type { Found } from '../adopt/search.js';
import type { Setup } from '../adopt/setup.js';
import { baseName } from '../base/paths.js';
import { counted } from '../base/phrases.js';
import { visibleName } from '../base/visible.js';
import { askToTick, type TickRow } from './init-prompt.js';

// The lines on the one screen of `init`, and what ticking each of them means.

/** All that `init` could add. */
interface Proposal extends Setup {
  layouts: readonly Found[];
  /** The file that would get a new tree. */
  firstTree?: string;
}

type ShowPath = (path: string) => string;

function layoutRow(found: Found, showPath: ShowPath): TickRow {
  const { place, names, stale, reason } = found;
  const where = `${visibleName(showPath(place.file))}:${place.line}`;
  const heading = visibleName(found.heading.replace(/[*`]/g, '').slice(0, 100).toWellFormed());
  const folder = `${visibleName(found.folder || '.')}/`;
  return {
    label: [where, heading, folder, stale > 0 ? `${stale}/${names} stale` : 'fresh'],
    isTicked: reason === undefined,
    details: [
      `Keeps the layout at ${where} true.`,
      `It shows ${folder}${heading ? `, under "${heading}"` : ''}.`,
      reason === undefined ? '' : `Not ticked, because ${visibleName(reason)}.`,
    ],
  };
}

/** Only a layout that is ticked from the start gets this line, since working it out asks history. */
function lackingRow(found: Found, layout: TickRow): TickRow | undefined {
  const paths = found.reason === undefined ? found.mark().lacking?.paths : undefined;
  if (!paths) return undefined;
  const names = paths.map((path) => visibleName(baseName(path.slice(0, -1)) + path.slice(-1)));
  return {
    label: `  and draw what it lacks: ${names.join(', ')}`,
    isTicked: false,
    needs: layout,
    details: [
      `The layout above is nearly complete, but lacks ${counted(paths.length, 'entry', 'entries')}.`,
      '`treekeeper update` will draw what it lacks, now and later.',
    ],
  };
}

function setupRows(
  { firstTree, mentions, ci }: Proposal,
  showPath: ShowPath,
): Record<'firstTree' | 'mentions' | 'ci', TickRow | undefined> {
  const shown = (path: string): string => visibleName(showPath(path));
  const row = (label: string, ...details: string[]): TickRow => ({
    label,
    details,
    isTicked: true,
  });
  const workflowRow =
    ci?.workflow &&
    row(
      `Add the workflow ${shown(ci.workflow.path)}`,
      'It fails a pull request that makes the docs wrong.',
      ci.forge === 'github' ? 'After a push, it commits the edits that history proves.' : '',
    );
  return {
    firstTree:
      firstTree === undefined
        ? undefined
        : row(
            `Add a tree to ${shown(firstTree)}`,
            'No page shows the layout of this repository.',
            'This adds a section "Layout", with a tree of at most 30 lines.',
          ),
    mentions:
      mentions &&
      row(
        'Check the links and paths in all pages too',
        `Puts --mentions=strict into ${shown(mentions.path)}.`,
        '`update` then follows renames, and `check` fails on what a commit broke.',
      ),
    ci: workflowRow,
  };
}

/** Asks which parts of a proposal to take. Undefined after Ctrl-C. */
export async function askAbout(
  proposal: Proposal,
  showPath: ShowPath,
): Promise<(Answers & Setup) | undefined> {
  const isSure = ({ reason }: Found): boolean => reason === undefined;
  const layouts = [
    ...proposal.layouts.filter(isSure),
    ...proposal.layouts.filter((found) => !isSure(found)),
  ].map((found) => {
    const row = layoutRow(found, showPath);
    return { found, row, lacking: lackingRow(found, row) };
  });
  const setup = setupRows(proposal, showPath);
  // The set-up comes first, so that a long list of layouts cannot push it off the screen.
  const rows = [...Object.values(setup), ...layouts.flatMap(({ row, lacking }) => [row, lacking])];
  const found = layouts.length > 0 ? `Found ${counted(layouts.length, 'layout')}. ` : '';
  const ticked = await askToTick(
    `${found}What should treekeeper set up?`,
    rows.filter((row) => row !== undefined),
  );
  if (!ticked) return undefined;
  const isTicked = (row: TickRow | undefined): boolean => row !== undefined && ticked.has(row);
  return {
    adopt: new Set(layouts.filter(({ row }) => isTicked(row)).map((one) => one.found)),
    drawLacking: new Set(
      layouts.filter(({ lacking }) => isTicked(lacking)).map((one) => one.found),
    ),
    addFirstTree: isTicked(setup.firstTree),
    mentions: isTicked(setup.mentions) ? proposal.mentions : undefined,
    // Advice for a forge changes no file, and has no line to tick.
    ci: !setup.ci || isTicked(setup.ci) ? proposal.ci : undefined,
  };
}
