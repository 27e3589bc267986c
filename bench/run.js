// Times the built CLI against tree, markdown-magic and automd, and says which targets hold.
// Usage: npm run bench [-- FOLDER], where FOLDER keeps the repositories between runs.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure } from './measure.js';
import { git, linux } from './repositories.js';
import { scalingJobs, smallRepository } from './scaling.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const scratch = resolve(process.argv[2] ?? join(tmpdir(), 'treekeeper-bench'));
const rounds = Number(process.env.BENCH_ROUNDS ?? 21);
mkdirSync(scratch, { recursive: true });
if (!existsSync(join(here, 'node_modules')))
  execFileSync('npm', ['ci', '--ignore-scripts'], { cwd: here, stdio: 'inherit' });

const node = execFileSync('bash', [join(here, '../.ci/node24')], { encoding: 'utf8' }).trim();
const treekeeper = (...args) => [node, join(here, '../dist/cli/index.js'), ...args];
const rival = (name, ...args) => [node, join(here, 'node_modules/.bin', name), ...args];
const readme = (text) => ({ 'README.md': text });

const cwd = linux(scratch);
writeFileSync(join(cwd, 'README.md'), '<!-- tree -->\n');
execFileSync(node, treekeeper('update', 'README.md').slice(1), { cwd, stdio: 'ignore' });
const fresh = readFileSync(join(cwd, 'README.md'), 'utf8');

const small = smallRepository(scratch);

const TREE = 'tree --dirsfirst';
const NODE = 'node -e 0';
const update = treekeeper('update', 'README.md');
const jobs = [
  { name: TREE, command: ['tree', '--dirsfirst'] },
  { name: NODE, command: [node, '-e', '0'] },
  {
    name: 'update, whole tree',
    command: update,
    files: readme('<!-- tree -->\n'),
    against: TREE,
    most: 1,
    mostMegabytes: 200,
  },
  {
    name: 'update, whole tree, one line stale',
    command: update,
    files: readme(fresh.replace('├── COPYING\n', '')),
    against: TREE,
  },
  {
    name: 'check, whole tree',
    command: treekeeper('check', 'README.md'),
    files: readme(fresh),
    against: TREE,
    most: 1,
  },
  {
    name: 'check, whole tree, no file named',
    command: treekeeper('check'),
    files: readme(fresh),
    against: TREE,
  },
  {
    name: 'update, --level=2',
    command: update,
    files: readme('<!-- tree --level=2 -->\n'),
    against: TREE,
    most: 0.6,
  },
  {
    name: 'treekeeper tree --dirsfirst',
    command: treekeeper('tree', '--dirsfirst'),
    against: TREE,
    most: 1,
  },
  {
    name: 'update, 200 files',
    command: treekeeper('update'),
    cwd: small,
    files: readme('<!-- tree -->\n'),
    against: NODE,
    most: 3,
  },
  {
    name: 'update, 200 files, no compile cache',
    command: treekeeper('update'),
    cwd: small,
    files: readme('<!-- tree -->\n'),
    variables: { NODE_DISABLE_COMPILE_CACHE: '1' },
    against: NODE,
  },
  {
    name: 'markdown-magic',
    command: rival('md-magic', '--files', 'README.md'),
    files: readme('<!-- docs fileTree src="." maxDepth=99 -->\n<!-- /docs -->\n'),
    against: TREE,
  },
  {
    name: 'automd',
    command: rival('automd'),
    files: readme('<!-- automd:dir-tree -->\n<!-- /automd -->\n'),
    against: TREE,
  },
].map((job) => ({ cwd, ...job }));

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
let missed = 0;
const verdict = (holds) => (holds ? 'met' : (missed++, 'MISSED'));

const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
console.log(
  `Node ${version}, ${cpus().length} × ${cpus()[0].model}, ${git(cwd, 'ls-files').split('\n').length - 1} files, ${rounds} rounds\n`,
);
const results = measure(jobs, rounds);
row('Job', 'Time', 'Memory', 'Ratio', 'Target');
row(...Array(5).fill('---'));
for (const { name, against, most, mostMegabytes = Infinity } of jobs) {
  const { seconds, megabytes } = results[name];
  const ratio = against && seconds / results[against].seconds;
  const target =
    most &&
    `${most}×${mostMegabytes < Infinity ? `, ${mostMegabytes} MB` : ''}: ${verdict(ratio <= most && megabytes <= mostMegabytes)}`;
  row(
    name,
    `${seconds.toFixed(3)} s`,
    `${megabytes.toFixed(0)} MB`,
    against ? `${ratio.toFixed(2)}× ${against.split(' ')[0]}` : '',
    target ?? '',
  );
}

console.log();
row('Ten times the', 'From', 'To', 'Time', 'Memory', 'Target');
row(...Array(6).fill('---'));
for (const { shape, jobs: pair } of scalingJobs(scratch, treekeeper('update'))) {
  const [small, large] = Object.values(measure(pair, Math.ceil(rounds / 3)));
  const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
  const sizes = [small, large].map(
    ({ seconds }, at) => `${parseInt(pair[at].name)}: ${seconds.toFixed(2)} s`,
  );
  row(
    shape,
    ...sizes,
    `${time.toFixed(1)}×`,
    `${memory.toFixed(1)}×`,
    `12×: ${verdict(time <= 12 && memory <= 12)}`,
  );
}
process.exitCode = missed > 0 ? 1 : 0;
