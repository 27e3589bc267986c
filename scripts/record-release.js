// Records what the bundle of a released commit writes and offers, in fixtures/releases/COMMIT.
// Usage: node scripts/record-release.js COMMIT
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { declaredIn } from '../__tests__/release/offer.js';
import { createRepository, outcomeOf } from '../__tests__/release/replay.js';
import { commands, flagValues, repositories } from '../__tests__/release/samples.js';

const RELEASES = 'fixtures/releases';

if (process.argv.length !== 3) {
  console.error('Usage: node scripts/record-release.js COMMIT');
  process.exit(2);
}
const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim();
const commit = git('rev-parse', '--short=7', '--verify', `${process.argv[2]}^{commit}`);
const scratch = mkdtempSync(join(tmpdir(), 'treekeeper-release-'));
const release = join(scratch, 'release');
const cli = join(release, 'dist/cli/index.js');
const env = { PATH: process.env.PATH, HOME: scratch, GIT_CONFIG_NOSYSTEM: '1' };
for (const role of ['AUTHOR', 'COMMITTER'])
  Object.assign(env, { [`GIT_${role}_NAME`]: 'test', [`GIT_${role}_EMAIL`]: 'test@example.com' });

const run = (cwd, line) =>
  execFileSync(process.execPath, [cli, ...line.split(' ')], { cwd, env, encoding: 'utf8' });
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** Whether the record of another release holds this very file. */
const isRecorded = (path, content) =>
  readdirSync(RELEASES)
    .filter((other) => other !== commit)
    .map((other) => join(RELEASES, other, path))
    .some((file) => existsSync(file) && readFileSync(file, 'utf8') === content);

/** The files to keep for one sample. `.txt` keeps them out of this repository's own scan. */
function recordRepository(name, { files, pages, steps, change }) {
  const cwd = join(scratch, name);
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  createRepository(cwd, { ...files, ...pages }, env);
  for (const step of steps) {
    if (step.run) run(cwd, step.run);
    else writeFileSync(join(cwd, step.path), step.edit(read(step.path)));
  }
  const created = git('-C', cwd, 'ls-files', '--others').split('\n').filter(Boolean);
  run(cwd, 'check');
  // A page without a block, or one that is tested already, would only cost time.
  const fresh = Object.keys(pages).filter(
    (path) => read(path).includes('/tree') && !isRecorded(`${name}/${path}.txt`, read(path)),
  );
  if (fresh.length === 0) return [];
  const words = new Set(fresh.flatMap((path) => read(path).match(/\p{L}+/gu)));
  const noteWords = change.noteWords.split(/\s+/).filter((word) => words.has(word));
  return [
    [
      `${name}/repository.json`,
      json({ files, change: { ...change, noteWords: noteWords.join(' ') } }),
    ],
    ...[...fresh, ...created].map((path) => [`${name}/${path}.txt`, read(path)]),
  ];
}

/** Runs of `command` that use every tag in its help: short, long, and turned off again. */
function linesWithEveryTag(command) {
  const help = run(scratch, `${command} --help`);
  const [short, long, off] = [[], [], []];
  const rows = /^ {2}(-\w)?(?:, )?(--[\w-]+)?(?:[= ]([A-Z]+)\b)?/gm;
  for (const [, letter, name, kind] of help.slice(help.indexOf('\nListing:')).matchAll(rows)) {
    // These end the run or change what an operand is, so they have runs of their own.
    if (['--help', '--version', '--fromfile'].includes(name)) continue;
    if (kind && !(kind in flagValues)) throw new Error(`Add a sample ${kind} to flagValues`);
    if (letter) short.push(kind ? `${letter} ${flagValues[kind]}` : letter);
    if (name) long.push(kind ? `${name}=${flagValues[kind]}` : name);
    if (name) off.push(`--no-${name.slice(2)}`);
  }
  const operand = ['update', 'check'].includes(command) ? 'fresh.txt' : 'src';
  const source = command === 'print' ? ['--source=disk'] : [];
  return [short, long, off].map((tags) => [command, operand, ...tags, ...source].join(' '));
}

async function recordOffer() {
  const cwd = join(scratch, 'commands');
  const { files, moves } = commands;
  createRepository(cwd, files, env, moves);
  const record = (line) => ({
    line,
    ...outcomeOf(line, { node: process.execPath, cli, cwd, env }),
  });
  const runs = commands.lines.map(record);
  const [update, check, print, tree] = ['update', 'check', 'print', 'tree'].map(linesWithEveryTag);
  // Each check follows the update with the same tags, so that it finds the tree fresh.
  for (const line of [...update.flatMap((line, at) => [line, check[at]]), ...print, ...tree]) {
    const outcome = record(line);
    // A refusal would prove nothing about the tags.
    if (outcome.exitCode !== 0) throw new Error(`The release fails on: ${line}`);
    runs.push(outcome);
  }
  return json({ declared: await declaredIn(release), files, moves, runs });
}

try {
  mkdirSync(release);
  git('archive', `--output=${release}.tar`, commit);
  execFileSync('tar', ['-xf', `${release}.tar`, '-C', release]);
  const recorded = [
    ...Object.entries(repositories).flatMap(([name, sample]) => recordRepository(name, sample)),
    ['offer.json', await recordOffer()],
  ];
  const folder = join(RELEASES, commit);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of recorded) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  console.log(`Recorded ${recorded.length} files in ${folder}.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
