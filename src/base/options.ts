export const SORTS = ['name', 'version', 'size', 'mtime', 'ctime'] as const;

/** Every setting that a tag can change. The option table says what each one does. */
export const DEFAULTS = {
  /** Whose conventions fill the gaps between the options: ours, or those of tree(1). */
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
  /** An entry that enters a block gets a first note. */
  describe: false,
  /** So does each entry that has none. No marker or file can set this, since it makes a block stale. */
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
  /** The address of the repository's root, with a closing slash. Absent for relative links. */
  linkBase: undefined as string | undefined,
  /** The summary of the fold; empty for the default one, and absent for no fold. */
  collapse: undefined as string | undefined,
  curated: false,
  complete: false,
  /** The values of `--complete=PATTERNS`. */
  completeFor: [] as readonly string[],
  keep: [] as readonly string[],
  /** Of a page, not of a tree. */
  mentions: false,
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
