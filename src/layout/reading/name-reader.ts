import { childPath, isInside, pathBelow } from '../../base/paths.js';
import { findEntry } from '../../repository/lookup.js';
import type { Entry, Source } from '../../repository/source.js';
import { type Item, writtenName } from '../layout.js';
import {
  guessNameEnd,
  likeliestPath,
  looksLikePath,
  possibleNameEnds,
  spellingsOf,
} from './names.js';
import type { RawItem } from '../outline.js';
import { possibleNameStarts, prefixesOf } from './prefixes.js';

/** Works out which entry one line names, given the folder that it stands in. */
export class NameReader {
  /** `label` is the text of the root line, which `tree -f` repeats before each path. */
  constructor(
    private readonly source: Source,
    readonly root: Entry,
    private readonly label = '',
  ) {}

  under(label: Item): NameReader {
    return new NameReader(this.source, this.root, labelText(label));
  }

  /**
   * Reads a name as a path from the root, as `src/a.ts` under `src/`; nothing if that path is
   * outside `folder`.
   */
  private asWholePath(spelling: string, folder: string): string | undefined {
    if (!spelling.includes('/')) return undefined;
    const path = childPath(
      this.root.path,
      isInside(this.label, spelling) ? pathBelow(this.label, spelling) : spelling,
    );
    return isInside(folder, path) ? path : undefined;
  }

  private find(written: string, folder: string): Entry | undefined {
    for (const spelling of spellingsOf(written)) {
      const whole = this.asWholePath(spelling, folder);
      const entry =
        findEntry(this.source, spelling, folder) ??
        (whole === undefined ? undefined : findEntry(this.source, whole));
      if (entry) return entry;
    }
    return undefined;
  }

  /** Reads a line from its text alone, without looking at the repository. */
  guess(raw: RawItem, folder: string): Item {
    const { body } = raw.line;
    const { metadata, icon } = prefixesOf(body);
    const start = metadata.length + icon.length;
    const end = raw.name?.end ?? start + guessNameEnd(body.slice(start));
    const path = likeliestPath(raw.name?.text ?? body.slice(start, end));
    return {
      raw,
      start,
      end,
      folder,
      path: raw.name?.target ?? this.asWholePath(path, folder) ?? childPath(folder, path),
      children: [],
    };
  }

  /** Reads a name that markup delimits. If it is a link, the target counts and not the text. */
  private readMarked(
    raw: RawItem,
    { text, target }: NonNullable<RawItem['name']>,
    folder: string,
  ): Item {
    const guessed = this.guess(raw, folder);
    const entry = target === undefined ? this.find(text, folder) : findEntry(this.source, target);
    if (!entry) return guessed;
    return { ...guessed, entry, path: entry.path, isLabel: entry.path === this.root.path };
  }

  /**
   * Reads a line as the longest name that exists, since a name such as `C# notes.md` can contain
   * spaces and delimiters.
   */
  read(raw: RawItem, folder: string): Item {
    if (raw.name) return this.readMarked(raw, raw.name, folder);
    const { body } = raw.line;
    let best: Item | undefined;
    for (const start of possibleNameStarts(body)) {
      const text = body.slice(start);
      for (const length of /^[\w./-]+$/.test(text) ? [text.length] : possibleNameEnds(text)) {
        const entry = start + length > (best?.end ?? 0) && this.find(text.slice(0, length), folder);
        if (entry)
          best = {
            raw,
            start,
            end: start + length,
            folder,
            path: entry.path,
            entry,
            children: [],
          };
      }
    }
    return best ?? this.guess(raw, folder);
  }

  /**
   * Reads a line as a longer name that does not exist, such as `a - b.txt` where only `a` does;
   * nothing if it cannot be read so.
   */
  longerName(found: Item): Item | undefined {
    const { raw, folder, start, end } = found;
    if (raw.name) return undefined;
    const guessed = this.guess(raw, folder);
    if (guessed.end > end) return guessed;
    const text = raw.line.body.slice(start).split(/\s\s|\t/, 1)[0] ?? '';
    const length = possibleNameEnds(text).findLast((at) => looksLikePath(text.slice(0, at)));
    if (length === undefined || start + length <= end) return undefined;
    return {
      ...guessed,
      end: start + length,
      path: childPath(folder, likeliestPath(text.slice(0, length))),
    };
  }

  /**
   * How many of the lines name an entry of `folder`. It returns 0 as soon as the count cannot reach
   * `fewest`.
   */
  countFound(raws: readonly RawItem[], folder: string, fewest = 0): number {
    let most = raws.length;
    for (const raw of raws) if (!this.read(raw, folder).entry && --most < fewest) return 0;
    return most;
  }
}

/** The path that a root's line spells; empty for `.`. */
export function labelText(label: Item): string {
  return likeliestPath(writtenName(label)).replace(/^\.$/, '');
}
