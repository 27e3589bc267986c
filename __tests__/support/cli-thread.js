// Runs one command line after another for `cli.ts`, and keeps what each prints.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import tty from 'node:tty';
import { workerData } from 'node:worker_threads';
import { shareLauncher } from './launcher.js';

const { bundle, port, finished } = workerData;
const { writeSync } = fs;
let printed;

shareLauncher();
tty.isatty = () => false;
fs.writeSync = (descriptor, ...rest) => {
  if (descriptor !== 1 && descriptor !== 2) return writeSync(descriptor, ...rest);
  const bytes = Buffer.from(rest[0]).subarray(rest[1]);
  printed[descriptor].push(bytes);
  return bytes.length;
};

port.on('message', async ({ args, env, encoding }) => {
  printed = { 1: [], 2: [] };
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env))
    if (value !== undefined) process.env[name] = value;
  try {
    const status = await createRequire(import.meta.url)(bundle).run(args);
    const [stdout, stderr] = [1, 2].map((at) => Buffer.concat(printed[at]).toString(encoding));
    port.postMessage({ result: { status, stdout, stderr } });
  } catch (error) {
    port.postMessage({ error });
  }
  Atomics.store(finished, 0, 1);
  Atomics.notify(finished, 0);
});
