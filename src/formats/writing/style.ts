import type { Options } from '../../base/options.js';
import type { TreeNode } from '../../select/node.js';
import type { Metadata } from '../../repository/source.js';

/** What a format may know of the machine that it runs on. Blocks get none of it. */
export interface Machine {
  /** Whether the locale reads names as UTF-8. */
  multibyte: boolean;
  /** The character set that the user or the locale names. */
  charset: string | undefined;
  userName(uid: number): string;
  groupName(gid: number): string;
  formatTime(seconds: number): string;
  /** Present when colour is on. */
  palette?: Palette;
}

export interface Palette {
  entry(text: string, name: string, metadata: Metadata, link: TreeNode['link']): string;
  target(text: string, name: string, leadsTo: Metadata | undefined): string;
}

export interface Style {
  options: Options;
  machine?: Machine;
}
