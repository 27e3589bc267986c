import { quoted } from '../base/phrases.js';
import type { Problem } from '../base/problem.js';
import { stretchAt } from '../base/stretch.js';
import { ignoredTest } from '../mentions/dead.js';
import { missingPathOf } from '../mentions/never-true.js';
import type { Source } from '../repository/source.js';
import { placeFinder, type PlannedPage } from './page-parts.js';

/** `/blog` or `page.html`, which a site may serve. */
const ROUTE = /^\/(?!.*\.mdx?$)|\.html$/;

/** Where mentions are off, a curated block is still warned of its dead links, and of dead definitions that it uses. */
export function deadLinksOfBlocks(page: PlannedPage, documents: Source): Problem[] {
  const isWorthParsing = page.likely.some(({ mention, open }) => mention.syntax && open.length > 0);
  const parsed = isWorthParsing ? page.parse() : undefined;
  if (!parsed) return [];
  const isInBlock = (offset: number): boolean => stretchAt(page.blocks(), offset) !== undefined;
  const used = new Set(
    parsed.index.labels.filter(({ start }) => isInBlock(start)).map((one) => one.identifier),
  );
  const [placeAt, isIgnored] = [placeFinder(page), ignoredTest(documents)];
  return parsed.suspects.flatMap((suspect): Problem[] => {
    const { start, path, identifier } = suspect.mention;
    const isOfBlock = isInBlock(start) || (identifier !== undefined && used.has(identifier));
    if (!isOfBlock || ROUTE.test(path) || !missingPathOf(suspect, documents, isIgnored)) return [];
    const message = `The link to ${quoted(path)} leads nowhere. Correct it, or run \`treekeeper update --mentions\` if its file was renamed.`;
    return [{ severity: 'warning', message, place: placeAt(start) }];
  });
}
