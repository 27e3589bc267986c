// Rebuilds dist/ from nothing, so that a file the source no longer yields cannot linger.
// Names given as arguments rebuild only those bundles.
import ncc from '@vercel/ncc';
import { transformSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { noticesFor } from './notices.js';

const entries = {
  action: 'src/action/main.ts',
  cli: 'src/cli/main.ts',
  library: 'src/index.ts',
  remark: 'src/remark.ts',
};
const compiled = '.cache/compiled';
const named = process.argv.slice(2);

function write(path, content, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}

/** Without its cache, Node compiles the CLI on every run, and less text compiles sooner. Names stay, for stack traces. */
function compacted(source) {
  return transformSync(source.toString(), {
    minifyWhitespace: true,
    lineLimit: 200,
    target: 'node20',
  }).code;
}

/** Copies one declaration file, and those it imports. */
function copyTypes(path) {
  const text = readFileSync(join(compiled, path), 'utf8');
  write(join('dist/types', path), text);
  for (const [, imported] of text.matchAll(/from '(\.[^']*)\.js'/g)) {
    copyTypes(join(dirname(path), `${imported}.d.ts`));
  }
}

rmSync(compiled, { recursive: true, force: true });
execFileSync(
  process.execPath,
  ['node_modules/typescript/bin/tsc', '--declaration', '--newLine', 'lf', '--outDir', compiled],
  { stdio: 'inherit' },
);
if (named.length === 0) rmSync('dist', { recursive: true, force: true });

for (const name of named.length > 0 ? named : Object.keys(entries)) {
  const entry = resolve(entries[name].replace('src', compiled).replace(/ts$/, 'js'));
  // Node loads CommonJS sooner than modules, which shows in a command that takes a tenth of a second.
  const esm = name !== 'cli';
  const { code, assets, stats } = await ncc(entry, { cache: false, quiet: true, esm });
  rmSync(join('dist', name), { recursive: true, force: true });
  write(join('dist', name, 'licenses.txt'), noticesFor(stats.compilation.fileDependencies));
  if (!esm) write(join('dist', name, 'package.json'), '{\n  "type": "commonjs"\n}\n');
  for (const [path, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    const isCliCode = name === 'cli' && path.endsWith('.js');
    write(
      join('dist', name, path),
      isCliCode ? compacted(source) : source,
      isCliCode && path === 'index.js' ? 0o755 : 0o644,
    );
  }
}
if (named.length === 0) ['index.d.ts', 'remark.d.ts'].forEach(copyTypes);
