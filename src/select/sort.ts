import { byteString } from '../base/bytes.js';
import { compareCodeUnits } from '../base/collections.js';
import type { Options } from '../base/options.js';
import type { Comparison, TreeNode } from './selection.js';

type NodeOrder = (a: TreeNode, b: TreeNode) => number;

function compareBytes(left: string, right: string): number {
  return compareCodeUnits(byteString(left), byteString(right));
}

function lowerAscii(code: number): number {
  return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
}

/** Compares names ignoring case, and breaks ties by case. Uses code points, whatever the locale. */
export function compareNames(left: string, right: string): number {
  // Fast path: most names first differ in an ASCII character, which is compared without allocating.
  for (let at = 0; left.charCodeAt(at) < 0x80 && right.charCodeAt(at) < 0x80; at++) {
    const order = lowerAscii(left.charCodeAt(at)) - lowerAscii(right.charCodeAt(at));
    if (order !== 0) return order;
  }
  return compareBytes(left.toLowerCase(), right.toLowerCase()) || compareBytes(left, right);
}

/**
 * The order of strverscmp(3): `a2` comes before `a10`, and digits with a leading zero compare as a
 * decimal fraction, so `a010` comes before `a09`.
 */
function compareVersions(left: string, right: string): number {
  let differs = 0;
  while (differs < left.length && left[differs] === right[differs]) differs++;
  let start = differs;
  while (/\d/.test(left.charAt(start - 1))) start--;
  const [a, b] = [left, right].map((text) => /^\d*/.exec(text.slice(start))?.[0] ?? '') as [
    string,
    string,
  ];
  const bytewise = compareCodeUnits(left, right);
  if (a === '' || b === '') return bytewise;
  if (!a.startsWith('0') && !b.startsWith('0')) return a.length - b.length || bytewise;
  const shared = a.slice(0, differs - start);
  const oneEndsHere = a.length !== b.length && Math.min(a.length, b.length) === shared.length;
  return /^0+$/.test(shared) && oneEndsHere ? b.length - a.length : bytewise;
}

/** Orders the entries of one folder, in place. `collate` is the order of names in the user's locale. */
export function nodeSorter(
  options: Options,
  collate?: Comparison,
): (nodes: TreeNode[]) => TreeNode[] {
  const { sort, reverse, first, dialect } = options;
  if (sort === 'none') return (nodes) => nodes;
  const compareText = dialect === 'docs' ? compareNames : compareBytes;
  const byText: NodeOrder = (a, b) => compareText(a.name, b.name);
  const byName: NodeOrder = collate ? (a, b) => collate(a.name, b.name) || byText(a, b) : byText;
  const byField =
    (field: 'size' | 'mtime' | 'ctime', sign: number): NodeOrder =>
    (a, b) =>
      sign * ((a.metadata?.[field] ?? 0) - (b.metadata?.[field] ?? 0)) || byName(a, b);
  const byVersion: NodeOrder = (a, b) => compareVersions(byteString(a.name), byteString(b.name));
  const within = {
    name: byName,
    version: byVersion,
    size: byField('size', -1),
    mtime: byField('mtime', 1),
    ctime: byField('ctime', 1),
  }[sort];
  const inOrder: NodeOrder = reverse ? (a, b) => within(b, a) : within;
  const folderSide = first === 'folders' ? -1 : 1;
  const byKind: NodeOrder = (a, b) =>
    a.isFolder === b.isFolder ? inOrder(a, b) : a.isFolder ? folderSide : -folderSide;
  return (nodes) => nodes.sort(first === 'neither' ? inOrder : byKind);
}
