import type { Nodes, Root } from 'mdast';
import { foldersUpFrom, parentOf } from '../base/paths.js';
import type { Place } from '../base/problem.js';
import { likeliestPath, looksLikePath } from '../layout/reading/names.js';
import { spansOf } from '../markdown/contexts.js';
import type { Document } from '../markdown/document.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import { namesLayout } from './words.js';

const FEWEST_PATHS = 3;

function depthOf(node: Nodes): number {
  return node.type === 'heading' ? node.depth : 0;
}

/** The heading of a section that gives the layout in sentences, which no block can keep true. */
export function findLayoutInProse(
  root: Root,
  { path, text, placeAt }: Document,
  source: () => Source,
): Place | undefined {
  const headings = spansOf(root, ({ type }) => type === 'heading');
  const folders = foldersUpFrom(parentOf(path));
  const exists = (name: string): boolean =>
    folders.some((folder) => findEntry(source(), likeliestPath(name), folder));
  const heading = headings.find(({ node: own, start, end }, at) => {
    if (!namesLayout(text.slice(start, end))) return false;
    const next = headings.slice(at + 1).find(({ node }) => depthOf(node) <= depthOf(own));
    const section = text.slice(end, next?.start);
    const names = [...new Set(section.match(/(?<=`)[^`\s]+(?=`)/g))].filter(looksLikePath);
    const here = names.filter(exists).length;
    return here >= FEWEST_PATHS && here * 2 > names.length;
  });
  return heading && placeAt(heading.start);
}
