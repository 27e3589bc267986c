import type { Options } from '../../base/options.js';
import { strayBytes } from '../../base/bytes.js';

/** The pieces that a tree is drawn with. Each includes the space after it. */
export interface Connectors {
  bar: string;
  gap: string;
  tee: string;
  corner: string;
  /**
   * The prefix for a line of a `.info` comment: for a single line, then for the first, a middle and
   * the last of several.
   */
  braces: readonly [string, string, string, string];
}

function drawn(bar: string, tee: string, corner: string): Connectors {
  const [a, b, c] = [bar, tee, corner].map((piece) => `${strayBytes(piece)} `) as [
    string,
    string,
    string,
  ];
  return { bar: a, gap: '    ', tee: b, corner: c, braces: [' [ ', ' [ ', ' [ ', ' [ '] };
}

const ASCII = drawn('|  ', '|--', '`--');
const UNICODE: Connectors = {
  bar: '│   ',
  gap: '    ',
  tee: '├── ',
  corner: '└── ',
  braces: [' { ', ' ⎧ ', ' ⎨ ', ' ⎩ '],
};
const VT100 = drawn('x  ', 'tqq', 'mqq');

const UTF8_NAME = /^utf-?8$/i;

const LEGACY: readonly [names: RegExp, connectors: Connectors][] = [
  [
    /^(iso[-_]8859-[137](:\d+)?|latin[13]|l[13]|greek8?|(ibm|cp)819)$/i,
    drawn('|  ', '|--', '&middot;--'),
  ],
  [/^(shift_jis|ms_kanji|csshiftjis)$/i, drawn('\x84\xa0 ', '\x84\xa5', '\x84\xa4')],
  [/^(euc-jp|cseucpkdfmtjapanese)$/i, drawn('\xa8\xa2 ', '\xa8\xa7', '\xa8\xa6')],
  [/^(cs)?euc-?kr$/i, drawn('\xa6\xa2 ', '\xa6\xa7', '\xa6\xa6')],
  [/^(cs)?iso-?2022-?jp(-?2)?$/i, drawn('\x1b$B("\x1b(B ', "\x1b$B('\x1b(B", '\x1b$B(&\x1b(B')],
  [/^(ibm|cp)?(437|85[0-27]|86[0359])$/i, drawn('\xb3  ', '\xc3\xc4\xc4', '\xc0\xc4\xc4')],
  [/^(cs)?gb2312$/i, drawn('\xa9\xa6 ', '\xa9\xc0', '\xa9\xb8')],
  [/^(cs)?big5$/i, drawn('\xa2x ', '\xa2u', '\xa2|')],
  [/^(cs)?koi8-?[ru]$/i, drawn('\x81  ', '\x86\x80\x80', '\x84\x80\x80')],
];

/** Whether connectors in this character set would not be UTF-8 text. */
export function isLegacyCharset(name: string): boolean {
  return LEGACY.some(([names]) => names.test(name));
}

/** Like tree, falls back to ASCII for a character set that it does not know. */
export function connectorsFor({ charset, dialect, ansiLines }: Options): Connectors {
  const inCharset =
    charset === undefined || UTF8_NAME.test(charset)
      ? { ...UNICODE, bar: dialect === 'tree' ? '│\u00a0\u00a0 ' : UNICODE.bar }
      : (LEGACY.find(([names]) => names.test(charset))?.[1] ?? ASCII);
  return ansiLines ? { ...VT100, braces: inCharset.braces } : inCharset;
}

/** The dash and ellipsis to generate. They are ASCII if the connectors are. */
export function punctuationFor(options: Options): { dash: string; ellipsis: string } {
  return connectorsFor(options) === ASCII
    ? { dash: '-', ellipsis: '...' }
    : { dash: '—', ellipsis: '…' };
}
