// Times the drawing of trees, up to all of Linux, beside other programs.
// Usage: npm run bench -- [--only=REGEX] [--rounds=N] [--scratch=FOLDER]
import { jobsIn } from './jobs.js';
import { measure, start, wallRatio } from './measure.js';
import { factor, megabytes, milliseconds, printTable, verdict } from './tables.js';

// Node is slower against C on some machines than on others, so no target is a ratio to `tree`.
const TARGETS = [
  ...['missing', 'too many'].map((how) => ({
    job: `update, whole tree, one line ${how}`,
    against: 'markdown-magic',
    most: 0.5,
    mostMegabytes: 160,
  })),
  { job: 'check, --level=2 -d', against: 'git ls-files from Node', most: 2.2 },
  { job: 'update, 200 files', against: 'node -e 0', most: 2.5 },
  {
    job: 'update after a rename, 20,000 commits',
    against: 'update after a rename, 20 commits',
    most: 2,
  },
  { job: 'check --mentions, 200 pages', against: 'check, 200 pages', most: 3 },
];

const { scratch, rounds, choose } = start();
const { ours, others } = jobsIn(scratch);
const jobs = { ...ours, ...others };
const chosen = choose(Object.keys(jobs));
const targets = TARGETS.filter(({ job }) => chosen.includes(job));
const names = Object.keys(jobs).filter(
  (name) => chosen.includes(name) || targets.some(({ against }) => against === name),
);
const figures = measure(
  names.map((name) => jobs[name]()),
  rounds,
);
const results = new Map(names.map((name, at) => [name, figures[at]]));

printTable(
  ['Job', 'Time', 'Processor', 'Memory'],
  [...results].map(([name, figure]) => [
    name,
    milliseconds(figure.wall),
    milliseconds(figure.processor),
    megabytes(figure.megabytes),
  ]),
);
printTable(
  ['Job', 'Against', 'At most', 'Ratio'],
  targets.map(({ job, against, most, mostMegabytes }) => {
    const figure = results.get(job);
    const ratio = wallRatio(figure, results.get(against));
    const isMet = ratio <= most && figure.megabytes <= (mostMegabytes ?? Infinity);
    return [
      job,
      against,
      factor(most) + (mostMegabytes ? `, ${megabytes(mostMegabytes)}` : ''),
      `${factor(ratio)}, ${verdict(isMet)}`,
    ];
  }),
);
