import { groupBy } from '../../base/collections.js';
import { withoutExtension } from '../../base/paths.js';
import type { Destination } from '../following/follow.js';
import { type Item, type Layout, noteText, writtenName } from '../layout.js';
import { splitName } from '../reading/names.js';

// An edit may change a line's path, the link that goes with it, connectors and padding. This reads the result back to see.

/** What an edit set out to do. All other lines must read as they did. */
export interface Intent {
  destinations?: ReadonlyMap<Item, Destination>;
  removed?: ReadonlySet<Item>;
  /** Lines that get a note. */
  noted?: ReadonlySet<Item>;
}

/** Words and signs, without the addresses of links, and what only escapes a name or parts cells. */
function tokensIn(text: string): string[] {
  const bare = text.replace(/(?<=\]\()(?:<[^>]*>|(?:[^\s()]|\([^\s()]*\))*)|<\/?code>/g, '');
  return bare.match(/[\p{L}\p{N}]+|[^\s`\\|]/gu) ?? [];
}

/** `tokens` without the first run of `taken` in that order; nothing if they do not hold it. */
function without(tokens: readonly string[], taken: readonly string[]): string[] | undefined {
  let next = 0;
  const rest = tokens.filter((token) => token !== taken[next] || next++ < 0);
  return next === taken.length ? rest : undefined;
}

/** All that a person wrote on a line but for its path. */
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

/** The lines of `before` that `after` does not hold as `intent` meant them. */
export function damagedLines(before: Layout, after: Layout, intent: Intent): Item[] {
  const { destinations, removed = new Set<Item>(), noted } = intent;
  const byPath = groupBy(after.all, ({ path }) => path);
  const byText = groupBy(after.all, ({ raw }) => raw.line.body);
  // A line may take over the words of one that goes: a second line for its file, or a cell that it shared.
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
