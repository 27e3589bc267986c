import { spawn, spawnSync } from 'node:child_process';
import { closeSync, fstatSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeBytes } from '../base/bytes.js';
import { unlessRefused, UserError } from '../base/problem.js';
import { unlessFailing } from './disk.js';
import { findProgram } from './programs.js';

export interface GitCall {
  input?: string;
  /** Forbids a partial clone to fetch what it lacks. */
  offline?: boolean;
  /** Hides the index from a command that would read all of it for nothing. */
  withoutIndex?: boolean;
}

/** Runs git in one folder, without a shell. */
export interface Git {
  /** If not, `run` throws `GitMissing`. */
  isInstalled: boolean;
  run(args: readonly string[], call?: GitCall): Buffer;
  /** Nothing if git fails. */
  tryRun(args: readonly string[], call?: GitCall): Buffer | undefined;
  /** Like `tryRun`, on another core. Nothing, too, if there is no temporary folder to write to. */
  start(args: readonly string[], call?: Pick<GitCall, 'offline'>): Promise<Buffer | undefined>;
}

export class GitMissing extends UserError {
  constructor() {
    super(
      'This is a git repository, but git is not on the PATH. Install git, or draw from the disk with `--source=disk`.',
    );
  }
}

/** Git would stall on a pipe while this process is too busy to empty it. A file takes all at once. */
function namelessFile(): number {
  const path = join(tmpdir(), `treekeeper-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}

const NO_FETCH = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' };

export function gitIn(cwd: string, settings: readonly string[] = []): Git {
  const program = findProgram('git');
  const common = ['core.fsmonitor=false', ...settings].flatMap((setting) => ['-c', setting]);
  const env = { ...process.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0' };

  function run(args: readonly string[], { input, offline, withoutIndex }: GitCall = {}): Buffer {
    if (program === undefined) throw new GitMissing();
    const { error, status, stdout, stderr } = spawnSync(program, [...common, ...args], {
      cwd,
      env: {
        ...env,
        ...(offline && NO_FETCH),
        ...(withoutIndex && { GIT_INDEX_FILE: '' }),
      },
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
    tryRun: (args, call) => unlessRefused(() => run(args, call)),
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

/** The fields of output that was asked for with `-z`. */
export function nulFields(output: Buffer | undefined): string[] {
  return output?.length ? decodeBytes(output.subarray(0, -1)).split('\0') : [];
}
