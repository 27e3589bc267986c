import { spawn, spawnSync } from 'node:child_process';
import { closeSync, fstatSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeBytes } from '../base/bytes.js';
import { ignoringUserError, UserError } from '../base/problem.js';
import { unlessFailing } from './disk.js';
import { findProgram } from './programs.js';

export interface GitCall {
  input?: string;
  /** Keeps a partial clone from fetching missing objects. */
  offline?: boolean;
}

/** Runs git in one folder, without a shell. */
export interface Git {
  /** Whether git is on the PATH. If not, `run` throws `GitMissing`. */
  isInstalled: boolean;
  run(args: readonly string[], call?: GitCall): Buffer;
  /** Like `run`, but returns undefined if git fails. */
  tryRun(args: readonly string[], call?: GitCall): Buffer | undefined;
  /**
   * Like `tryRun`, but runs git in the background. Also gives undefined if no temporary file can be
   * created for the output.
   */
  start(args: readonly string[], call?: Pick<GitCall, 'offline'>): Promise<Buffer | undefined>;
}

export class GitMissing extends UserError {
  constructor() {
    super(
      'This is a git repository, but git is not on the PATH. Install git, or draw from the disk with `--source=disk`.',
    );
  }
}

/**
 * Git would stall on a pipe while this process is too busy to empty it. A file takes all at once, so
 * git can work on another core. That saves 0.3 s when a tree of all of Linux is checked.
 */
function namelessFile(): number {
  const path = join(tmpdir(), `treekeeper-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}

/**
 * Resets the variables that change how git reads pathspecs. Magit, for example, sets
 * `GIT_LITERAL_PATHSPECS` for the hooks that it runs.
 */
const DEFAULT_PATHSPECS = {
  GIT_LITERAL_PATHSPECS: '0',
  GIT_GLOB_PATHSPECS: '0',
  GIT_NOGLOB_PATHSPECS: '0',
  GIT_ICASE_PATHSPECS: '0',
};

const NO_FETCH = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' };

export function gitIn(cwd: string, settings: readonly string[] = []): Git {
  const program = findProgram('git');
  const common = ['core.fsmonitor=false', ...settings].flatMap((setting) => ['-c', setting]);
  const env = {
    ...process.env,
    ...DEFAULT_PATHSPECS,
    LC_ALL: 'C',
    GIT_OPTIONAL_LOCKS: '0',
    GIT_TERMINAL_PROMPT: '0',
  };

  function run(args: readonly string[], { input, offline }: GitCall = {}): Buffer {
    if (program === undefined) throw new GitMissing();
    const { error, status, stdout, stderr } = spawnSync(program, [...common, ...args], {
      cwd,
      env: { ...env, ...(offline && NO_FETCH) },
      input,
      maxBuffer: Infinity,
    });
    if (status === 0) return stdout;
    const reason =
      status === null
        ? (error?.message ?? 'it was killed')
        : stderr.toString().trim().replace(/\s+/g, ' ');
    throw new UserError(`\`git ${args[0] ?? ''}\` failed: ${reason}`);
  }

  return {
    isInstalled: program !== undefined,
    run,
    tryRun: (args, call) => ignoringUserError(() => run(args, call)),
    async start(args, { offline } = {}) {
      if (program === undefined) return undefined;
      const output = unlessFailing(namelessFile);
      if (output === undefined) return undefined;
      try {
        const child = spawn(program, [...common, ...args], {
          cwd,
          env: { ...env, ...(offline && NO_FETCH) },
          stdio: ['ignore', output, 'ignore'],
        });
        const status = await new Promise((resolve) =>
          child.on('exit', resolve).on('error', resolve),
        );
        if (status !== 0) return undefined;
        const bytes = Buffer.allocUnsafe(fstatSync(output).size);
        return readSync(output, bytes, 0, bytes.length, 0) === bytes.length ? bytes : undefined;
      } finally {
        closeSync(output);
      }
    },
  };
}

/** Splits the NUL-separated output of a git command that was run with `-z`. */
export function nulFields(output: Buffer | undefined): string[] {
  return output?.length ? decodeBytes(output.subarray(0, -1)).split('\0') : [];
}
