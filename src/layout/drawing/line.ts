import type { Line } from '../outline.js';
import { METADATA } from '../reading/prefixes.js';

export const BARS = '│|┃║¦┆┊╎';
const CORNERS = "└┗╚╙╰┖┕`\\'";
const TEES = '├┣╠╟┠┝┡';

const DASHES = '(?:[─━═—–-]+|_+)';
/** `├──`, `└─┬` or `╰─>`. */
const BOX_CONNECTOR = `[${TEES}└┗╚╙╰┖┕]${DASHES}?(?:[┬┳]─*)?[>►▶]?`;
/** `|--`, `+--`, `\--` or a bare `──`. */
const TYPED_CONNECTOR = `[${BARS}+\`\\\\'┌]${DASHES}>?|[─━]+`;
const CONNECTED = new RegExp(
  `^(${METADATA})?([\\s${BARS}]*)((?:${BOX_CONNECTOR}|${TYPED_CONNECTOR})\\s*)`,
);
const UNCONNECTED = new RegExp(`^(${METADATA})?([\\s${BARS}]*)`);
const BULLET = /^(?:[-*+•·]|-{2,}>?|->|—+)\s+(?=\S)/;

/** Takes the whole text as the body, without looking for a connector. */
export function literalLine(text: string, index: number): Line {
  return { index, text, margin: '', guide: '', connector: '', body: text };
}

export function readLine(text: string, index: number): Line {
  if (text === '') return literalLine(text, index);
  const [connected = '', ...pieces] = CONNECTED.exec(text) ?? [];
  const rest = text.slice(connected.length);
  // `+---+` and `└───┘` are the borders of tables and boxes.
  const isBorder = rest === '' || (!/\s$/.test(connected) && /^[|+\u2500-\u257f]/.test(rest));
  const [margin = '', guide = '', connector = ''] =
    connected && !isBorder ? pieces : (UNCONNECTED.exec(text) ?? []).slice(1);
  return {
    index,
    text,
    margin,
    guide,
    connector,
    body: text.slice(margin.length + guide.length + connector.length),
  };
}

/** Treats a leading bullet, such as `- ` or `* `, as the line's connector. */
export function withBullet(line: Line): Line {
  const connector = BULLET.exec(line.body)?.[0] ?? '';
  return { ...line, connector, body: line.body.slice(connector.length) };
}

/** Whether a line is blank, or holds only bars such as `│`. */
export function isSpacer({ body }: Line): boolean {
  return body === '' || (body.length < 4 && !/[^\s\u2500-\u257f]/.test(body));
}

export function isCorner(connector: string): boolean {
  return connector !== '' && CORNERS.includes(connector.charAt(0));
}

export function isSpacerText(text: string): boolean {
  return isSpacer(readLine(text, 0));
}

/**
 * Draws `bar` in a line's indentation at offset `at`. If `bar` is a space, it clears the bar there,
 * or one that is a column off.
 */
export function withBar(text: string, at: number, bar: string): string {
  const guideLength = readLine(text, 0).guide.length;
  const drawnAt = [at, at + 1, at - 1].find(
    (index) => index >= 0 && index < guideLength && BARS.includes(text.charAt(index)),
  );
  if (bar === ' ') {
    if (drawnAt === undefined) return text;
    // tree pads its bars with no-break spaces, and its gaps with plain ones.
    const cleared =
      text.slice(0, drawnAt) +
      text
        .slice(drawnAt)
        .replace(/^.\u00a0*/, (run) => (text[drawnAt + 1] === '\t' ? '' : ' '.repeat(run.length)));
    return isSpacerText(cleared) ? cleared.trimEnd() : cleared;
  }
  if (drawnAt !== undefined || at >= guideLength) return text;
  return text.slice(0, at) + bar + text.slice(text[at] === '\t' ? at : at + 1);
}

/**
 * tree's closing line, such as `3 directories, 5 files`. If it is indented further, it is part of a
 * note.
 */
export const REPORT_LINE =
  /^(?:\s*[\d.]+\w? (?:bytes )?used in | {0,4}|\t)\d+ director(?:y|ies)(?:, \d+ files?)?\s*$/;
