import type { ChangeReport } from '../base/report.js';
import type { Splice } from '../base/splice.js';
import type { Stretch } from '../base/stretch.js';

/** A path or an anchor in a page that was once true and is not now. Its stretch is that text in the page. */
export interface Finding extends Stretch {
  /** What it led to, from the repository root. A folder ends in `/`, and an anchor follows a `#`. */
  target: string;
  /** What happened to that. */
  fate: 'deleted' | 'split' | 'moved' | 'page moved' | 'heading removed' | 'heading renamed';
  /** The commit that broke it. It is empty for a change that is not committed yet. */
  commit: string;
  /** Why it may not be broken, or may not mean that target. Without a doubt, it is proven. */
  doubt?: string;
  candidates: string[];
  /** The edit that mends it, if history proves its new name. */
  mend?: Mend;
  /** Why that edit cannot be made, if it cannot. */
  obstacle?: string;
  isWord: boolean;
}

export interface Mend {
  newText: string;
  /** The replacement of the mention, after that of a link's text which repeats it. */
  splices: Splice[];
  /** The move behind it: that of its target, or else that of its page. */
  move: Pick<ChangeReport, 'path' | 'to'>;
}
