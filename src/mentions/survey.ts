import { lazy } from '../base/collections.js';
import { DEFAULTS } from '../base/options.js';
import { parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { pageReader } from '../pages/kind.js';
import { findEntry } from '../repository/lookup.js';
import type { Repository, Source } from '../repository/source.js';
import { basesOf, deadFinder, ignoredTest, pathFrom } from './dead.js';
import { findMentions, type Mention } from './find.js';
import { passagesOf, stretchAt } from './passages.js';

/** The dead mentions of a page, which the commit alone decides. */
export interface Survey {
  dead: Mention[];
  /** What to say of each dead link, unless it is mended. */
  warnings: Map<Mention, string>;
  /** Its words are true of another day or another project. */
  linksOnly: boolean;
  mentionsIn: (text: string) => Mention[];
}

const EXAMPLES = /(?:^|\/)(?:example|sample)s?\//i;
const PAGE_ENDINGS = ['.md', '.mdx', '/index.md', '/README.md'];

/** Whether a link may work all the same: on a site that is built from the pages, or with a file not yet added. */
function mayWork({ kind, path: written }: Mention, path: string, documents: Source): boolean {
  if (/[{}$<>*]|\.\.\.$/.test(written) || findEntry(documents, path)) return true;
  const isRoute = written.startsWith('/') ? !/\.mdx?$/.test(written) : path.endsWith('.html');
  return (
    kind === 'link' && (isRoute || PAGE_ENDINGS.some((end) => findEntry(documents, path + end)))
  );
}

export function surveyor(repository: Repository): (page: string, text: string) => Survey {
  const { documents } = repository;
  const origin = lazy(() => repository.origin?.());
  const mentionsIn = (text: string): Mention[] => findMentions(text, origin);
  const kindOf = pageReader(documents);
  const deadIn = deadFinder(repository.treeSource(DEFAULTS).source);
  const isIgnored = ignoredTest(documents);

  return (page, text) => {
    const { kind } = kindOf(page, text);
    const linksOnly = kind === 'record' || (kind === 'sample' && EXAMPLES.test(page));
    const found = linksOnly || kind === 'front' || kind === 'other' ? mentionsIn(text) : [];
    const passages = lazy(() => passagesOf(text));
    const dead = deadIn(
      page,
      text,
      found.filter((one) => !linksOnly || one.kind !== 'word'),
    ).filter(({ start }) => !stretchAt(passages().spared, start));
    const warnings = new Map<Mention, string>();
    for (const link of dead) {
      if (link.kind === 'word' || stretchAt(passages().quoted, link.start)) continue;
      const path = pathFrom(basesOf(link, parentOf(page))[0] ?? '', link);
      if (path === undefined || mayWork(link, path, documents) || isIgnored(path, 'folder'))
        continue;
      warnings.set(
        link,
        `This link leads to ${quoted(path)}, which does not exist, and history proves no new name for it. Correct the link or remove it.`,
      );
    }
    return { dead, warnings, linksOnly, mentionsIn };
  };
}
