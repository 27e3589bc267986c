// The programs that the benchmark runs. Each is installed or unpacked when it is first needed.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const project = fileURLToPath(new URL('..', import.meta.url));

/** The path of a program from conda-forge. `spec` names its package and version. */
export function fromConda(name, spec) {
  const prefix = execFileSync('bash', [join(project, '.ci/conda'), name, spec]);
  return join(prefix.toString().trim(), 'bin', name);
}

/** The path of something that bench/package.json installs, such as `.bin/automd`. */
export function fromNpm(path) {
  const cwd = join(project, 'bench');
  const installed = join(cwd, 'node_modules', path);
  // Its output goes to stderr, because stdout is for the tables.
  if (!existsSync(installed))
    execFileSync('npm', ['ci', '--ignore-scripts'], { cwd, stdio: ['ignore', 2, 2] });
  return installed;
}

export const node = fromConda('node', 'nodejs=24');
export const CLI = join(project, 'dist/cli/index.js');
export const treekeeper = (...args) => [node, CLI, ...args];

/** Unpacks the CLI that the commit `release` holds, and returns its path. */
export function releasedCli(scratch, release) {
  const folder = join(scratch, release);
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', release, 'package.json', 'dist/cli'], {
      cwd: project,
      maxBuffer: Infinity,
    }),
  });
  return join(folder, 'dist/cli/index.js');
}
