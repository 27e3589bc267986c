// Runs one step after another for `action.ts`, each on a new copy of all the bundle's modules.
import { createRequire } from 'node:module';
import timers from 'node:timers/promises';
import { shareLauncher } from './launcher.js';

// This shortens the pauses between writes and before retries. The HTTP client counts its time
// limits in ticks of under half a second, which must stay as long.
const shortened = (delay) => (delay >= 500 ? delay / 25 : delay);
const [later, pause] = [globalThis.setTimeout, timers.setTimeout];
globalThis.setTimeout = (act, delay, ...rest) => later(act, shortened(delay), ...rest);
timers.setTimeout = (delay, ...rest) => pause(shortened(delay), ...rest);

shareLauncher();
const start = createRequire(import.meta.url)(process.argv[2]);
const home = process.cwd();

process.on('disconnect', () => process.exit());
process.on('message', async ({ cwd, env }) => {
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed))
    process[name].write = (text) => Boolean((printed[name] += text));
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.exitCode = 0;
  process.chdir(cwd);
  await start();
  process.chdir(home);
  process.send({ status: process.exitCode, ...printed });
});
