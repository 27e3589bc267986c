// What stands before a name: the bracket of sizes and modes, and an icon.

export const METADATA = String.raw`\[[-\d .a-zA-Z]{4,40}\]  `;
const ICON = String.raw`(?:\p{Extended_Pictographic}|\p{Co}|\[(?:DIR|FILE)\](?= ))[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f\u200d]*\s*`;
const PREFIXES = new RegExp(`^(${METADATA})?((?:${ICON})?)`, 'u');

/** The metadata and the icon that stand before the name in `body`. */
export function prefixesOf(body: string): { metadata: string; icon: string } {
  if (/^[\w.]/.test(body)) return { metadata: '', icon: '' };
  const [, metadata = '', icon = ''] = PREFIXES.exec(body) ?? [];
  return { metadata, icon };
}

/** What looks like an ornament may be the start of a name. */
export function possibleNameStarts(body: string): number[] {
  const { metadata, icon } = prefixesOf(body);
  return metadata || icon ? [0, metadata.length, metadata.length + icon.length] : [0];
}

/** Where `label` starts in `body`, if it is the first thing there but for ornaments; else -1. */
export function labelOffset(body: string, label: string): number {
  return (
    possibleNameStarts(body).find(
      (at) => body.startsWith(label, at) && !/[\w./-]/.test(body.charAt(at + label.length)),
    ) ?? -1
  );
}
