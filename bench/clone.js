// Times treekeeper in real repositories, beside its last release and two link checkers.
// Usage: node bench/clone.js PATH… [--release=COMMIT] [--only=REGEX] [--rounds=N] [--scratch=FOLDER]
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { measure, refuse, start, wallRatio } from './measure.js';
import { fromConda, fromNpm, node, releasedCli, treekeeper } from './programs.js';
import { factor, megabytes, milliseconds, printTable, verdict } from './tables.js';

const { positionals, scratch, rounds, release, choose } = start({ allowPositionals: true });

const SINCE_BASE = '`check --mentions=strict --base HEAD^`';
const STRICT = '`check --mentions=strict`';
const INIT = '`init --dry-run`';
const OLD_CHECK = `\`check --mentions\` of ${release}`;
const OLD_INIT = `\`init --dry-run\` of ${release}`;
const REMARK = 'remark-validate-links';

const TARGETS = [
  { job: SINCE_BASE, against: OLD_CHECK, most: 1 / 3 },
  { job: STRICT, against: OLD_CHECK, most: 1 },
  { job: STRICT, against: REMARK, most: 1 },
  { job: INIT, against: OLD_INIT, most: 0.5, mostMegabytes: 250 },
];

function readClone(path) {
  const git = (...args) => {
    const options = { encoding: 'utf8', maxBuffer: Infinity };
    const { status, stdout } = spawnSync('git', ['-C', path, ...args], options);
    return status === 0 ? stdout.trim() : undefined;
  };
  const root = git('rev-parse', '--show-toplevel');
  if (!root || !git('rev-parse', '--verify', 'HEAD^'))
    refuse(`${path} is not a git working tree with at least two commits.`);
  if (git('rev-parse', '--is-shallow-repository') === 'true')
    refuse(`${path} lacks its history. Run \`git fetch --unshallow\` there.`);
  const listing = git('-C', root, 'ls-files', '-z', '*.md', '*.mdx');
  const pages = listing.split('\0').filter(Boolean);
  if (pages.length === 0) refuse(`${path} has no Markdown files.`);
  return {
    name: basename(root),
    root,
    pages,
    commit: git('rev-parse', '--short=7', 'HEAD'),
    commits: git('rev-list', '--count', 'HEAD'),
    origin: git('remote', 'get-url', 'origin'),
  };
}

// Neither link checker may read the clone's own settings, which could run its code.

function remarkJob({ pages, origin }) {
  // Unless it is told the repository, the plugin starts git twice for every page.
  const plugin = `${fromNpm(`${REMARK}/index.js`)}=repository:${JSON.stringify(origin ?? false)}`;
  const flags = ['--no-config', '--no-ignore', '--no-stdout', '--use', plugin];
  return {
    command: [node, fromNpm('.bin/remark'), ...flags, '--', ...pages],
    says: /no issues found|\d+ warnings?/,
  };
}

function lycheeJob({ root, pages }) {
  const config = join(scratch, 'lychee.toml');
  writeFileSync(config, '');
  const flags = ['--offline', '--include-fragments', '--no-progress', `--root-dir=${root}`];
  return {
    command: [fromConda('lychee', 'lychee=0.23'), ...flags, `--config=${config}`, '--', ...pages],
    exits: [0, 2],
    says: /\d+ Total/,
  };
}

const released = (...args) => [node, releasedCli(scratch, release), ...args];
// A real repository may have broken links, so a check may fail.
const check = (command) => ({ command, exits: [0, 1], says: /Found|Stale|Broken|up to date/ });

const JOBS = {
  [SINCE_BASE]: () => check(treekeeper('check', '--mentions=strict', '--base', 'HEAD^')),
  [STRICT]: () => check(treekeeper('check', '--mentions=strict')),
  [INIT]: () => ({ command: treekeeper('init', '--dry-run') }),
  [OLD_CHECK]: () => check(released('check', '--mentions')),
  [OLD_INIT]: () => ({ command: released('init', '--dry-run') }),
  [REMARK]: remarkJob,
  lychee: lycheeJob,
  '`node -e 0`': () => ({ command: [node, '-e', '0'] }),
};

if (positionals.length === 0) refuse('Name one or more clones: node bench/clone.js PATH…');
const chosen = choose(Object.keys(JOBS));
const targets = TARGETS.filter(({ job }) => chosen.includes(job));
const names = Object.keys(JOBS).filter(
  (name) => chosen.includes(name) || targets.some(({ against }) => against === name),
);

const clones = positionals.map(readClone).map((clone) => {
  const jobs = names.map((name) => ({ cwd: clone.root, ...JOBS[name](clone) }));
  const results = new Map(measure(jobs, rounds).map((figure, at) => [names[at], figure]));
  if (results.get(SINCE_BASE)?.runs[0].status)
    console.error(`The last commit of ${clone.name} breaks something, so --base has more to do.`);
  return { ...clone, results };
});
const columns = clones.map(({ name }) => name);

printTable(
  ['Repository', 'Commit', 'Pages', 'Commits'],
  clones.map(({ name, commit, pages, commits }) => [name, commit, `${pages.length}`, commits]),
);
printTable(
  ['Job', ...columns],
  names.map((name) => [
    name,
    ...clones
      .map(({ results }) => results.get(name))
      .map((figure) => `${milliseconds(figure.wall)}, ${megabytes(figure.megabytes)}`),
  ]),
);
printTable(
  ['Job', 'Against', 'At most', ...columns],
  targets.map(({ job, against, most, mostMegabytes }) => [
    job,
    against,
    factor(most) + (mostMegabytes ? `, ${megabytes(mostMegabytes)}` : ''),
    ...clones.map(({ results }) => {
      const figure = results.get(job);
      const ratio = wallRatio(figure, results.get(against));
      const isMet = ratio <= most && figure.megabytes <= (mostMegabytes ?? Infinity);
      return `${factor(ratio)}, ${verdict(isMet)}`;
    }),
  ]),
);
