// Times each job at two sizes, one ten times the other, and says whether it grows too fast.
// Usage: node bench/growth.js [--only=REGEX] [--rounds=N] [--scratch=FOLDER]
import { measure, start, wallRatio } from './measure.js';
import { MENTION_SHAPES } from './mention-shapes.js';
import { factor, megabytes, milliseconds, printTable, verdict } from './tables.js';
import { TREE_SHAPES } from './tree-shapes.js';

const MOST_FOR_TEN_TIMES = 12;

/** Each shape has the smaller `count` of one thing, and builds the `job` for any count of it. */
const SHAPES = { ...TREE_SHAPES, ...MENTION_SHAPES };

const { scratch, rounds, choose } = start({ defaultRounds: 3 });
const rows = choose(Object.keys(SHAPES)).map((name) => {
  const { count, job, most = MOST_FOR_TEN_TIMES } = SHAPES[name];
  const counts = [count, count * 10];
  const [small, large] = measure(
    counts.map((size) => job(scratch, size)),
    rounds,
  );
  const [wall, memory] = [wallRatio(large, small), large.megabytes / small.megabytes];
  return [
    name,
    counts.map((size) => size.toLocaleString('en')).join(' → '),
    `${milliseconds(small.wall)} → ${milliseconds(large.wall)}`,
    factor(wall),
    `${factor(memory)}, ${megabytes(large.megabytes)}`,
    `${most}×, ${verdict(wall <= most && memory <= most)}`,
  ];
});
printTable(['Ten times the', 'Count', 'Time', 'Ratio', 'Memory', 'At most'], rows);
