export const SORTS = ['name', 'version', 'size', 'mtime', 'ctime'] as const;

/**
 * `loose` is `--mentions` without a value. Unlike `strict`, it also makes edits that are only
 * guesses, and a broken path never fails a check.
 */
export type MentionMode = 'off' | 'loose' | 'strict';

/** Every setting that a tag can change. The option table says what each one does. */
export const DEFAULTS = {
  /**
   * Whose behaviour applies where no option decides: `docs` is ours, for blocks and `print`, and
   * `tree` imitates tree(1).
   */
  dialect: 'docs' as 'docs' | 'tree',
  source: 'git' as 'git' | 'disk',
  untracked: false,
  all: false,
  dirsOnly: false,
  symlinks: false,
  followLinks: false,
  oneFileSystem: false,
  level: Infinity,
  fileLimit: 0,
  maxEntries: Infinity,
  include: [] as readonly string[],
  exclude: [] as readonly string[],
  ignoreCase: false,
  matchDirs: false,
  gitignore: false,
  gitFiles: [] as readonly string[],
  prune: false,
  condense: false,
  info: false,
  infoFiles: [] as readonly string[],
  /** Generate a note for each entry that is newly added to a block. */
  describe: false,
  /**
   * Also generate a note for each existing entry that has none. A marker or `.treeignore` cannot
   * set this, because it would make a correct block stale.
   */
  fillBlanks: false,
  sort: 'name' as (typeof SORTS)[number] | 'none',
  reverse: false,
  first: 'folders' as 'folders' | 'files' | 'neither',
  root: undefined as string | undefined,
  fullPath: false,
  hideControls: false,
  literal: false,
  quote: false,
  classify: false,
  icons: false,
  indent: true,
  charset: undefined as string | undefined,
  ansiLines: false,
  color: false,
  noColor: false,
  report: false,
  size: false,
  human: false,
  si: false,
  du: false,
  permissions: false,
  owner: false,
  group: false,
  date: false,
  changeTime: false,
  timeFormat: undefined as string | undefined,
  inodes: false,
  device: false,
  metaFirst: false,
  /** A name from the table of formats, or `html` for the page of `treekeeper tree -H`. */
  format: 'text',
  open: 0,
  /** The URL of the repository's root, with a trailing slash. Undefined for relative links. */
  linkBase: undefined as string | undefined,
  /**
   * The `<summary>` of the `<details>` that wraps the block. Empty means the default summary, and
   * undefined means that the block is not collapsed.
   */
  collapse: undefined as string | undefined,
  curated: false,
  complete: false,
  /** The values of `--complete=PATTERNS`. */
  completeFor: [] as readonly string[],
  keep: [] as readonly string[],
  /** How the paths outside blocks are treated. This is a setting of a page, not of a tree. */
  mentions: 'off' as MentionMode,
  output: undefined as string | undefined,
  baseHref: '',
  title: 'Directory Tree',
  links: true,
  htmlIntro: undefined as string | undefined,
  htmlOutro: undefined as string | undefined,
  rerun: false,
  fromFile: false,
  fromFileLinks: false,
  help: false,
  version: false,
};

export type Options = typeof DEFAULTS;

export const TREE_DEFAULTS: Options = {
  ...DEFAULTS,
  dialect: 'tree',
  source: 'disk',
  symlinks: true,
  first: 'neither',
  report: true,
};

export function showsSize(options: Options): boolean {
  return options.size || options.human || options.si || options.du;
}

export function showsDate(options: Options): boolean {
  return options.date || options.timeFormat !== undefined;
}

export function showsMetadata(options: Options): boolean {
  const { permissions, owner, group, inodes, device } = options;
  return (
    showsSize(options) || showsDate(options) || permissions || owner || group || inodes || device
  );
}

export function showsUntracked({
  untracked,
  source,
}: Pick<Options, 'source' | 'untracked'>): boolean {
  return untracked || source === 'disk';
}
