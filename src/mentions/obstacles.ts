import { groupBy } from '../base/collections.js';
import { type Stretch, stretchAt } from '../base/stretch.js';
import type { Heading } from '../markdown/headings.js';
import type { PageIndex } from '../markdown/page-index.js';
import type { Finding } from './finding.js';
import { harmlessEdits } from './guard.js';

// Other text may depend on how a word is spelled: a link on its heading, or a reference on its label.

const IN_LINKED_HEADING = 'it is part of a heading that links lead to';
const IN_LABEL = 'it is the label that ties a reference to its definition';
const SPOILS_PAGE = 'the edit would change how the page renders';

/** The headings of a page, and the links to them that repeat their text, as a table of contents has. */
function titlesOf({ text, headings, links }: PageIndex): Heading[] {
  const slice = ({ start, end }: Stretch): string => text.slice(start, end);
  const byAnchor = new Map(headings.map((heading) => [`#${heading.slug}`, heading]));
  const entries = links.flatMap(({ label, ...destination }) => {
    const heading = byAnchor.get(slice(destination));
    return heading && label && slice(heading).includes(slice(label))
      ? { ...heading, ...label }
      : [];
  });
  return [...headings, ...entries].sort((a, b) => a.start - b.start);
}

/** Groups the findings whose edits work only together: those in the labels of one definition and its references. */
function groupsOf(index: PageIndex, findings: readonly Finding[]): Finding[][] {
  const labelOf = ({ start, isWord }: Finding): PageIndex['labels'][number] | undefined =>
    isWord ? stretchAt(index.labels, start) : undefined;
  const labels = groupBy(index.labels, ({ identifier }) => identifier);
  return [...groupBy(findings, (one) => labelOf(one)?.identifier ?? one)].map(([key, group]) => {
    if (typeof key !== 'string') return group;
    const isWhole =
      new Set(group.map(labelOf)).size === labels.get(key)?.length &&
      group.every(({ mend, obstacle }) => mend && !obstacle);
    const { doubt } = group.find((one) => one.doubt !== undefined) ?? {};
    return group.map((one) => ({
      ...one,
      doubt,
      obstacle: isWhole ? undefined : one.mend && IN_LABEL,
    }));
  });
}

/** `findings`, with an obstacle on each whose edit would change more than a path. */
export function withObstacles(
  page: string,
  index: PageIndex,
  findings: readonly Finding[],
  wantsEdit: (finding: Finding) => boolean,
  isLinked: (anchor: string) => boolean,
): Finding[] {
  const titles = titlesOf(index);
  const screened = findings.map((finding) => {
    const title = finding.isWord && finding.mend ? stretchAt(titles, finding.start) : undefined;
    const isAnchor = title !== undefined && title.id === undefined && isLinked(title.slug);
    return isAnchor ? { ...finding, obstacle: IN_LINKED_HEADING } : finding;
  });
  const groups = groupsOf(index, screened);
  const edits = groups
    .filter((group) => group.every((one) => one.mend && !one.obstacle && wantsEdit(one)))
    .map((group) => ({ group, splices: group.flatMap(({ mend }) => mend?.splices ?? []) }));
  const harmless = harmlessEdits(page, index, edits, isLinked);
  const harmful = new Set(edits.flatMap((edit) => (harmless.has(edit) ? [] : edit.group)));
  return groups
    .flat()
    .map((finding) => (harmful.has(finding) ? { ...finding, obstacle: SPOILS_PAGE } : finding))
    .sort((a, b) => a.start - b.start);
}
