import { groupBy } from '../../base/collections.js';
import { withoutExtension } from '../../base/paths.js';
import type { Destination } from '../following/follow.js';
import { type Item, type Layout, noteText, writtenName } from '../layout.js';
import { splitName } from '../reading/names.js';

// An edit may change only a line's path, its link, connectors and padding. This file checks that, by
// reading the result back.

/** What an edit was meant to change. All other lines must keep their text. */
export interface Intent {
  destinations?: ReadonlyMap<Item, Destination>;
  removed?: ReadonlySet<Item>;
  /** Lines that get a note. */
  noted?: ReadonlySet<Item>;
}

/**
 * Splits text into words and punctuation. It ignores link addresses, `<code>` tags, backticks,
 * backslashes and pipes, which an edit may change.
 */
function tokensIn(text: string): string[] {
  const bare = text.replace(/(?<=\]\()(?:<[^>]*>|(?:[^\s()]|\([^\s()]*\))*)|<\/?code>/g, '');
  return bare.match(/[\p{L}\p{N}]+|[^\s`\\|]/gu) ?? [];
}

/** Removes the subsequence `taken` from `tokens`; nothing if `tokens` does not contain it. */
function without(tokens: readonly string[], taken: readonly string[]): string[] | undefined {
  let next = 0;
  const rest: string[] = [];
  for (const token of tokens) {
    if (token === taken[next]) next++;
    else rest.push(token);
  }
  return next === taken.length ? rest : undefined;
}

/** The tokens of a line other than its path: the icon, the markup around the name, and the note. */
function restOf(item: Item): string[] {
  const { raw, start, end } = item;
  const { body } = raw.line;
  const { before, after } = splitName(writtenName(item));
  const markup = raw.name
    ? (body
        .slice(start, end)
        .replace(/(`+).*?\1|\\.|\]\(.*\)/g, (found) => (found.startsWith(']') ? ']' : ''))
        .match(/\*\*|^\[|<\/?(?:b|strong)>/g) ?? [])
    : [(before + after).replace(/[^*"']/g, '')];
  return tokensIn([body.slice(0, start), ...markup, ...noteText(item)].join(' '));
}

/** The lines of `before` that were lost in `after`, or changed more than `intent` allows. */
export function damagedLines(before: Layout, after: Layout, intent: Intent): Item[] {
  const { destinations, removed = new Set<Item>(), noted } = intent;
  const byPath = groupBy(after.all, ({ path }) => path);
  const byText = groupBy(after.all, ({ raw }) => raw.line.body);
  // A line may gain the words of a removed one, when two lines for one file are joined or a table cell
  // is handed down.
  const spare = new Set([...removed].flatMap((item) => tokensIn(noteText(item).join(' '))));

  return before.all.filter((item) => {
    if (removed.has(item)) return false;
    const { entry = item.entry, end = item.end, byStem } = destinations?.get(item) ?? {};
    const isAsItWas = (line: Item): boolean =>
      line.raw.line.body === item.raw.line.body && noteText(line).join() === noteText(item).join();
    const paths = entry
      ? [entry.path, ...(byStem ? [withoutExtension(entry.path)] : [])]
      : [item.path];
    const lines = [
      ...paths.flatMap((path) => byPath.get(path) ?? []),
      ...((!entry && byText.get(item.raw.line.body)) || []),
    ];
    if (lines.some(isAsItWas)) return false;
    const old = restOf({ ...item, end });
    return !lines.some((line) =>
      without(restOf(line), old)?.every((token) => noted?.has(item) || spare.has(token)),
    );
  });
}
