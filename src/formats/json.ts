import type { TreeNode } from '../select/selection.js';
import type { Format } from './format.js';
import { dataReader } from './reading/data.js';
import { type CommentOf, dataWriter, type Field, fieldsOf, typeName } from './writing/fields.js';
import type { Style } from './writing/page.js';
import { fullName } from './writing/rows.js';
import { totalsOf } from './writing/totals.js';

export function formatJson(trees: readonly TreeNode[], style: Style, commentOf: CommentOf): string {
  const { options } = style;
  const newline = options.indent ? '\n' : '';
  const margin = (depth: number): string => (options.indent ? '  '.repeat(depth + 1) : '');
  // Like tree(1), write the bytes of a name unchanged, even those that are not valid UTF-8.
  const stringify = (value: string | number): string =>
    typeof value === 'string' && options.dialect === 'tree'
      ? `"${value.replace(/["\\\x00-\x1f]/g, (found) => JSON.stringify(found).slice(1, -1))}"`
      : JSON.stringify(value);
  const members = (fields: readonly Field[]): string =>
    fields.map(([key, value]) => `"${key}":${stringify(value)}`).join(',');

  function describe(node: TreeNode, name: string, depth: number): string {
    const start = `${margin(depth)}{${members([['type', typeName(node)], ...fieldsOf(node, name, commentOf(node), style)])}`;
    if (node.closed) {
      const end = (depth === 0 ? newline : '') + newline + margin(0);
      return `${start},"contents":[{"error": "${node.closed.message}"}${end}]}`;
    }
    if (node.children.length === 0) return `${start}}`;
    const children = node.children.map((child) =>
      describe(child, options.fullPath ? fullName(name, child) : child.name, depth + 1),
    );
    return `${start},"contents":[${newline}${children.join(`,${newline}`)}${newline}${margin(depth)}]}`;
  }

  const body = trees.map((tree) => describe(tree, tree.name, 0)).join(`,${newline}`) + newline;
  if (!options.report) return `[${newline}${body}${options.dialect === 'tree' ? newline : ''}]\n`;
  const { folders, files, size } = totalsOf(trees);
  const report: Field[] = [['type', 'report']];
  if (options.du) report.push(['size', size]);
  report.push(['directories', folders]);
  if (!options.dirsOnly) report.push(['files', files]);
  return `[${newline}${body},${newline}${margin(0)}{${members(report)}}${newline}]\n`;
}

const JSON_STRING = String.raw`"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`;

export const jsonFormat: Format = {
  name: 'json',
  fence: 'json',
  isData: true,
  isReformatted: true,
  write: dataWriter(formatJson),
  isIn: ({ lines }) => /^\[\s*\{"type":"directory"/.test(lines.slice(0, 2).join('')),
  read: dataReader({
    // The start of an entry, such as `{"type":"file","name":"a.ts","info":"note"}`, or a folder's
    // `]}`.
    token: new RegExp(
      String.raw`\{"type":"\w+","name":(${JSON_STRING})(,\s*"info":\s*(${JSON_STRING}))?(?:,"(?:target|more|mode|prot|size)":(?:${JSON_STRING}|\d+))*(,"contents":\[|\},?)|(\]\},?)`,
      'g',
    ),
    frame: /\{"type":"report"[^{}]*\}|\{"error": "[^"]*"\}|[\s[\],]/g,
    escapes: '`"` as `\\"`, and `\\` as `\\\\`',
    decode: (text) => JSON.parse(text) as string,
    opens: (ending) => ending.endsWith('['),
  }),
};
