// Plain JavaScript, because scripts/record-release.js must do these things just as the tests do.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Commits `files` to a new repository. A value is text, `{ link }`, `{ script }` or `{ submodule }`.
 * Each `[from, to]` of `moves` is then committed as a rename.
 */
export function createRepository(root, files, env, moves = []) {
  const git = (...args) => execFileSync('git', args, { cwd: root, env, stdio: 'pipe' });
  mkdirSync(root, { recursive: true });
  git('init', '--quiet', '--initial-branch=main');
  const special = [];
  for (const [path, content] of Object.entries(files)) {
    const target = join(root, path);
    mkdirSync(content.submodule ? target : dirname(target), { recursive: true });
    if (typeof content === 'string') writeFileSync(target, content);
    else if (content.script) writeFileSync(target, content.script, { mode: 0o755 });
    else if (content.link) symlinkSync(content.link, target);
    else special.push('--cacheinfo', `160000,${content.submodule},${path}`);
  }
  git('add', '--all');
  if (special.length > 0) git('update-index', '--add', ...special);
  git('commit', '--quiet', '--message=start');
  for (const [from, to] of moves) {
    git('mv', from, to);
    git('commit', '--quiet', '--message=move');
  }
}

/** Every key of a JSON value, with the type that it holds: `files[].path: string`. */
function keysOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${path}[]`));
  if (value === null || typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => keysOf(item, `${path}.${key}`));
}

/**
 * What a script can rely on after one run of the CLI. `line` is split at its spaces. The bundle `cli`
 * is spawned, unless `run` gives another way.
 */
export function outcomeOf(line, { node, cli, cwd, env, run }) {
  const args = line.split(' ');
  const { status, stdout } =
    run?.(args, { cwd }) ?? spawnSync(node, [cli, ...args], { cwd, env, encoding: 'utf8' });
  if (!args.includes('--json')) return { exitCode: status };
  return { exitCode: status, jsonKeys: [...new Set(keysOf(JSON.parse(stdout)))].sort() };
}
