// What may precede a name: metadata such as `[-rw-r--r-- 4.0K]`, and an icon such as `📁` or `[DIR]`.

export const METADATA = String.raw`\[[-\d .a-zA-Z]{4,40}\]  `;
const ICON = String.raw`(?:\p{Extended_Pictographic}|\p{Co}|\[(?:DIR|FILE)\](?= ))[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f\u200d]*\s*`;
const PREFIXES = new RegExp(`^(${METADATA})?((?:${ICON})?)`, 'u');

/** The metadata and the icon that stand before the name in `body`. */
export function prefixesOf(body: string): { metadata: string; icon: string } {
  if (/^[\w.]/.test(body)) return { metadata: '', icon: '' };
  const [, metadata = '', icon = ''] = PREFIXES.exec(body) ?? [];
  return { metadata, icon };
}

/**
 * The offsets where the name could start. What looks like an icon or metadata may be part of the
 * name.
 */
export function possibleNameStarts(body: string): number[] {
  const { metadata, icon } = prefixesOf(body);
  return metadata || icon ? [0, metadata.length, metadata.length + icon.length] : [0];
}

/** The offset of `label` in `body`, if only metadata or an icon precedes it; otherwise -1. */
export function labelOffset(body: string, label: string): number {
  return (
    possibleNameStarts(body).find(
      (at) => body.startsWith(label, at) && !/[\w./-]/.test(body.charAt(at + label.length)),
    ) ?? -1
  );
}
