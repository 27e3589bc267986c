import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { cleanEnv, cliBundle, isThorough, node } from './environment';

const TIME_LIMIT = 60_000;

/** What a thread cannot be given: Node and the system read these once for a process. */
const PROCESS_VARIABLES = /^(NODE_|TZ$|STDDATA_FD$)/;

let thread;

function startThread() {
  const { port1: port, port2 } = new MessageChannel();
  const finished = new Int32Array(new SharedArrayBuffer(4));
  const bundle = join(process.env.TREEKEEPER_TEST_SCRATCH, 'cli.cjs');
  const worker = new Worker(new URL('cli-thread.js', import.meta.url), {
    workerData: { bundle, port: port2, finished },
    transferList: [port2],
    execArgv: [],
    // No more than a process has, so that too deep a recursion fails here too.
    resourceLimits: { stackSizeMb: 1 },
  });
  worker.unref();
  return { worker, port, finished };
}

/** A thread, unlike a call, can be waited for without `await`, and stopped if it never ends. */
function runInThread(args, { cwd, env, encoding }) {
  const { worker, port, finished } = (thread ??= startThread());
  const home = process.cwd();
  process.chdir(cwd);
  Atomics.store(finished, 0, 0);
  port.postMessage({ args, env, encoding });
  const deadline = Date.now() + TIME_LIMIT;
  while (Atomics.load(finished, 0) === 0 && Date.now() < deadline)
    Atomics.wait(finished, 0, 0, deadline - Date.now());
  process.chdir(home);

  const reply = receiveMessageOnPort(port)?.message;
  if (reply?.result) return reply.result;
  thread = undefined;
  void worker.terminate();
  throw reply?.error ?? new Error(`treekeeper ${args.join(' ')} did not end`);
}

export function needsProcess({ env = {}, ...options }) {
  return (
    isThorough ||
    Object.keys(options).some((name) => !['cwd', 'encoding'].includes(name)) ||
    Object.keys(env).some((name) => PROCESS_VARIABLES.test(name))
  );
}

/** Runs the bundle in a process of its own, with the options of `spawnSync`. */
export function spawnCli(args, { env, ...options }) {
  const { status, stdout, stderr } = spawnSync(node, [cliBundle, ...args], {
    env: { ...cleanEnv, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: TIME_LIMIT,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Gives what `spawnCli` gives, without the cost of starting Node where the options allow that. */
export function runCli(args, options) {
  if (needsProcess(options)) return spawnCli(args, options);
  const { cwd, env, encoding = 'utf8' } = options;
  return runInThread(args.map(String), { cwd, env: { ...cleanEnv, ...env }, encoding });
}
