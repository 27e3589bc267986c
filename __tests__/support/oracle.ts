import { spawn } from 'node:child_process';
import { needsProcess, runCli } from './cli';
import { cleanEnv, cliBundle, node } from './repository';
import { hasTool } from './tools';

export const hasTree = process.platform === 'linux' && hasTool('tree', /v2\.1\.0/);

/** Root reads every folder, unless it gives up the capabilities that let it. */
const UNPRIVILEGED =
  process.getuid?.() === 0
    ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search', '--inh-caps=-all']
    : [];

const TERMINAL = { TERM: 'xterm', LC_ALL: 'C.UTF-8' };

function run(command, { cwd, env, input = '' }) {
  const [program, ...args] = [...UNPRIVILEGED, ...command];
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd,
      env: { ...cleanEnv, ...TERMINAL, ...env },
    });
    const chunks = [];
    child.stdout.on('data', (chunk) => chunks.push(chunk));
    child.stdin.on('error', () => {}).end(input);
    child.on('error', reject);
    child.on('close', (status) =>
      resolve({ status, stdout: Buffer.concat(chunks).toString('latin1') }),
    );
  });
}

export const runTree = (args, options) => run(['tree', ...args], options);
export const spawnOurs = (args, options) => run([node, cliBundle, 'tree', ...args], options);

/** Keeps root's capabilities, so a folder that must be unreadable needs `spawnOurs`. */
export async function runOurs(args, options) {
  if (needsProcess(options)) return spawnOurs(args, options);
  const env = { ...TERMINAL, ...options.env };
  const { status, stdout } = runCli(['tree', ...args], { ...options, env, encoding: 'latin1' });
  return { status, stdout };
}
