import { visibleName } from '../base/visible.js';
import { escapeHtml, toPlain } from '../markdown/markup.js';
import type { TreeNode } from '../select/selection.js';
import type { Format } from './format.js';
import { dataReader } from './reading/data.js';
import { type CommentOf, dataWriter, fieldsOf, typeName } from './writing/fields.js';
import type { Style } from './writing/page.js';
import { fullName } from './writing/rows.js';
import { totalsOf } from './writing/totals.js';

export function formatXml(trees: readonly TreeNode[], style: Style, commentOf: CommentOf): string {
  const { options, machine } = style;
  const newline = options.indent ? '\n' : '';
  const margin = (depth: number): string => (options.indent ? '  '.repeat(depth + 1) : '');

  function attribute(key: string, value: string): string {
    if (options.dialect === 'tree') return escapeHtml(value);
    return key === 'info'
      ? escapeHtml(value).replaceAll('\n', '&#10;')
      : escapeHtml(visibleName(value));
  }

  function describe(node: TreeNode, name: string, depth: number): string {
    const tag = typeName(node);
    const attributes = fieldsOf(node, name, commentOf(node), style).map(
      ([key, value]) => ` ${key}="${attribute(key, String(value))}"`,
    );
    const start = `${margin(depth)}<${tag}${attributes.join('')}>${node.closed ? `<error>${node.closed.message}</error>` : ''}`;
    if (node.children.length === 0 && depth > 0) return `${start}</${tag}>${newline}`;
    const children = node.children.map((child) =>
      describe(child, options.fullPath ? fullName(name, child) : child.name, depth + 1),
    );
    return `${start}\n${children.join('')}${margin(depth)}</${tag}>${newline}`;
  }

  const { folders, files, size } = totalsOf(trees);
  const counts = [
    options.du && `<size>${size}</size>`,
    `<directories>${folders}</directories>`,
    !options.dirsOnly && `<files>${files}</files>`,
  ];
  const report = [
    `${margin(0)}<report>`,
    ...counts.flatMap((count) => (count ? margin(1) + count : [])),
    `${margin(0)}</report>`,
    '',
  ];
  const charset = options.dialect === 'docs' ? 'UTF-8' : machine?.charset;
  return [
    `<?xml version="1.0"${charset ? ` encoding="${charset}"` : ''}?>${newline}<tree>${newline}`,
    ...trees.map((tree) => describe(tree, tree.name, 0)),
    options.report ? report.join(newline) : '',
    '</tree>\n',
  ].join('');
}

export const xmlFormat: Format = {
  name: 'xml',
  fence: 'xml',
  isData: true,
  write: dataWriter(formatXml),
  isIn: ({ lines }) => /^<\?xml[^>]*><tree>/.test(lines.slice(0, 2).join('')),
  read: dataReader({
    // An opening tag, such as `<file name="a.ts" info="note">`, or a closing tag.
    token:
      /<(?:directory|file|link) name="([^"]*)"( info="([^"]*)")?(?: (?:target|more|mode|prot|size)="[^"]*")*(>)|(<\/(?:directory|file|link)>)/g,
    frame: /<\?xml[^<>]*>|<\/?(?:tree|report)>|<(size|directories|files|error)>[^<]*<\/\1>|\s/g,
    escapes: '`"` as `&quot;`',
    decode: (text) =>
      text
        .split('&#10;')
        .map((line) => toPlain(line, 'html'))
        .join('\n'),
    opens: () => true,
  }),
};
