import { describe, expect } from 'vitest';
import { onBranch, onComment, onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { closesItsFences, outsideCode } from '../support/github/markdown.js';
import { answersComments, botBranch, fresh, readme } from '../support/github/projects.js';
import { filesAt } from '../support/repository.js';

const posix = process.platform !== 'win32';

describe.concurrent('notes', () => {
  const noted = {
    'README.md': readme('a.ts', 'old.ts  # Parses the input'),
    ...filesAt('src/a.ts'),
    'src/old.ts': 'export function parse() {}\n',
  };
  // With a second new file, only history can tell which one the note belongs to.
  const rename = (folder) => folder.move('src/old.ts', 'src/new.ts').write(filesAt('src/other.ts'));
  const followed = /new\.ts +# Parses the input\n/;

  test('follow a rename on a push, though the checkout is shallow', async ({ host }) => {
    const github = await host(noted);
    github.push('main', rename);

    expect(await github.run(onPush(github))).toSucceed();
    expect(github.read()).toMatch(followed);
  });

  test('follow a rename that a scheduled run finds some commits back', async ({ host }) => {
    const github = await host(noted);
    github.push('main', rename);
    github.push('main', { NEWS: 'A later commit.\n' });

    expect(await github.run(onBranch(github, 'schedule'))).toSucceed();
    expect(github.read()).toMatch(followed);
  });

  test.for([
    ['`commit`', 'commit', (_, pull) => onPull(pull)],
    ['/tree update', 'auto', onComment],
  ])(
    "follow a rename in a pull request's history, for %s",
    async ([, mode, eventFor], { host }) => {
      const github = await host(noted);
      const pull = github.propose(rename);
      github.push('feature', { NEWS: 'A later commit.\n' });

      expect(await github.run(eventFor(github, pull), { mode })).toSucceed();
      expect(github.read('feature')).toMatch(followed);
    },
  );

  test('are quoted when their entry is gone', async ({ host }) => {
    const github = await host(noted);
    github.push('main', (folder) => folder.remove('src/old.ts'));
    const run = await github.run(onPush(github), { mode: 'pr' });
    const outsideDiff = (text) => text.replace(/^[-+ ][├└│].*$/gm, '');

    expect(github.read(botBranch)).toBe(readme('a.ts'));
    expect(outsideDiff(run.log)).toContain('Parses the input');
    expect(outsideDiff(run.summary)).toContain('Parses the input');
    expect(outsideDiff(github.pulls[0].body)).toContain('Parses the input');
  });
});

describe.concurrent('a diff past the limits', () => {
  // Over 1 MiB in bytes but not in characters, since the summary's limit is in bytes.
  const gone = Array.from({ length: 5000 }, (_, index) => `${'長'.repeat(75)}-${index}.ts`);
  const oversized = { 'README.md': readme('a.ts', ...gone) };

  function expectShortened(text) {
    expect(text).toContain('長');
    expect(text).toMatch(/shortened|truncated|omitted|more|cut/i);
    expect(closesItsFences(text)).toBe(true);
  }

  test('is shortened in the comment and the summary', async ({ host }) => {
    const github = await host({ ...fresh, ...answersComments });
    const run = await github.run(onPull(github.propose(oversized)));

    expect(run).toFailWith();
    expectShortened(run.summary);
    expect(github.comments).toHaveLength(1);
    expectShortened(github.comments[0].body);
    expect(github.comments[0].body).toMatch(/^<!-- treekeeper/);
    expect(outsideCode(github.comments[0].body)).not.toContain('長');
    expect(github.comments[0].body).toContain('/tree update');
  });

  test("is shortened in the bot's pull request", async ({ host }) => {
    const github = await host({ ...fresh, ...oversized });

    expect(await github.run(onPush(github), { mode: 'pr' })).toSucceed();
    expectShortened(github.pulls[0].body);
  });
});

describe.skipIf(!posix).concurrent('names that look like commands or markup', () => {
  const names = [
    '##[error]injected',
    '::warning::injected',
    'line\n::warning::injected',
    'return\r::warning::injected',
    '@someone',
    '` @someone `',
    '```',
    '</pre><img src=injected>',
  ];
  const awkward = {
    ...filesAt(...names.map((name) => `src/${name}`)),
    'README.md': readme('a.ts', 'gone.ts  # ##[error]injected @someone </pre><img src=injected>'),
    '##[warning]injected @someone.md': readme('a.ts'),
  };

  function expectPlainText(run, ...bodies) {
    const obeyed = run.commands.filter(({ message }) => message.startsWith('injected'));
    expect(obeyed).toEqual([]);
    for (const body of [run.summary, ...bodies]) {
      expect(body).toContain('someone');
      expect(outsideCode(body)).not.toMatch(/@someone|<img/);
      expect(closesItsFences(body)).toBe(true);
    }
  }

  test('stay text in a check and its comment', async ({ host }) => {
    const github = await host(fresh);
    const run = await github.run(onPull(github.propose(awkward)));

    expect(run.errors).toContainEqual(expect.objectContaining({ file: 'README.md' }));
    expectPlainText(run, github.comments[0].body);
  });

  test("stay text in the bot's pull request", async ({ host }) => {
    const github = await host({ ...fresh, ...awkward });
    const run = await github.run(onPush(github), { mode: 'pr' });

    expect(run).toSucceed();
    expectPlainText(run, github.pulls[0].body);
  });

  test("stay text in the reply on a fork's pull request", async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(awkward, { headOwner: 'stranger' });
    const run = await github.run(onComment(github, pull));

    expectPlainText(run, github.comments.at(-1).body);
  });

  test('stay text in the log of `write`', async ({ host }) => {
    const github = await host({ ...fresh, ...awkward });
    const run = await github.run(onPush(github), { mode: 'write' });

    expect(run).toSucceed();
    expectPlainText(run);
  });

  test('stay text in an error', async ({ host }) => {
    const github = await host({ ...fresh, '##[warning]injected @someone.md': '<!-- /tree -->\n' });
    const run = await github.run(onPush(github));

    expect(run).toFailWith();
    expect(run.warnings).toEqual([]);
    expect(outsideCode(run.summary)).not.toContain('@someone');
  });
});
