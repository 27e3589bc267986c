// Times whole processes. Runs are interleaved, so that a busy moment costs every job alike.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function runOnce({ name, cwd, command, files = {}, variables = {} }) {
  for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
  const env = { ...process.env, LC_ALL: 'C.UTF-8', ...variables };
  const start = performance.now();
  // GNU time gives the peak memory of the largest process in the job.
  const result = spawnSync('/usr/bin/time', ['-f', '%M', ...command], {
    cwd,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (result.status !== 0)
    throw new Error(`${name} ended with ${result.status}: ${result.error ?? result.stderr}`);
  return { seconds, megabytes: (Number(result.stderr.trim().split('\n').at(-1)) * 1024) / 1e6 };
}

/** The median time and the peak memory of each job, by its name. The first round only warms caches. */
export function measure(jobs, rounds) {
  const samples = Array.from({ length: rounds + 1 }, () => jobs.map(runOnce)).slice(1);
  return Object.fromEntries(
    jobs.map(({ name }, at) => [
      name,
      {
        seconds: median(samples.map((round) => round[at].seconds)),
        megabytes: Math.max(...samples.map((round) => round[at].megabytes)),
      },
    ]),
  );
}
