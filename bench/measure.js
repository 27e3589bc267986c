// Times whole processes. Runs are interleaved, so that a busy moment costs every job alike.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

export const project = fileURLToPath(new URL('..', import.meta.url));
const runtime = execFileSync('bash', [join(project, '.ci/conda'), 'node', 'nodejs=24']);
export const node = join(runtime.toString().trim(), 'bin/node');

/** Reads `[FOLDER] [--only=REGEX] [--rounds=N]`, and says where the figures come from. */
export function start() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string', default: '' },
      rounds: { type: 'string', default: '15' },
      release: { type: 'string', default: '816ca55' },
    },
  });
  const scratch = resolve(positionals[0] ?? join(tmpdir(), 'treekeeper-bench'));
  mkdirSync(scratch, { recursive: true });
  const versions = [node, 'git'].map((program) => execFileSync(program, ['--version']).toString());
  console.log(
    `Node ${versions.join(', ').replaceAll('\n', '')}, ${cpus().length} × ${cpus()[0].model}, ${values.rounds} rounds`,
  );
  return {
    scratch,
    rounds: Number(values.rounds),
    release: values.release,
    isChosen: (name) => new RegExp(values.only, 'i').test(name),
  };
}

// GNU time gives the peak memory of the largest process, and bash the times to a millisecond.
const TIMED = 'TIMEFORMAT="%3R %3U %3S"; time /usr/bin/time -f %M "$@"';

function runOnce({ cwd, command, files = {}, variables = {}, says = /^/ }, isWarmUp) {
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
  const failure = `\`${command.join(' ')}\` in ${cwd}`;
  if (status !== 0) throw new Error(`${failure} ended with ${status}: ${error ?? stderr}`);
  if (isWarmUp && !says.test(stdout))
    throw new Error(`${failure} did not say ${says}: ${stdout.slice(0, 500)}`);
  const [kibibytes, wall, user, system] = stderr.trim().split(/\s/).slice(-4).map(Number);
  return { wall, processor: user + system, megabytes: (kibibytes * 1024) / 1e6 };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median times and the peak memory of each job. A first round warms the caches, and checks that
 * the job `says` what it should. A slow job may run in only `every` so many rounds.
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

export const milliseconds = (seconds) => `${Math.round(seconds * 1000)} ms`;

/** Prints a Markdown table as Prettier would align it, unless it has no rows. */
export function printTable(header, rows) {
  if (rows.length === 0) return;
  const widths = header.map((_, at) => Math.max(...[header, ...rows].map((row) => row[at].length)));
  console.log();
  for (const row of [header, widths.map((width) => '-'.repeat(width)), ...rows])
    console.log(`| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`);
}
