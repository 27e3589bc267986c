import { displayWidth } from '../../base/width.js';

export const BARS = '│|┃║¦┆┊╎';
const CORNERS = "└┗╚╙╰┖┕`\\'";
const TEES = '├┣╠╟┠┝┡';

const DASHES = '(?:[─━═—–-]+|_+)';
const METADATA = String.raw`\[[-\d .a-zA-Z]{4,40}\]  `;
const BOX_CONNECTOR = `[${TEES}└┗╚╙╰┖┕]${DASHES}?(?:[┬┳]─*)?[>►▶]?`;
const TYPED_CONNECTOR = `[${BARS}+\`\\\\'┌]${DASHES}>?|[─━]+`;
const CONNECTED = new RegExp(
  `^(${METADATA})?([\\s${BARS}]*)((?:${BOX_CONNECTOR}|${TYPED_CONNECTOR})\\s*)`,
);
const UNCONNECTED = new RegExp(`^(${METADATA})?([\\s${BARS}]*)`);
const BULLET = /^(?:[-*+•·]|-{2,}>?|->|—+)\s+(?=\S)/;
const ICON = String.raw`(?:\p{Extended_Pictographic}|\p{Co}|\[(?:DIR|FILE)\](?= ))[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f\u200d]*\s*`;
const ORNAMENTS = new RegExp(`^(${METADATA})?((?:${ICON})?)`, 'u');

/** One line of a drawing, cut into `margin`, `guide`, `connector` and `body`. */
export interface Line {
  index: number;
  text: string;
  /** The metadata that --metafirst puts first. */
  margin: string;
  /** Bars and indentation. */
  guide: string;
  /** With the space after it; empty if the line has none. */
  connector: string;
  body: string;
}

/** A line that is a name from its first character, whatever that looks like. */
export function literalLine(text: string, index: number): Line {
  return { index, text, margin: '', guide: '', connector: '', body: text };
}

/** A thinned drawing is mostly these, and nothing asks where one stands. */
const EMPTY_LINE = literalLine('', -1);

export function readLine(text: string, index: number): Line {
  if (text === '') return EMPTY_LINE;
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

/** In a drawing without connectors, a bullet stands for one. */
export function withBullet(line: Line): Line {
  const connector = BULLET.exec(line.body)?.[0] ?? '';
  return { ...line, connector, body: line.body.slice(connector.length) };
}

export function isSpacer({ body }: Line): boolean {
  return body === '' || (body.length < 4 && !/[^\s\u2500-\u257f]/.test(body));
}

export function isCorner(connector: string): boolean {
  return connector !== '' && CORNERS.includes(connector.charAt(0));
}

/** The metadata and the icon that stand before the name in `body`. */
export function ornamentsOf(body: string): { metadata: string; icon: string } {
  if (/^[\w.]/.test(body)) return { metadata: '', icon: '' };
  const [, metadata = '', icon = ''] = ORNAMENTS.exec(body) ?? [];
  return { metadata, icon };
}

/** What looks like an ornament may be the start of a name. */
export function possibleNameStarts(body: string): number[] {
  const { metadata, icon } = ornamentsOf(body);
  return metadata || icon ? [0, metadata.length, metadata.length + icon.length] : [0];
}

/** The display column of an offset into the line's body. */
export function columnAt({ text, body }: Line, offset: number): number {
  return displayWidth(text.slice(0, text.length - body.length + offset));
}

/** Where `label` starts in `body`, if it is the first thing there but for ornaments; else -1. */
export function labelOffset(body: string, label: string): number {
  return (
    possibleNameStarts(body).find(
      (at) => body.startsWith(label, at) && !/[\w./-]/.test(body.charAt(at + label.length)),
    ) ?? -1
  );
}

export function isSpacerText(text: string): boolean {
  return isSpacer(readLine(text, 0));
}

/** Puts a bar or a space in the guide of a line, at `at` or a column beside it. */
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
