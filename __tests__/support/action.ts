import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { actionBundle, cleanEnv, node } from './environment';

const TIME_LIMIT = 100_000;

// Octokit's timers keep each run's modules in memory, so a process is replaced after this many.
const RUNS_OF_A_PROCESS = 60;

const idle = [];

/** Runs the bundle in a process of its own, as the runner does. */
export async function spawnAction(options) {
  const child = spawn(node, [actionBundle], {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIME_LIMIT,
  });
  const [[status], stdout, stderr] = await Promise.all([
    once(child, 'close'),
    text(child.stdout),
    text(child.stderr),
  ]);
  return { status, stdout, stderr };
}

function startProcess() {
  const bundle = join(process.env.TREEKEEPER_TEST_SCRATCH, 'action.cjs');
  const child = fork(new URL('action-process.js', import.meta.url), [bundle], {
    execPath: node,
    // Optimising costs more than these short runs gain from it.
    execArgv: [
      '--no-opt',
      '--liftoff-only',
      '--single-threaded-gc',
      '--min-semi-space-size=16',
      '--no-flush-bytecode',
    ],
    env: { ...cleanEnv, TREEKEEPER_TEST_SCRATCH: process.env.TREEKEEPER_TEST_SCRATCH },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  return { child, runs: 0 };
}

/** Gives what `spawnAction` gives, from a process that has compiled the bundle already. */
export async function rerunAction(options) {
  const { child, runs } = idle.pop() ?? startProcess();
  const timer = setTimeout(() => child.kill(), TIME_LIMIT);
  const result = await new Promise((resolve, reject) => {
    const fail = (code, signal) => reject(new Error(`The Action ended with ${signal ?? code}`));
    child.once('exit', fail).once('message', (reply) => {
      child.off('exit', fail);
      resolve(reply);
    });
    child.send(options);
  }).finally(() => clearTimeout(timer));
  if (runs + 1 < RUNS_OF_A_PROCESS) idle.push({ child, runs: runs + 1 });
  else child.disconnect();
  return result;
}
