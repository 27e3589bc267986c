import { isLegacyCharset } from '../formats/writing/connectors.js';
import type { Problem } from '../base/problem.js';
import { quoted } from '../base/phrases.js';
import { type Options, showsDate } from '../base/options.js';
import { doubtAboutPattern, doubtAboutWildcard } from './doubts.js';
import type { Scope } from './spec.js';
import type { Tag } from './tags.js';

type Use = 'block' | 'print' | 'tree';

function scopeOf({ flag, value, spec }: Tag): Scope {
  if (flag === '--sort' && value.endsWith('time')) return 'disk';
  if (flag === '--charset' && isLegacyCharset(value)) return 'tree';
  return spec.scope;
}

function refusal(scope: Scope, use: Use, options: Options): string | undefined {
  if (use === 'tree') {
    return scope === 'docs'
      ? 'is for blocks and `treekeeper print`, not for `treekeeper tree`'
      : undefined;
  }
  if (scope === 'tree') return 'is for a terminal or a file, so it works only in `treekeeper tree`';
  if (scope === 'disk' && (use === 'block' || options.source !== 'disk')) {
    return 'would differ on every checkout, so it works only in `treekeeper print --source=disk` and `treekeeper tree`';
  }
  return undefined;
}

function doubtAbout({ spec: { flags }, value }: Tag, { matchDirs }: Options): string | undefined {
  if (flags.includes('--exclude')) return doubtAboutWildcard(value, false);
  if (flags.includes('--include')) return doubtAboutWildcard(value, matchDirs);
  return flags.includes('--keep') ? doubtAboutPattern(value) : undefined;
}

/**
 * An error for each tag that cannot work where it is used, and a warning for each that likely
 * matches nothing. `treekeeper tree` gets no warnings, since tree(1) gives none.
 */
export function misplacedTags(tags: readonly Tag[], use: Use, options: Options): Problem[] {
  return tags.flatMap((tag) => {
    const scope = scopeOf(tag);
    const reason = tag.negated ? undefined : refusal(scope, use, options);
    const doubt = use === 'tree' ? undefined : doubtAbout(tag, options);
    if (doubt !== undefined) return { severity: 'warning', message: doubt, place: tag.place };
    if (reason === undefined) return [];
    const written = scope === tag.spec.scope ? tag.flag : `${tag.flag}=${tag.value}`;
    return {
      severity: 'error',
      message: `${quoted(written)} ${reason}. Remove it here.`,
      place: tag.place,
    };
  });
}

/** Whether the options need data that git does not store, such as dates, owners or inodes. */
export function needsRealDisk(options: Options): boolean {
  const { source, owner, group, inodes, device, followLinks, oneFileSystem, sort } = options;
  const byDisk = sort === 'none' || sort === 'mtime' || sort === 'ctime';
  return (
    source === 'disk' &&
    (showsDate(options) ||
      owner ||
      group ||
      inodes ||
      device ||
      followLinks ||
      oneFileSystem ||
      byDisk)
  );
}
