// Times the jobs of run.js, and the tree jobs of growth.js, beside the bundle of a release.
// Usage: node bench/release.js [--release=COMMIT] [--only=REGEX] [--rounds=N] [--scratch=FOLDER]
import { jobsIn } from './jobs.js';
import { measure, start, wallRatio } from './measure.js';
import { CLI, releasedCli } from './programs.js';
import { factor, milliseconds, printTable, verdict } from './tables.js';
import { TREE_SHAPES } from './tree-shapes.js';

/** Smaller differences are only reported, because timing noise alone moves a ratio by a tenth. */
const MOST_SLOWER = 1.3;

const { scratch, rounds, release, choose } = start();
const oldCli = releasedCli(scratch, release);
const jobs = jobsIn(scratch).ours;
for (const [name, { count, job }] of Object.entries(TREE_SHAPES))
  for (const size of [count, count * 10]) jobs[`${name}, ${size}`] = () => job(scratch, size);

const rows = choose(Object.keys(jobs)).map((name) => {
  const job = jobs[name]();
  const released = { ...job, command: job.command.with(job.command.indexOf(CLI), oldCli) };
  const [old, now] = measure([released, job], rounds);
  const ratio = wallRatio(now, old);
  const walls = [old, now].map(({ wall }) => milliseconds(wall));
  return [name, ...walls, factor(ratio), verdict(ratio <= MOST_SLOWER)];
});
printTable(['Job', release, 'Now', 'Ratio', `At most ${MOST_SLOWER}×`], rows);
