// Times whole processes. Runs are interleaved, so that a busy moment costs every job alike.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { node } from './programs.js';

/** Reads the flags that all scripts share, and prints what the figures are measured on. */
export function start({ defaultRounds = 15, allowPositionals = false } = {}) {
  const { values, positionals } = parseArgs({
    allowPositionals,
    options: {
      only: { type: 'string', default: '' },
      rounds: { type: 'string', default: `${defaultRounds}` },
      release: { type: 'string', default: 'b3bc716' },
      scratch: { type: 'string', default: join(tmpdir(), 'treekeeper-bench') },
    },
  });
  if (!/^[1-9]\d*$/.test(values.rounds)) refuse('--rounds takes a number, such as --rounds=5.');
  const scratch = resolve(values.scratch);
  mkdirSync(scratch, { recursive: true });
  const versions = [node, 'git'].map((program) => execFileSync(program, ['--version']).toString());
  console.log(
    `Node ${versions.join(', ').replaceAll('\n', '')}, ${cpus().length} × ${cpus()[0].model}, ${values.rounds} rounds`,
  );
  return {
    positionals,
    scratch,
    rounds: Number(values.rounds),
    release: values.release,
    /** The names that `--only` matches. */
    choose(names) {
      const chosen = names.filter((name) => new RegExp(values.only, 'i').test(name));
      if (chosen.length === 0) refuse(`--only matches none of these:\n${names.join('\n')}`);
      return chosen;
    },
  };
}

export function refuse(message) {
  console.error(message);
  process.exit(2);
}

// GNU time gives the peak memory of the largest process, and bash the times to a millisecond.
const TIMED = 'TIMEFORMAT="%3R %3U %3S"; time /usr/bin/time -f %M "$@"';

function runOnce({ cwd, command, files = {}, variables = {}, exits = [0], says = /^/ }, isWarmUp) {
  for (const [path, text] of Object.entries(files)) {
    if (text === null) rmSync(join(cwd, path), { recursive: true, force: true });
    else writeFileSync(join(cwd, path), text);
  }
  const { status, error, stdout, stderr } = spawnSync('bash', ['-c', TIMED, 'bash', ...command], {
    cwd,
    env: { ...process.env, LC_ALL: 'C.UTF-8', ...variables },
    stdio: ['ignore', isWarmUp ? 'pipe' : 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const failure = `\`${command.slice(0, 8).join(' ')}\` in ${cwd}`;
  const output = (stdout ?? '') + stderr;
  if (!exits.includes(status))
    throw new Error(`${failure} ended with ${status}: ${error ?? output.slice(-1000)}`);
  if (isWarmUp && !says.test(output))
    throw new Error(`${failure} did not say ${says}: ${output.slice(-1000)}`);
  const [kibibytes, wall, user, system] = stderr.trim().split(/\s/).slice(-4).map(Number);
  return { status, wall, processor: user + system, megabytes: (kibibytes * 1024) / 1e6 };
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median times and the peak memory of each job. A job is a `command` and its `cwd`, and may have:
 *
 * - `files` to write before each run, or to delete if their text is `null`;
 * - `variables` to add to its environment;
 * - `exits`, the exit codes to accept instead of 0;
 * - `says`, a pattern that its output must match in a first round, which also warms the caches;
 * - `every`, if it is so slow that it should run only once in that many rounds.
 */
export function measure(jobs, rounds) {
  for (const job of jobs) runOnce(job, true);
  const samples = jobs.map(() => []);
  for (let round = 0; round < rounds; round++)
    jobs.forEach((job, at) => round % (job.every ?? 1) === 0 && samples[at].push(runOnce(job)));
  return samples.map((runs) => ({
    runs,
    wall: median(runs.map(({ wall }) => wall)),
    processor: median(runs.map(({ processor }) => processor)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  }));
}

/** The ratio of two jobs' wall times. The machine's speed drifts, so each round is compared by itself. */
export function wallRatio(figure, base) {
  return median(figure.runs.map(({ wall }, round) => wall / base.runs[round].wall));
}
