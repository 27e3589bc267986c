import type { Problem } from '../base/problem.js';
import type { DeadMention, UncheckedLine } from '../base/report.js';
import type { Selection } from '../select/selection.js';
import type { Stale } from './apply.js';

/** One file, before and after. `before` is absent for a file that is to be created. */
export interface FileChange {
  path: string;
  before?: Buffer;
  after: Buffer;
}

export interface Edit extends FileChange {
  before: Buffer;
  /** In the order of the text. */
  blocks: Stale[];
  /** It takes `--mentions` to make it. */
  hasMentions?: boolean;
}

/** All that a run would change, as plain data. With an error among `problems`, none of it may be delivered. */
export interface Plan {
  edits: Edit[];
  /** How many blocks were found, fresh or stale. */
  blocks: number;
  /** How many pages were searched for mentions. */
  pages?: number;
  /** The mentions that lead nowhere and that no edit mends. */
  deadMentions: DeadMention[];
  /** The commit that the plan was compared with. */
  base?: string;
  /** How many faults were left out, because the base of the change has them too. */
  inherited?: number;
  problems: Problem[];
  unchecked: UncheckedLine[];
  /** What each block was drawn from. */
  selections: Selection[];
  /** The `.treeignore` files that were read. */
  settingsFiles: string[];
  /** A stale file was passed over in writing, so no edits does not mean that all is fresh. */
  leftStale?: boolean;
}
