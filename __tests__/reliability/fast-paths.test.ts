import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { check, renderTree, update } from 'treekeeper';
import { expect, test } from 'vitest';
import { documentOf } from '../../src/markdown/document';
import { findExcerpts } from '../../src/markdown/excerpts';
import { parseSparingly } from '../../src/markdown/parse';
import { compileRules, plainRules } from '../../src/repository/rules';
import { compareNames } from '../../src/select/sort';
import { block, fenceOf, settle } from '../support/markdown';
import { pathsOf, runs } from '../support/names';
import { filesAt, plainFolder, repository } from '../support/repository';

const joined = (pieces, most) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: most })
    .map((parts) => parts.join(''));
const pattern = joined(
  ['a', 'b', '.c', '*', '**', '?', '/', '!', '[', ']', '[a/]', '\\', ' ', '-', 'é', '\t'],
  6,
);
const name = joined(['a', 'b', '.c', '[', ']', ' ', '-', 'é', '!', '\t'], 3);

test('skipping the names that no pattern could match changes no verdict', () => {
  let matched = 0;
  fc.assert(
    fc.property(
      fc.array(pattern, { minLength: 1, maxLength: 2 }),
      fc.array(name, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      (patterns, names, isFolder) => {
        const [fast, plain] = [compileRules, plainRules].map((compile) =>
          compile(patterns)(names.join('/'), names.at(-1), isFolder),
        );
        expect(fast).toBe(plain);
        if (plain) matched++;
      },
    ),
    runs(40_000),
  );
  expect(matched).toBeGreaterThan(100);
});

test('leaving idle sections unparsed changes no excerpt of the others', () => {
  const pieces = [
    ...['# One', '## Two', 'Three\n---', '', '', 'Words.', '- a', '- KEEP', '    KEEP'],
    ...['```', '~~~', '````', '- ```', '  ```', '    ```', '> ```', '```\nKEEP\n```'],
    ...['<!--', '-->', '<pre>', '</pre>', '<div>', '!!! note'],
  ];
  const isIdle = (lines) => !lines.join().includes('KEEP');
  let spared = 0;
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...pieces), { minLength: 6, maxLength: 16, size: 'max' }),
      fc.constantFrom('\n', '\r\n'),
      (lines, end) => {
        const document = documentOf('guide.md', `${lines.join('\n')}\n`.replaceAll('\n', end));
        const [fast, plain] = [isIdle, undefined].map((test) =>
          findExcerpts(parseSparingly(document, 'whole', test), document),
        );
        const kept = (excerpts) => excerpts.filter((excerpt) => !isIdle(excerpt.lines));
        expect(kept(fast)).toEqual(kept(plain));
        if (fast.length < plain.length) spared++;
      },
    ),
    runs(3000),
  );
  expect(spared).toBeGreaterThan(5);
});

test('names sort by the bytes of their lower-case form, and then by their own', () => {
  const some = joined(['a', 'A', 'Z', '_', '[', '@', '1', 'é', 'É', 'İ', 'Σ', '😀', '\uffee'], 4);
  const byBytes = (...texts) => Buffer.compare(...texts.map((text) => Buffer.from(text)));
  fc.assert(
    fc.property(some, some, (a, b) => {
      expect(Math.sign(compareNames(a, b))).toBe(
        byBytes(a.toLowerCase(), b.toLowerCase()) || byBytes(a, b),
      );
    }),
    runs(5000),
  );
});

const shortName = joined(['a', 'b', 'C', '_', '.x', 'é'], 2).filter(
  (text) => !text.startsWith('.') && !text.includes('é.'),
);
const somePaths = pathsOf(shortName, { minLength: 3, maxLength: 25 });
const inSource = (paths) => filesAt(...paths.map((path) => `src/${path}`));

test('leaving unchanged lines unread changes no result', () =>
  fc.assert(
    fc.asyncProperty(
      somePaths,
      fc.array(fc.nat(), { maxLength: 3 }),
      fc.array(fc.nat(), { maxLength: 3 }),
      fc.subarray(['-f', '-s', '--icons', '--condense', '--format=links']),
      async (paths, moved, noted, look) => {
        // Only the default connectors take the short cut, so the ASCII ones show the full reading.
        const [fast, full] = await Promise.all(
          ['', '--ascii'].map(async (tags) => {
            const first = plainFolder({
              ...inSource(paths),
              'README.md': `<!-- tree ./src ${tags} ${look.join(' ')} -->\n`,
            });
            await update({ cwd: first.root });
            const lines = first.read().replace(tags, '').split('\n');
            for (const at of noted) lines[4 + (at % (lines.length - 8))] += `  # note ${at}`;
            const after = paths.map((path, at) =>
              moved.some((other) => other % paths.length === at) ? `new/${path}` : path,
            );
            const second = plainFolder({ ...inSource(after), 'README.md': lines.join('\n') });
            return [
              (await update({ cwd: second.root })).files[0]?.blocks.flatMap(
                ({ changes, droppedNotes }) => [...changes, ...droppedNotes],
              ) ?? [],
              second.read(),
              await check({ cwd: second.root }),
            ];
          }),
        );
        expect(fast).toEqual(full);
      },
    ),
    runs(100),
  ));

test('a stray line that puts the lines below it in another folder leaves none of them unread', async () => {
  const lines = ['src/', 'src/', '├── a/', '│   ├── b', '│   └── c', '└── d'];
  const folder = plainFolder({
    ...inSource(['a/b', 'a/c', 'd']),
    'README.md': block('./src', ...lines),
  });
  const { changes } = (await update({ cwd: folder.root })).files[0].blocks[0];
  expect(changes).toContainEqual(expect.objectContaining({ kind: 'moved', to: 'src/a/' }));
});

const mixedName = joined(['a', 'B', 'b', '_', '-', 'é', 'É', 'İ', 'K', 'Σ', '😀', 'ｚ'], 3);

test.skipIf(process.platform !== 'linux')(
  'the order of a folder is that of its lower-case bytes',
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(mixedName, { minLength: 1, maxLength: 30 }),
        async (names) => {
          const shown = names.map((text, at) => (at % 3 ? text : `${text}/`));
          const { root } = plainFolder(filesAt(...shown));
          const key = (text, name = text.replace('/', '')) =>
            Buffer.from(`${Number(!text.endsWith('/'))}${name.toLowerCase()}\0${name}`);
          const expected = shown.toSorted((a, b) => Buffer.compare(key(a), key(b)));
          expect(await renderTree({ directory: root, tags: ['-i', '--root='] })).toBe(
            `${expected.join('\n')}\n`,
          );
        },
      ),
      runs(100),
    ),
);

const TAGS =
  '-a -d -L2 -f -i -Q -r -s -p --du --prune --condense --report --icons --ascii --metafirst --filelimit=3 --filesfirst'.split(
    ' ',
  );

test('a tree that is drawn as it is walked equals one that is drawn whole', () =>
  fc.assert(
    fc.asyncProperty(somePaths, fc.subarray(TAGS, { maxLength: 4 }), async (paths, tags) => {
      const folder = plainFolder({ ...inSource(paths), 'README.md': '<!-- tree ./src -->\n' });
      await update({ cwd: folder.root, tags });
      expect(`${fenceOf(folder.read()).join('\n')}\n`).toBe(
        await renderTree({ directory: folder.path('src'), tags }),
      );
    }),
    runs(100),
  ));

test('a tree that is drawn in several pieces has no seam', () => {
  const paths = Array.from({ length: 1499 }, (_, at) => `d${at % 7}/f${at}`);
  const repo = repository({ ...inSource(paths), 'README.md': '<!-- tree ./src -->\n' });
  settle(repo);
  const whole = repo.run('print', 'src').stdout.replace('[general]\n', '');
  expect(`${fenceOf(repo.read()).join('\n')}\n`).toBe(whole);
  expect(whole.split('\n')).toHaveLength(1 + 7 + 1499 + 1);
});

test.each([
  ['nothing else', ''],
  ['a fence that closes early', '```\n\nWords\n\n```text'],
  ['a closer in the fence', '<!-- /tree -->'],
  ['a fence that closes early and hides the closer', '```\n\n````'],
  ['a conflict', '<<<<<<< ours\n├── a\n=======\n├── b\n>>>>>>> theirs'],
])('a block that remark is not shown reads like a small one, with %s', (_, middle) => {
  const [small, large] = [1, 200].map((count) => {
    const names = Array.from({ length: count }, (_, at) => `file-${1000 + at}.ts`);
    const entries = names.map((text) => `├── ${text}`);
    const repo = repository({
      ...inSource([...names, 'a', 'z']),
      'README.md': `${block('./src', 'src/', '├── a', ...(middle ? [middle] : []), ...entries, '└── z')}\n<!-- tree ./src -d -->\n`,
    });
    const { status, stderr } = repo.run('update');
    return [status, stderr, repo.read().replace(/^├── file-.*\n/gm, '')];
  });
  expect(large).toEqual(small);
});

test('a named file gives the result of a full scan', () => {
  const repo = repository({
    ...filesAt('docs/lib/a', 'src/b'),
    'docs/guide.md': '<!-- tree lib -->\n\n<!-- tree ../src -->\n\n<!-- tree --nope -->\n',
  });
  // A folder that only the index still holds makes its lone word a path all the same.
  rmSync(repo.path('docs/lib'), { recursive: true });
  const named = repo.run('check', '--json', 'docs/guide.md');
  expect(named).toEqual(repo.run('check', '--json'));
  expect(JSON.parse(named.stdout).blocks).toBe(3);
});

test('without a temporary folder, git lists through a pipe, with the same result', () => {
  const [fast, plain] = [{}, { TMPDIR: '/no/such/folder', TEMP: '/no/such/folder' }].map((env) => {
    const repo = repository({ ...filesAt('a/b', 'c'), 'README.md': '<!-- tree -->\n' }).write(
      filesAt('untracked'),
    );
    return [settle(repo, { env }), repo.read()];
  });
  expect(plain).toEqual(fast);
  expect(fast[0].stderr).toContain('`untracked`');
});

test.each(['<!-- tree -d -->\n', '<!-- tree --nope -->\n', '<!-- tree-->x\n', 'Words\n'])(
  'an untracked file with %j counts as a tracked one',
  (text) => {
    const repo = repository({ ...filesAt('a/b'), 'z.md': '<!-- tree ./a -->\n' }).write({
      'new.md': text,
    });
    const untracked = repo.run('check', '--json', '-d');
    repo.git('add', 'new.md');
    expect(untracked).toEqual(repo.run('check', '--json', '-d'));
  },
);

test.each(['top', 'a/b/c', 'a/b', 'a'])(
  'a shallow tree, for which git does not search, warns of the deleted %s as a deep one does',
  (path) => {
    const repo = repository({ ...filesAt('top', 'a/b/c'), 'README.md': '<!-- tree -->\n' });
    rmSync(repo.path(path), { recursive: true });
    const { stderr } = repo.run('check', '--level=3');
    expect(stderr).toContain('gone from the disk');
    expect(stderr).toBe(repo.run('check', '--level=9').stderr);
  },
);

test.each(['', '--collapse', '--format=list', '--format=json'])(
  'an extra blank line after the opener leads back to the same text, with %j',
  (tags) => {
    const repo = repository({
      ...inSource(['a/b', 'c']),
      'README.md': `<!-- tree ./src ${tags} -->\n`,
    });
    settle(repo);
    const pristine = repo.read();
    settle(repo.write({ 'README.md': pristine.replace('-->\n', '-->\n\n') }));
    expect(repo.read()).toBe(pristine);
  },
);
