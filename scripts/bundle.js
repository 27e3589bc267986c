// Rebuilds dist/ from nothing, so that a file the source no longer yields cannot linger.
// Names given as arguments rebuild only those bundles.
import ncc from '@vercel/ncc';
import { transformSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { noticesFor } from './notices.js';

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

/** Bundles a compiled module into `dist/NAME/FILE`, beside the licences of the packages in it. */
async function bundle(name, entry, file = 'index.js') {
  const isCli = name === 'cli';
  // Node loads CommonJS sooner than modules, which shows in a command that takes a tenth of a second.
  const options = { cache: false, quiet: true, esm: !isCli };
  const { code, assets, stats } = await ncc(resolve(compiled, entry), options);
  rmSync(join('dist', name), { recursive: true, force: true });
  write(join('dist', name, 'licenses.txt'), noticesFor(stats.compilation.fileDependencies));
  if (isCli) write(join('dist', name, 'package.json'), '{\n  "type": "commonjs"\n}\n');
  for (const [path, { source }] of Object.entries({ ...assets, [file]: { source: code } })) {
    const isCliCode = isCli && path.endsWith('.js');
    write(
      join('dist', name, path),
      isCliCode ? compacted(source) : source,
      isCliCode && path === file ? 0o755 : 0o644,
    );
  }
}

/**
 * The library and the remark plugin use nearly the same code, so one bundle holds both. Each entry
 * point of the package is a line that re-exports its own part of that bundle.
 */
async function bundleLibrary() {
  const both = `export * from './index.js';\nexport { default } from './remark.js';\n`;
  write(join(compiled, 'shared.js'), both);
  await bundle('library', 'shared.js', 'shared.js');
  for (const folder of ['dist/remark', 'dist/types'])
    rmSync(folder, { recursive: true, force: true });
  // `export *` leaves out the default export, which is the plugin.
  write('dist/library/index.js', `export * from './shared.js';\n`);
  write('dist/remark/index.js', `export { default } from '../library/shared.js';\n`);
  ['index.d.ts', 'remark.d.ts'].forEach(copyTypes);
}

const bundlers = {
  action: () => bundle('action', 'action/main.js'),
  cli: () => bundle('cli', 'cli/main.js'),
  library: bundleLibrary,
};
if (!named.every((name) => Object.hasOwn(bundlers, name))) {
  console.error(`Usage: node scripts/bundle.js [${Object.keys(bundlers).join('] [')}]`);
  process.exit(2);
}

rmSync(compiled, { recursive: true, force: true });
execFileSync(
  process.execPath,
  ['node_modules/typescript/bin/tsc', '--declaration', '--newLine', 'lf', '--outDir', compiled],
  { stdio: 'inherit' },
);
if (named.length === 0) rmSync('dist', { recursive: true, force: true });
for (const name of named.length > 0 ? named : Object.keys(bundlers)) await bundlers[name]();
