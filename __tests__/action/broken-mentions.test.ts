import { describe, expect } from 'vitest';
import { checkout } from '../support/github/checkouts.js';
import { onBranch, onComment, onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { outsideCode } from '../support/github/markdown.js';
import {
  botBranch,
  deletion,
  documented,
  movedExample,
  prose,
  renaming,
} from '../support/github/projects.js';

const [strict, bare] = [{ mentions: 'strict' }, { mentions: 'true' }];
const unrelated = { NEWS: 'Unrelated.\n' };
const allThree = (folder) => movedExample(deletion(renaming(folder)));
const annotations = (run) =>
  [...run.errors, ...run.warnings, ...run.notices].map(
    ({ name, file, line }) => `${name} ${file}:${line}`,
  );

/** Runs with all history, as the workflow from `init` does. */
const runOn = (github, event, inputs, depth = 0) =>
  github.run(event, inputs, { workspace: checkout(github, event, { depth }) });

function pushed(github, change, inputs) {
  github.push('main', change);
  return runOn(github, onPush(github), inputs);
}

describe.concurrent('a pull request', () => {
  test.for([0, 1])(
    'is told what it broke, what can be fixed and what is a suggestion, %i deep',
    async (depth, { host }) => {
      const github = await host(documented);
      const run = await runOn(github, onPull(github.propose(allThree)), strict, depth);

      expect(run.status).toBe(1);
      expect(annotations(run)).toEqual([
        'error README.md:5',
        'error README.md:3',
        'notice docs/guide.md:3',
      ]);
      for (const text of [github.comments[0].body, run.summary]) {
        const [heading, broken, stale, suggestions] = text.split('\n#### ');
        expect(heading).toContain('### Paths in the docs are broken');
        expect(broken).toMatch(/^Broken[^]*`README\.md`, line 5: .*`docs\/faq\.md`/);
        expect(stale).toMatch(
          /^Stale[^]*--mentions=strict[^]*`README\.md`, line 3: .*`docs\/install\.md`/,
        );
        expect(suggestions).toMatch(
          /^Suggestions[^]*`docs\/guide\.md`, line 3: .*`test\/setup\.js`/,
        );
      }
    },
  );

  test.for([
    ['a deletion', strict, deletion, 1, 'error README.md:5', 'are broken'],
    ['a deletion', bare, deletion, 0, 'warning README.md:5', 'are broken'],
    [
      'a deletion',
      { ...strict, 'fail-on': 'never' },
      deletion,
      0,
      'warning README.md:5',
      'are broken',
    ],
    ['a guess', strict, movedExample, 0, 'notice docs/guide.md:3', 'may be stale'],
  ])(
    'with %s and %j gets its verdict, and a comment that is settled once it is undone',
    async ([, inputs, change, status, annotation, heading], { host }) => {
      const github = await host(documented);
      const pull = github.propose(change);
      const run = await runOn(github, onPull(pull), inputs);

      expect(run.status).toBe(status);
      expect(annotations(run)).toEqual([annotation]);
      expect(github.comments[0].body).toContain(`### Paths in the docs ${heading}`);
      expect(run.summary).not.toContain('up to date');

      github.push('feature', documented);
      expect(await runOn(github, onPull(pull), inputs)).toSucceed();
      expect(github.comments).toMatchObject([{ body: expect.stringContaining('up to date') }]);
    },
  );

  test('still hears of the broken link after `/tree update` fixed the rest', async ({ host }) => {
    const github = await host(documented);
    const pull = github.propose(allThree);
    await runOn(github, onPull(pull), strict);

    expect(await runOn(github, onComment(github, pull), strict)).toSucceed();
    expect(github.changedBy('feature')).toEqual(['README.md']);
    expect(github.comments[0].body).toMatch(/are broken[^]*docs\/faq\.md[^]*Committed/);

    await runOn(github, onComment(github, pull), strict);
    expect(github.comments.at(-1).body).toMatch(/Nothing was committed[^]*docs\/faq\.md/);
  });

  test.for([
    [strict, unrelated],
    [{ ...bare, mode: 'check' }, unrelated],
    [strict, (folder) => folder.move('README.md', 'AGENTS.md')],
  ])('hears of old dead links only as a count, with %j', async ([inputs, change], { host }) => {
    const github = await host(documented);
    github.push('main', (folder) => folder.remove('docs/faq.md', 'docs/setup.md'));
    const run = await runOn(github, onPull(github.propose(change)), inputs);

    expect(run).toSucceed();
    expect(annotations(run)).toEqual([]);
    expect(github.comments).toEqual([]);
    expect(run.summary).toMatch(
      /breaks nothing[^]*2 faults in the docs are older than this change/,
    );
  });

  test('fails for an old broken link with `fail-on: stale`', async ({ host }) => {
    const github = await host(documented);
    github.push('main', deletion);
    const run = await runOn(github, onPull(github.propose(unrelated)), {
      ...strict,
      'fail-on': 'stale',
    });

    expect(run).toFailWith(/docs\/faq\.md/);
  });

  test('gets one annotation for a line with several faults', async ({ host }) => {
    const line = 'See [setup](docs/setup.md), `docs/setup.md` and [answers](docs/faq.md).\n';
    const github = await host({ ...documented, 'README.md': line });
    const run = await runOn(
      github,
      onPull(github.propose((folder) => deletion(renaming(folder)))),
      bare,
    );

    expect(annotations(run)).toEqual(['error README.md:1']);
    expect(run.errors[0].message).toMatch(/docs\/faq\.md[^]*docs\/install\.md[^]*Run: /);
  });

  test.skipIf(process.platform === 'win32')(
    'cannot notify anyone through the name of a broken link',
    async ({ host }) => {
      const name = 'a` @someone <img src=x> `b.md';
      const github = await host({
        'README.md': '[a](a%60%20@someone%20%3Cimg%20src=x%3E%20%60b.md)\n',
        [name]: prose('odd'),
      });
      await runOn(github, onPull(github.propose((folder) => folder.remove(name))), strict);

      expect(github.comments[0].body).toContain('someone');
      expect(outsideCode(github.comments[0].body)).not.toMatch(/@someone|<img/);
    },
  );
});

const section = (title) => ({ 'docs/faq.md': `# FAQ\n\n## ${title}\n\n${prose('answer')}` });
const anchored = {
  ...documented,
  'AGENTS.md': '[Why](docs/faq.md#why-not)\n',
  ...section('Why not'),
};

test.concurrent.for([
  ['renames a heading', unrelated, section('Reasons'), 1],
  ['removes a heading', unrelated, { 'docs/faq.md': '# FAQ\n' }, 1],
  [
    'renames a file again, whose link was stale',
    renaming,
    (folder) => folder.move('docs/install.md', 'docs/start.md'),
    0,
  ],
  [
    'deletes a file whose link was stale',
    renaming,
    (folder) => folder.remove('docs/install.md'),
    0,
  ],
  ['adds a link to a file that was deleted', deletion, { 'CLAUDE.md': '[a](docs/faq.md)\n' }, 0],
])(
  'the Action and `check --base` agree on a pull request that %s',
  async ([, earlier, change, status], { host }) => {
    const github = await host(anchored);
    github.push('main', earlier);
    const event = onPull(github.propose(change));
    const [full, shallow] = [
      await runOn(github, event, strict),
      await runOn(github, event, strict, 1),
    ];
    const cli = full.workspace.run('check', '--mentions=strict', '--base', 'HEAD^1');

    expect([cli.status, full.status, shallow.status]).toEqual([status, status, status]);
  },
);

describe.concurrent('a push', () => {
  test('is green with a warning for what it broke, which the next push only counts', async ({
    host,
  }) => {
    const github = await host(documented);
    const run = await pushed(github, allThree, strict);

    expect(run).toSucceed();
    expect(github.changedBy('main')).toEqual(['README.md']);
    expect(github.pulls).toEqual([]);
    expect(annotations(run)).toEqual(['warning README.md:5', 'notice docs/guide.md:3']);
    expect(run.summary).toContain('### Updated 1 path in 1 file, but other paths are broken');

    const next = await pushed(github, unrelated, strict);
    expect(annotations(next)).toEqual([]);
    expect(next.summary).toMatch(/2 faults in the docs are older/);
  });

  test('fails for a broken link only with `mode: check`', async ({ host }) => {
    const github = await host(documented);

    expect(await pushed(github, deletion, { ...strict, mode: 'check' })).toFailWith(/faq\.md/);
    for (const mode of ['write', 'commit', 'pr'])
      expect(annotations(await runOn(github, onPush(github), { ...strict, mode }))).toEqual([
        'warning README.md:5',
      ]);
  });

  test('that renames a heading gets its links updated', async ({ host }) => {
    const github = await host(anchored);

    expect(await pushed(github, section('Reasons'), strict)).toSucceed();
    expect(github.read('main', 'AGENTS.md')).toBe('[Why](docs/faq.md#reasons)\n');
  });
});

describe.concurrent('`auto` with a guessed mention', () => {
  const proposal = (github) => github.read(botBranch, 'docs/guide.md');
  const states = (github) => github.pulls.map(({ state }) => state);

  test('commits only the proven one, and keeps the guess proposed through later pushes', async ({
    host,
  }) => {
    const github = await host(documented);

    expect(await pushed(github, (folder) => movedExample(renaming(folder)), bare)).toSucceed();
    expect(github.changedBy('main')).toEqual(['README.md']);
    expect(proposal(github)).toContain('spec/setup.js');

    expect((await pushed(github, unrelated, bare)).writes).toEqual([]);
    expect((await runOn(github, onBranch(github, 'schedule'), bare)).writes).toEqual([]);
    expect(states(github)).toEqual(['open']);
  });

  test.for([undefined, 'ruleset'])(
    'does not propose a refused one again with the next, under the protection %s',
    async (protection, { host }) => {
      const github = await host({
        ...documented,
        'docs/more.md': 'Edit `lib/app.js`.\n',
        'lib/app.js': prose('app'),
      });
      if (protection) github.protection.set('main', protection);
      await pushed(github, movedExample, bare);
      github.pulls[0].state = 'closed';

      expect(
        await pushed(github, (folder) => folder.move('lib/app.js', 'lib/main.js'), bare),
      ).toSucceed();
      expect(states(github)).toEqual(['closed', 'open']);
      expect(github.changedBy(botBranch)).toEqual(['docs/more.md']);
    },
  );

  test('does not propose an old one from the note of a fresh tree either', async ({ host }) => {
    const tree =
      '<!-- tree /lib -->\n\n```text\nlib/\n└── app.js  # Needs test/setup.js\n```\n\n<!-- /tree -->\n';
    const github = await host({ ...documented, 'docs/guide.md': tree, 'lib/app.js': prose('app') });
    await pushed(github, movedExample, bare);
    expect(proposal(github)).toContain('spec/setup.js');
    await pushed(github, unrelated, bare);
    expect(states(github)).toEqual(['open']);

    github.pulls[0].state = 'closed';
    expect(annotations(await pushed(github, { NEWS: 'More.\n' }, bare))).toEqual([]);
    expect(states(github)).toEqual(['closed']);
  });

  test('proposes none that is older than the push, nor any on a schedule', async ({ host }) => {
    const github = await host(documented);
    github.push('main', movedExample);
    const run = await pushed(github, unrelated, bare);

    expect(run).toSucceed();
    expect(run.writes).toEqual([]);
    expect(run.summary).toMatch(/1 fault in the docs is older/);
    expect((await runOn(github, onBranch(github, 'schedule'), bare)).writes).toEqual([]);
  });
});
