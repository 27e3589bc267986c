import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { isThorough } from '../support/environment';
import { dice, generatedFolder } from '../support/folders';
import { hasTree, runOurs, runTree, spawnOurs } from '../support/oracle';
import { filesAt, plainFolder, scratch } from '../support/repository';
import { withoutListedDifferences } from './differences';
import { OPTIONS, prepare } from './vocabulary';

const COMBINATIONS = isThorough ? 500 : 20;
const BATCHES = 10;

const partlyUnreadable = new Set();

/** Compares the two programs, and says whether they could be compared. */
async function agree(args, options) {
  const run = partlyUnreadable.has(options.cwd) ? spawnOurs : runOurs;
  const results = await Promise.all([runTree(args, options), run(args, options)]);
  const [theirs, ours] = withoutListedDifferences(args, ...results) ?? [];
  expect(ours, `tree ${JSON.stringify(args)} with ${JSON.stringify(options.env)}`).toEqual(theirs);
  return theirs !== undefined;
}

describe.skipIf(!hasTree)('against tree 2.1.0', () => {
  let folders;
  beforeAll(() => {
    folders = [1, 2, 3, 4, 5, 6].map((seed) => {
      const unreadable = seed % 3 === 0;
      const folder = prepare(generatedFolder(seed, { unreadable }));
      if (unreadable) partlyUnreadable.add(folder);
      return folder;
    });
  });
  const operandsFor = (args, usual) => (args.includes('--fromfile') ? ['list.txt'] : usual);

  describe.each(['C', 'C.UTF-8'])('in the locale %s', (LC_ALL) => {
    const alone = OPTIONS.filter((_, at) => isThorough || at % 2 === Number(LC_ALL === 'C'));
    test.concurrent.for(alone.map((args) => [args.join(' '), args]))(
      '%s alone',
      async ([, args]) => {
        expect(
          await agree([...args, ...operandsFor(args, ['top'])], {
            cwd: folders[0],
            env: { LC_ALL },
          }),
        ).toBe(true);
      },
    );

    test.concurrent.for(Array.from({ length: BATCHES }, (_, batch) => batch))(
      'seeded combinations, batch %i',
      async (batch) => {
        const { below, pick } = dice(batch);
        for (let compared = 0; compared < COMBINATIONS / BATCHES;) {
          const args = Array.from({ length: 2 + below(5) }, () => pick(OPTIONS)).flat();
          const operands = operandsFor(args, pick([['top'], ['top/'], ['top', 'other'], []]));
          if (await agree([...args, ...operands], { cwd: pick(folders), env: { LC_ALL } }))
            compared++;
        }
      },
    );
  });

  test.for([
    [['top'], {}],
    [['-l', 'top'], {}],
    [['nowhere', 'list.txt', 'top'], {}],
    [['--fromfile', 'nowhere'], {}],
    [['--', '-a'], {}],
    [['-LP', '2', '*.c', 'top'], {}],
    ...[
      ['-L', '0'],
      ['-L'],
      ['-y'],

      ['--charset='],
      ['--gitfile', 'nowhere'],
      ['--infofile=nowhere'],
      ['-o', 'no/where'],
    ].map((args) => [args, {}]),
    ...['[a', 'a|', '[a-]', 'a\\*b', '\\', '[!a]', ''].map((pattern) => [
      ['-P', pattern, 'top'],
      {},
    ]),
    [['-C', 'top'], { LS_COLORS: 'di=1:ln=target:*.tar=7:or=3:mi=4:su=5:sg=6:ex=11:pi=2' }],
    [['-C', 'top'], { LS_COLORS: 'di=1', TREE_COLORS: 'no=2:fi=3:lc=<:rc=>:ec=E:ln=5:*tar=9' }],
    [['-C', 'top'], { NO_COLOR: '1' }],
    [['-C', 'top'], { TERM: undefined }],
    [['top'], { CLICOLOR: '1' }],
    [['top'], { CLICOLOR_FORCE: '1' }],
    [['-n', 'top'], { CLICOLOR_FORCE: '1' }],
    [['top'], { CLICOLOR_FORCE: '1', NO_COLOR: '1' }],
    [['-X', 'other'], { TREE_CHARSET: 'IBM850' }],
    [['top'], { TREE_CHARSET: 'EUC-JP' }],
    [['top'], { LC_ALL: undefined, LANG: 'C', LC_CTYPE: 'C.UTF-8' }],
    [
      ['--timefmt=%c %z %Z %G-%g %u %w %W %C %k %l %P %^B %_5d %10A', 'top'],
      { TZ: 'America/New_York' },
    ],
    [['-D', 'top'], { TZ: 'Asia/Tokyo' }],
    [['other'], { STDDATA_FD: '1' }],
  ])('%j with %j', async ([args, env]) => {
    expect(await agree(args, { cwd: folders[2], env })).toBe(true);
  });

  test('--fromfile reads standard input', async () => {
    expect(await agree(['--fromfile', '.'], { cwd: folders[0], input: 'b/c\na\n' })).toBe(true);
  });

  test.each([
    [['-o', 'top/out.txt', 'top'], ['top/out.txt']],
    [
      ['-R', '-L', '1', 'top'],
      ['top/a/00Tree.html', 'top/a/b/00Tree.html'],
    ],
  ])('%j writes the same files', async (args, written) => {
    const original = plainFolder(filesAt('top/a/b/c', 'top/d')).root;
    const [theirs, ours] = await Promise.all(
      [runTree, runOurs].map(async (run) => {
        const cwd = scratch();
        cpSync(original, cwd, { recursive: true });
        return [
          await run(args, { cwd }),
          ...written.map((path) => readFileSync(join(cwd, path), 'utf8')),
        ];
      }),
    );
    expect(ours).toEqual(theirs);
  });
});
