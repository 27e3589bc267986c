// Times a job with and without each short cut. It switches one off by patching a copy of the source.
// Usage: node bench/short-cuts.js [FOLDER] [--only=REGEX] [--rounds=N]
import { buildSync } from 'esbuild';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, jobsIn } from './jobs.js';
import { measure, milliseconds, printTable, project, start } from './measure.js';

/** The share of rounds that a short cut must win on wall time. */
const FEWEST_WINS = 12 / 15;

const STALE = 'update, whole tree, one line missing';
const WHOLE = 'check, whole tree';
const SHALLOW = 'check, --level=2 -d';

/** What each does, the job that it is for, and the patches that switch it off: file, text, new text. */
const SHORT_CUTS = [
  [
    'remark does not see the inside of a large block',
    WHOLE,
    ['markdown/cuts.ts', 'inner.length < WORTH_CUTTING', 'true'],
    ['markdown/cost.ts', 'if (passed)', 'if (false)'],
  ],
  [
    'A name goes to `ignore` only if it holds the literal text of some pattern',
    WHOLE,
    ['repository/rules.ts', 'couldMatch.test(name)', 'true'],
  ],
  [
    'Text without notes is drawn as it is walked',
    WHOLE,
    ['blocks/renderer.ts', 'drawWalk(selectWalk(selection),', 'drawWalk(walkOver(tree()),'],
  ],
  [
    'A block that is just as we would write it is not read',
    WHOLE,
    ['blocks/generated.ts', 'version === pristine.text', 'false'],
  ],
  [
    'The unchanged lines of a stale tree are not read',
    STALE,
    ['blocks/unchanged.ts', '= branchesOf(old, depth);', '= [old];'],
  ],
  [
    'Only the folders around a change are listed again',
    STALE,
    [
      'blocks/renderer.ts',
      'remembered(selectWalk(selection))',
      'walkOver(wholeTree(selectWalk(selection)))',
    ],
  ],
  [
    'A name that is gone is looked for among the changed lines first',
    'update, whole tree, one line too many',
    ['blocks/carry-notes.ts', 'likelyFree: () => entriesOf(walk, unchanged),', ''],
  ],
  [
    'New text outside a list or quote is not cut into lines',
    STALE,
    ['markdown/containers.ts', 'if (prefix + lineBreak + last ===', 'if (false ==='],
  ],
  [
    'Git lists into temporary files, on another core',
    WHOLE,
    ['repository/git.ts', 'unlessFailing(namelessFile)', 'undefined'],
  ],
  [
    'Git compares commits without reading the index',
    STALE,
    ['repository/git-diffs.ts', 'withoutIndex: true', 'withoutIndex: false'],
  ],
  [
    'Git starts before the rest is loaded',
    SHALLOW,
    ['cli/run.ts', "void workingCopy?.preload('untracked');", "await import('./update.js'); $&"],
  ],
  [
    'Tracked files are planned while git looks for untracked ones',
    WHOLE,
    ['cli/plan.ts', 'const isEarly =', "await workingCopy.preload('untracked'); $& false &&"],
  ],
  [
    'The listing is searched for Markdown, not split',
    SHALLOW,
    ['repository/working-copy.ts', 'pathsIn(tracked(), ending)', 'pathsIn(tracked())'],
  ],
  [
    'Git does not look for deleted files for a shallow tree',
    SHALLOW,
    ['cli/deleted.ts', 'return level <=', 'return false && level <='],
  ],
];

/** The CLI with these patches. esbuild stands in for ncc, which would take minutes for all. */
function build(name, patches) {
  const folder = join(project, '.cache/short-cuts', name);
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(project, 'src'), join(folder, 'src'), { recursive: true });
  for (const [file, text, replacement] of patches) {
    const path = join(folder, 'src', file);
    const source = readFileSync(path, 'utf8');
    if (source.split(text).length !== 2)
      throw new Error(`src/${file} must hold \`${text}\` once. Mend its patch in this script.`);
    writeFileSync(path, source.replace(text, replacement));
  }
  buildSync({
    entryPoints: [join(folder, 'src/cli/main.ts')],
    outdir: folder,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
  });
  return join(folder, 'main.js');
}

const { scratch, rounds, isChosen } = start();
const jobs = jobsIn(scratch);
const whole = build('whole', []);
const chosen = SHORT_CUTS.filter(([name]) => isChosen(name)).map(([name, job, ...patches], at) => ({
  name,
  job,
  file: patches[0][0],
  without: build(`${at}`, patches),
}));

const rows = chosen.map(({ name, job, file, without }) => {
  const { command, ...rest } = jobs[job]();
  const [on, off] = measure(
    [whole, without].map((cli) => ({ ...rest, command: command.with(command.indexOf(CLI), cli) })),
    rounds,
  );
  const wins = on.runs.filter(({ wall }, round) => wall < off.runs[round].wall).length;
  if (wins < rounds * FEWEST_WINS) {
    console.error(`No gain shown: ${name}`);
    process.exitCode = 1;
  }
  return [
    name,
    `\`${file}\``,
    job,
    milliseconds(off.wall - on.wall),
    milliseconds(off.processor - on.processor),
    `${Math.round(off.megabytes - on.megabytes)} MB`,
    `${wins} of ${rounds}`,
  ];
});
printTable(['Short cut', 'Where', 'Job', 'Wall', 'Processor', 'Memory', 'Rounds won'], rows);
