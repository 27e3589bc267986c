import { findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { childPath, isInside, pathBelow } from '../base/paths.js';
import { type Drawn, writtenName } from './layout.js';
import { ornamentsOf, possibleNameStarts } from './drawing/line.js';
import {
  guessNameEnd,
  likeliestPath,
  looksLikePath,
  possibleNameEnds,
  spellingsOf,
} from './names.js';
import type { Branch } from './drawing/reader.js';

/** Works out which entry one line names, given the folder that it stands in. */
export class Resolver {
  /** `label` is what the drawing calls the root, which -f repeats before each path. */
  constructor(
    private readonly source: Source,
    readonly root: Entry,
    private readonly label = '',
  ) {}

  under(label: Drawn): Resolver {
    return new Resolver(this.source, this.root, labelText(label));
  }

  /** A name is relative to its folder, unless the drawing writes whole paths. */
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

  /** The line as its text alone suggests. */
  guess(branch: Branch, folder: string): Drawn {
    const { body } = branch.line;
    const { metadata, icon } = ornamentsOf(body);
    const start = metadata.length + icon.length;
    const end = start + guessNameEnd(body.slice(start));
    const path = likeliestPath(body.slice(start, end));
    return {
      branch,
      start,
      end,
      folder,
      path: this.asWholePath(path, folder) ?? childPath(folder, path),
      children: [],
    };
  }

  /** The longest name that exists wins, since names hold spaces and delimiters too. */
  read(branch: Branch, folder: string): Drawn {
    const { body } = branch.line;
    let best: Drawn | undefined;
    for (const start of possibleNameStarts(body)) {
      const text = body.slice(start);
      for (const length of /^[\w./-]+$/.test(text) ? [text.length] : possibleNameEnds(text)) {
        const entry = start + length > (best?.end ?? 0) && this.find(text.slice(0, length), folder);
        if (entry)
          best = {
            branch,
            start,
            end: start + length,
            folder,
            path: entry.path,
            entry,
            children: [],
          };
      }
    }
    return best ?? this.guess(branch, folder);
  }

  /** The line as a longer name that does not exist, if it can be read that way. */
  longerName(found: Drawn): Drawn | undefined {
    const { branch, folder, start, end } = found;
    const guessed = this.guess(branch, folder);
    if (guessed.end > end) return guessed;
    const text = branch.line.body.slice(start).split(/\s\s|\t/, 1)[0] ?? '';
    const length = possibleNameEnds(text).findLast((at) => looksLikePath(text.slice(0, at)));
    if (length === undefined || start + length <= end) return undefined;
    return {
      ...guessed,
      end: start + length,
      path: childPath(folder, likeliestPath(text.slice(0, length))),
    };
  }

  countFound(branches: readonly Branch[], folder: string): number {
    return branches.filter((branch) => this.read(branch, folder).entry).length;
  }
}

/** The path that a root's line spells; empty for `.`. */
export function labelText(label: Drawn): string {
  return likeliestPath(writtenName(label)).replace(/^\.$/, '');
}
