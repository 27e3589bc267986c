import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { childPath, parentOf } from '../base/paths.js';
import { codeOf, messageOf, startOf, UserError } from '../base/problem.js';
import { systemPath, unlessFailing } from '../repository/disk.js';
import type { FileChange } from './plan.js';

const ADVICE: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space',
  EDQUOT: 'The disk quota is used up. Free some space',
  EACCES: 'The file or its folder is read-only. Make it writable',
  EPERM: 'The file or its folder is read-only. Make it writable',
  EROFS: 'The file system is read-only. Use a writable one',
};

function explained<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    const advice = ADVICE[code] ?? `The file cannot be written (${messageOf(error)}). Fix that`;
    throw new UserError(`${advice}, then run again. No file was changed.`, startOf(path), {
      cause: error,
    });
  }
}

class Replacement {
  private readonly target;
  private readonly temporary;

  constructor(
    private readonly root: string,
    readonly change: FileChange,
    serial: number,
  ) {
    this.target = systemPath(root, change.path);
    // The temporary file is in the same folder, because a rename is atomic only within one file
    // system.
    this.temporary = systemPath(
      root,
      childPath(parentOf(change.path), `.treekeeper-${process.pid}-${serial}.tmp`),
    );
  }

  stage(content = this.change.after): void {
    const present = this.change.before && lstatSync(this.target);
    if (present) {
      // Check the mode bits too: a rename would silently replace a read-only file, and `accessSync`
      // always succeeds for root.
      if ((present.mode & 0o222) === 0)
        throw Object.assign(new Error('read-only'), { code: 'EACCES' });
      accessSync(this.target, constants.W_OK);
    } else {
      mkdirSync(systemPath(this.root, parentOf(this.change.path)), { recursive: true });
    }
    const descriptor = openSync(this.temporary, 'wx', present ? 0o600 : 0o666);
    try {
      writeFileSync(descriptor, content);
      if (present) {
        unlessFailing(() => {
          fchownSync(descriptor, present.uid, present.gid);
        });
        fchmodSync(descriptor, present.mode & 0o7777);
      }
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }

  refuseIfEdited(): void {
    const { path, before } = this.change;
    if (before ? readFileSync(this.target).equals(before) : !existsSync(this.target)) return;
    throw new UserError(
      'The file changed while treekeeper ran. Run again. No file was changed.',
      startOf(path),
    );
  }

  commit(): void {
    renameSync(this.temporary, this.target);
  }

  undo(): void {
    if (!this.change.before) {
      rmSync(this.target);
      return;
    }
    this.stage(this.change.before);
    this.commit();
  }

  cleanUp(): void {
    unlessFailing(() => {
      rmSync(this.temporary, { force: true });
    });
  }
}

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
let areSignalsHeld = false;

/**
 * Delays a signal that would end the process until the running synchronous code has finished. That
 * works because Node calls a signal's listener only from the event loop.
 */
function holdSignals(): void {
  if (areSignalsHeld) return;
  areSignalsHeld = true;
  function release(): void {
    areSignalsHeld = false;
    for (const signal of ENDING_SIGNALS) process.off(signal, resend);
  }
  function resend(signal: NodeJS.Signals): void {
    release();
    // If a program that uses the library has its own listener, let that decide whether to exit.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  }
  for (const signal of ENDING_SIGNALS) process.prependListener(signal, resend);
  // Wait two turns of the event loop, since any pending signal is delivered between them.
  setImmediate(() => setImmediate(release));
}

/**
 * Writes all the files or none, even if Ctrl-C is pressed meanwhile. Each file is replaced
 * atomically.
 */
export function writeFiles(root: string, changes: readonly FileChange[]): void {
  const replacements = changes.map((change, serial) => new Replacement(root, change, serial));
  const committed: Replacement[] = [];
  if (changes.length > 0) holdSignals();
  try {
    for (const replacement of replacements)
      explained(replacement.change.path, () => {
        replacement.stage();
      });
    for (const replacement of replacements) {
      explained(replacement.change.path, () => {
        replacement.refuseIfEdited();
        replacement.commit();
      });
      committed.push(replacement);
    }
  } catch (error) {
    for (const replacement of committed)
      unlessFailing(() => {
        replacement.undo();
      });
    throw error;
  } finally {
    for (const replacement of replacements) replacement.cleanUp();
  }
}
