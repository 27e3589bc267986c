// Times each job of the benchmark beside the bundle of a release, and says which got slower.
// Usage: node bench/release.js [FOLDER] [--release=COMMIT] [--only=REGEX] [--rounds=N]
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, jobsIn, pairOf, SHAPE_NAMES } from './jobs.js';
import { measure, median, milliseconds, printTable, project, start } from './measure.js';

const MOST_SLOWER = 1.1;
/** Jobs that must beat a release by more, because it asked git once for each name. */
const FASTER_THAN = { '816ca55': { 'init: missing names, 300': 0.25 } };

const { scratch, rounds, isChosen, release } = start();
const folder = join(scratch, release);
mkdirSync(folder, { recursive: true });
execFileSync('tar', ['-x', '-C', folder], {
  input: execFileSync('git', ['archive', release, 'package.json', 'dist/cli'], {
    cwd: project,
    maxBuffer: Infinity,
  }),
});

function compare(name, job, times) {
  const at = job.command.indexOf(CLI);
  if (at < 0) return [];
  const released = { ...job, command: job.command.with(at, join(folder, 'dist/cli/index.js')) };
  const [old, now] = measure([released, job], times);
  // The machine's speed drifts, so each run is compared with the one beside it.
  const ratio = median(now.runs.map(({ wall }, round) => wall / old.runs[round].wall));
  const most = FASTER_THAN[release]?.[name] ?? MOST_SLOWER;
  const walls = [old, now].map(({ wall }) => milliseconds(wall));
  return [[name, ...walls, `${ratio.toFixed(2)}×`, `${most}×`, ratio <= most ? 'met' : 'MISSED']];
}

const rows = [
  ...Object.entries(jobsIn(scratch))
    .filter(([name]) => isChosen(name))
    .flatMap(([name, build]) => compare(name, build(), rounds)),
  ...SHAPE_NAMES.filter(isChosen).flatMap((shape) =>
    pairOf(scratch, shape).flatMap((job) => compare(`${shape}, ${job.count}`, job, rounds)),
  ),
];
printTable(['Job', release, 'Now', 'Wall', 'At most', 'Target'], rows);
process.exitCode = rows.every((row) => row.at(-1) === 'met') ? 0 : 1;
