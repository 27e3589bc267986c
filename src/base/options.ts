export const FORMATS = ['text', 'links', 'list', 'details', 'mermaid', 'json', 'xml'] as const;
export type Format = (typeof FORMATS)[number];

export const SORTS = ['name', 'version', 'size', 'mtime', 'ctime'] as const;

/** Every setting that a tag can change. The option table says what each one does. */
export interface Options {
  /** Whose conventions fill the gaps between the options: ours, or those of tree(1). */
  dialect: 'docs' | 'tree';

  source: 'git' | 'disk';
  untracked: boolean;
  all: boolean;
  dirsOnly: boolean;
  symlinks: boolean;
  followLinks: boolean;
  oneFileSystem: boolean;
  level: number;
  fileLimit: number;
  include: readonly string[];
  exclude: readonly string[];
  ignoreCase: boolean;
  matchDirs: boolean;
  gitignore: boolean;
  gitFiles: readonly string[];
  prune: boolean;
  condense: boolean;
  info: boolean;
  infoFiles: readonly string[];

  sort: (typeof SORTS)[number] | 'none';
  reverse: boolean;
  first: 'folders' | 'files' | 'neither';

  root: string | undefined;
  fullPath: boolean;
  hideControls: boolean;
  literal: boolean;
  quote: boolean;
  classify: boolean;
  icons: boolean;
  indent: boolean;
  charset: string | undefined;
  ansiLines: boolean;
  color: boolean;
  noColor: boolean;
  report: boolean;

  size: boolean;
  human: boolean;
  si: boolean;
  du: boolean;
  permissions: boolean;
  owner: boolean;
  group: boolean;
  date: boolean;
  changeTime: boolean;
  timeFormat: string | undefined;
  inodes: boolean;
  device: boolean;
  metaFirst: boolean;

  format: Format | 'html';
  open: number;
  /** The summary of the fold; empty for the default one, and absent for no fold. */
  collapse: string | undefined;
  curated: boolean;
  complete: boolean;
  keep: readonly string[];

  output: string | undefined;
  baseHref: string;
  title: string;
  links: boolean;
  htmlIntro: string | undefined;
  htmlOutro: string | undefined;
  rerun: boolean;
  fromFile: boolean;
  fromFileLinks: boolean;
  help: boolean;
  version: boolean;
}

export const DEFAULTS: Options = {
  dialect: 'docs',
  source: 'git',
  untracked: false,
  all: false,
  dirsOnly: false,
  symlinks: false,
  followLinks: false,
  oneFileSystem: false,
  level: Infinity,
  fileLimit: 0,
  include: [],
  exclude: [],
  ignoreCase: false,
  matchDirs: false,
  gitignore: false,
  gitFiles: [],
  prune: false,
  condense: false,
  info: false,
  infoFiles: [],
  sort: 'name',
  reverse: false,
  first: 'folders',
  root: undefined,
  fullPath: false,
  hideControls: false,
  literal: false,
  quote: false,
  classify: false,
  icons: false,
  indent: true,
  charset: undefined,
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
  timeFormat: undefined,
  inodes: false,
  device: false,
  metaFirst: false,
  format: 'text',
  open: 0,
  collapse: undefined,
  curated: false,
  complete: false,
  keep: [],
  output: undefined,
  baseHref: '',
  title: 'Directory Tree',
  links: true,
  htmlIntro: undefined,
  htmlOutro: undefined,
  rerun: false,
  fromFile: false,
  fromFileLinks: false,
  help: false,
  version: false,
};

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
