import { connectorsFor } from '../../formats/writing/connectors.js';
import { metadataColumn } from '../../formats/writing/metadata.js';
import type { Style } from '../../formats/writing/page.js';
import { closedSuffix, type Row, rowsOf } from '../../formats/writing/rows.js';
import { reportLine, totalsOf } from '../../formats/writing/totals.js';
import { escapeHtml, percentEncode } from '../../markdown/markup.js';
import type { TreeNode } from '../../select/selection.js';
import { walkOver } from '../../select/walk.js';

/** The page that -R writes in each folder at the last level. */
export const SUBPAGE = '00Tree.html';

export function htmlHeader({ options, machine }: Style): string {
  const title = escapeHtml(options.title);
  return `<!DOCTYPE html>
<html>
<head>
<meta charset="${escapeHtml(machine?.charset ?? 'UTF-8')}">
<meta name="generator" content="treekeeper">
<title>${title}</title>
<style>
body { font-family: ui-monospace, monospace; }
a { text-decoration: none; }
a[href]:hover { text-decoration: underline; }
.NORM { color: inherit; }
.DIR { color: #0550ae; }
.EXEC { color: #116329; }
.FIFO { color: #8250df; }
</style>
</head>
<body>
\t<h1>${title}</h1><p>
`;
}

export const HTML_FOOTER = '</body>\n</html>\n';

function anchor({ node, name, depth }: Row, { options }: Style): string {
  const base = options.baseHref.replace(/(?<=.)\/$/, '');
  const metadata = node.link ? node.link.leadsTo : node.metadata;
  const plain = metadata?.kind === 'fifo' ? 'FIFO' : 'NORM';
  const kind = node.isFolder ? 'DIR' : (metadata?.mode ?? 0) & 0o111 ? 'EXEC' : plain;
  const path = percentEncode(node.entry.path, /[^\w!$&'()*,./:;=@~-]/gu);
  const page = options.rerun && node.isFolder && depth === options.level ? SUBPAGE : '';
  const href = `${base === '/' ? '' : base}/${path}${node.isFolder && depth > 0 ? `/${page}` : ''}`;
  const attributes = [
    options.color && `class="${kind}"`,
    node.info && `title="${escapeHtml(node.info.join('\n'))}"`,
    options.links && `href="${escapeHtml(href)}"`,
  ];
  const isAbsent = depth === 0 && !node.metadata;
  return `<${['a', ...(isAbsent ? [] : attributes.filter(Boolean))].join(' ')}>${escapeHtml(depth === 0 ? base : name)}</a>`;
}

/** The body of the page that -H writes, without its header and footer. */
export function formatHtml(trees: readonly TreeNode[], style: Style): string {
  const { options } = style;
  const connectors = {
    ...connectorsFor({ ...options, ansiLines: false }),
    gap: '&nbsp;&nbsp;&nbsp; ',
  };
  const lines = trees.flatMap((tree) =>
    rowsOf(walkOver(tree), style, connectors).map((row) => {
      const column = metadataColumn(row.node.metadata, style);
      const metadata = column && `${column.replaceAll(' ', '&nbsp;')}&nbsp;&nbsp;`;
      const branch =
        options.indent && (row.depth > 0 || row.node.metadata) ? `\t${row.branch}` : '';
      return `${options.metaFirst ? metadata + branch : branch + metadata}${anchor(row, style)}${closedSuffix(row.node)}<br>\n`;
    }),
  );
  return (
    lines.join('') +
    (options.report ? `<br><br><p>\n\n${reportLine(totalsOf(trees), options)}\n\n</p>\n` : '')
  );
}
