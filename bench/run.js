// Times the built CLI beside other programs, and says which targets hold.
// Usage: npm run bench -- [FOLDER] [--only=REGEX] [--rounds=N]
// FOLDER keeps the Linux repository between runs, and REGEX picks jobs by name.
import { jobsIn, pairOf, SHAPE_NAMES } from './jobs.js';
import { measure, milliseconds, printTable, start } from './measure.js';

// Node is slower against C on some machines than on others, so no target is a ratio to `tree`.
const TARGETS = [
  ...['missing', 'too many'].map((how) => ({
    job: `update, whole tree, one line ${how}`,
    against: 'markdown-magic',
    most: 0.5,
    mostMegabytes: 160,
    tree: 'tree --dirsfirst',
  })),
  {
    job: 'check, --level=2 -d',
    against: 'git ls-files from Node',
    most: 2.2,
    tree: 'tree -d -L 2',
  },
  { job: 'update, 200 files', against: 'node -e 0', most: 2.5, tree: 'tree, 200 files' },
  {
    job: 'update after a rename, 20,000 commits',
    against: 'update after a rename, 20 commits',
    most: 2,
    tree: 'tree, 200 files',
  },
];
const MOST_FOR_TEN_TIMES = 12;

const { scratch, rounds, isChosen } = start();
const targets = TARGETS.filter(({ job }) => isChosen(job));
const needed = targets.flatMap(({ against, tree }) => [against, tree]);
const chosen = Object.entries(jobsIn(scratch)).filter(
  ([name]) => isChosen(name) || needed.includes(name),
);
const figures = measure(
  chosen.map(([, build]) => build()),
  rounds,
);
const results = new Map(chosen.map(([name], at) => [name, figures[at]]));
const megabytes = (figure) => `${Math.round(figure.megabytes)} MB`;
const ratio = (figure, base, key) => `${(figure[key] / base[key]).toFixed(2)}×`;
printTable(
  ['Job', 'Wall', 'Processor', 'Memory'],
  [...results].map(([name, figure]) => [
    name,
    milliseconds(figure.wall),
    milliseconds(figure.processor),
    megabytes(figure),
  ]),
);

const pairs = SHAPE_NAMES.filter(isChosen).map((shape) => {
  const jobs = pairOf(scratch, shape);
  const [base, figure] = measure(jobs, Math.ceil(rounds / 7));
  return { shape, counts: jobs.map(({ count }) => count), base, figure };
});
printTable(
  ['Ten times the', 'From', 'To', 'Wall', 'Processor', 'Memory'],
  pairs.map(({ shape, counts, base, figure }) => [
    shape,
    ...[base, figure].map(({ wall }, at) => `${counts[at]}: ${milliseconds(wall)}`),
    ...['wall', 'processor', 'megabytes'].map((key) => ratio(figure, base, key)),
  ]),
);

const verdicts = [
  ...targets.map((target) => ({
    ...target,
    figure: results.get(target.job),
    base: results.get(target.against),
  })),
  ...pairs.map(({ shape, base, figure }) => ({
    job: shape,
    against: 'a tenth of them',
    most: MOST_FOR_TEN_TIMES,
    mostMegabytes: MOST_FOR_TEN_TIMES * base.megabytes,
    figure,
    base,
  })),
].map((row) => {
  const { figure, base, most, mostMegabytes = Infinity } = row;
  return { ...row, isMet: figure.wall <= most * base.wall && figure.megabytes <= mostMegabytes };
});
printTable(
  ['Job', 'Against', 'Wall', 'Processor', 'Memory', 'Target', 'Met', 'Against tree'],
  verdicts.map(({ job, against, figure, base, most, mostMegabytes, isMet, tree }) => [
    job,
    against,
    ratio(figure, base, 'wall'),
    ratio(figure, base, 'processor'),
    megabytes(figure),
    `${most}×${mostMegabytes ? `, ${Math.round(mostMegabytes)} MB` : ''}`,
    isMet ? 'met' : 'MISSED',
    tree
      ? ['wall', 'processor'].map((key) => ratio(figure, results.get(tree), key)).join(', ')
      : '',
  ]),
);
process.exitCode = verdicts.every(({ isMet }) => isMet) ? 0 : 1;
