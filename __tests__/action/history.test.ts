import { describe, expect } from 'vitest';
import { checkout, noCheckout } from '../support/github/checkouts.js';
import { onComment, onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { addB, botBranch, curated, readme } from '../support/github/projects.js';
import { refusal } from '../support/github/replies.js';
import { filesAt } from '../support/repository.js';

const lines = (word) => Array.from({ length: 20 }, (_, at) => `${word} ${at}\n`).join('');
const project = {
  'README.md': readme('a.ts', 'old.ts  # Parses the input'),
  'LAYOUT.md': curated('a.ts', 'old.ts  # Reads it'),
  ...filesAt('src/a.ts'),
  'src/old.ts': lines('parse'),
};
// With a second new file, only history can tell which one the note belongs to.
const rename = (folder) =>
  folder
    .move('src/old.ts', 'src/fresh.ts')
    .write({ 'src/fresh.ts': `${lines('parse')}edited\n`, ...filesAt('src/other.ts') });
const many = (folder, count) =>
  filesAt(...Array.from({ length: count }, (_, at) => `${folder}/file-${at}.txt`));
const historyCalls = (run) => [
  ...run.calls('repos/list-commits'),
  ...run.calls('repos/get-commit'),
];

function expectFollowed(read) {
  expect(read('README.md')).toMatch(/fresh\.ts +# Parses the input\n/);
  expect(read('LAYOUT.md')).toMatch(/fresh\.ts +# Reads it\n/);
}

describe.concurrent('a note and a curated line follow a rename', () => {
  test("when the prose changes while the bot's pull request waits", async ({ host }) => {
    const github = await host(project);
    github.protection.set('main', 'ruleset');
    github.push('main', rename);
    await github.run(onPush(github));
    github.push('main', { ...addB, 'README.md': `${github.read()}More.\n` });

    expect(await github.run(onPush(github))).toSucceed();
    expectFollowed((path) => github.read(botBranch, path));
  });

  test.for([
    ['the file is then rewritten', [rename, { 'src/fresh.ts': lines('else') }], checkout],
    [
      'the commit has over 300 files',
      [(folder) => rename(folder).write(many('data', 320))],
      checkout,
    ],
    ['there is no checkout', [rename], noCheckout],
    ['the clone is two commits deep', [rename, addB], (...on) => checkout(...on, { depth: 2 })],
    ['the clone is blobless', [rename], (...on) => checkout(...on, { depth: 0, blobless: true })],
  ])('when %s', async ([, changes, prepare], { host }) => {
    const github = await host(project);
    for (const change of changes) github.push('main', change);
    const event = onPush(github);

    expect(await github.run(event, {}, { workspace: prepare(github, event) })).toSucceed();
    expectFollowed((path) => github.read('main', path));
    expect(github.pulls).toEqual([]);
  });

  test('at no request for history in a full clone', async ({ host }) => {
    const github = await host(project);
    github.push('main', rename);
    const event = onPush(github);
    const run = await github.run(event, {}, { workspace: checkout(github, event, { depth: 0 }) });

    expectFollowed((path) => github.read('main', path));
    expect(historyCalls(run)).toEqual([]);
  });

  test('at the cost of one path, when a folder of noted files moves', async ({ host }) => {
    const names = Array.from({ length: 20 }, (_, at) => `part${at + 10}.ts`);
    const rows = names.map((name, at) => `\n    ${at < 19 ? '├' : '└'}── ${name}  # About ${at}`);
    const github = await host({
      'README.md': readme(`old/${rows.join('')}`),
      ...filesAt(...names.map((name) => `src/old/${name}`)),
    });
    github.push('main', (folder) => folder.move('src/old', 'src/moved'));
    const run = await github.run(onPush(github));

    expect(github.read()).toBe(readme(`moved/${rows.join('')}`));
    expect(run.requests.length).toBeLessThanOrEqual(15);
  });
});

test.concurrent.for([
  ['a rename', 2, (folder) => folder.move('src/old.ts', 'src/fresh.ts')],
  ['a rename with an edit', 3, rename],
  ['a deletion', 2, (folder) => folder.remove('src/old.ts')],
  ['a successor', 4, (folder) => folder.remove('src/old.ts').write(filesAt('src/old.js'))],
  ['a name that never was', 3, { 'LAYOUT.md': curated('a.ts', 'old.ts', 'unheard.ts  # Soon') }],
])('%s costs %i requests for history', async ([, count, change], { host }) => {
  const github = await host(project);
  github.push('main', change);
  const run = await github.run(onPush(github), { mode: 'write', files: 'LAYOUT.md' });

  expect(run.outputs.changed).toBe('true');
  expect(run.requests.map(({ url }) => url)).toHaveLength(count);
});

test('a rename costs at most 15 requests in each run of a pull request', async ({ host }) => {
  const github = await host(project);
  github.protection.set('main', 'ruleset');
  const pull = github.propose(rename);
  const runs = [await github.run(onPull(pull)), await github.run(onComment(github, pull))];
  github.push('main', rename);
  runs.push(await github.run(onPush(github)));

  expect(runs.map(({ outputs }) => outputs.changed)).toEqual(['true', 'true', 'true']);
  expect(Math.max(...runs.map(({ requests }) => requests.length))).toBeLessThanOrEqual(15);
});

test('a rename amid the commits of a merged branch costs at most 15 too', async ({ host }) => {
  const github = await host(project);
  github.protection.set('main', 'ruleset');
  const [kept, merged] = ['kept', 'merged'].map((head) => {
    github.push(head, (folder) => folder.move('src/old.ts', 'src/fresh.ts'));
    return github.propose({ NEWS: `Of ${head}.\n` }, { head });
  });
  const runs = [await github.run(onPull(kept)), await github.run(onComment(github, kept))];
  for (const pull of [merged, github.propose(addB)]) {
    github.merge(pull);
    runs.push(await github.run(onPush(github)));
  }

  expectFollowed((path) => github.read(botBranch, path));
  expect(Math.max(...runs.map(({ requests }) => requests.length))).toBeLessThanOrEqual(15);
});

describe.concurrent('`write` on a shallow checkout', () => {
  test('asks GitHub', async ({ host }) => {
    const github = await host(project);
    github.push('main', rename);
    const run = await github.run(onPush(github), { mode: 'write' });

    expect(run).toSucceed();
    expect(run.warnings).toEqual([]);
    expectFollowed(run.workspace.read);
  });

  test('follows a rename that an earlier step staged', async ({ host }) => {
    const github = await host(project);
    const event = onPush(github);
    const workspace = rename(checkout(github, event));

    expect(await github.run(event, { mode: 'write' }, { workspace })).toSucceed();
    expectFollowed(workspace.read);
  });

  test.for([
    ['no token', { token: '' }, 'https://github.invalid/acme/demo'],
    ['another repository', {}, 'https://github.invalid/acme/demo.wiki'],
  ])('warns that history is missing, with %s', async ([, inputs, origin], { host }) => {
    const github = await host(project);
    github.push('main', rename);
    const event = onPush(github);
    const workspace = checkout(github, event);
    workspace.git('remote', 'set-url', 'origin', origin);
    const run = await github.run(event, { mode: 'write', ...inputs }, { workspace });

    expect(run).toSucceed();
    expect(run.warnings).toMatchObject([
      { message: expect.stringMatching(/History is missing/) },
      { file: 'LAYOUT.md' },
      { file: 'README.md' },
    ]);
    expect(workspace.git('status', '--porcelain')).toBe('');
    expect(run.requests).toEqual([]);
  });
});

test.concurrent.for([
  ['auto', 'repos/list-commits', 404],
  ['commit', 'repos/get-commit', 502],
  ['pr', 'repos/get-commit', 404],
  ['write', 'repos/list-commits', 403],
])('`%s` delivers nothing when %s fails', async ([mode, operation, status], { host }) => {
  const github = await host(project);
  github.push('main', rename);
  github.before(operation, () => refusal(status, 'No'), Infinity);
  const run = await github.run(onPush(github), { mode });

  expect(run).toFailWith(/history/);
  expect(run.writes).toEqual([]);
  expect(run.workspace.git('status', '--porcelain')).toBe('');
});

describe.concurrent('a commit whose files GitHub will not list', () => {
  const tooSlow = () => refusal(422, 'Sorry, this diff is taking too long to generate.');
  const said = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

  test('makes its edits guesses, with a warning', async ({ host }) => {
    const github = await host(project);
    const commit = github.push('main', rename);
    github.before('repos/get-commit', tooSlow, Infinity);
    const run = await github.run(onPush(github));

    expect(run).toSucceed();
    expect(said(run)).toMatch(new RegExp(`${commit}.*guess`));
    expect(github.tip()).toBe(commit);
    expect(github.pulls[0].body).toMatch(/old\.ts.*not certain/);
  });

  test.for([
    ['for good', 'repos/get-commit', tooSlow],
    ['for now', 'repos/get-commit', () => refusal(502, 'Bad Gateway')],
    ['nor its history', 'repos/list-commits', () => refusal(403, 'No')],
  ])('changes no verdict: %s', async ([, operation, fault], { host }) => {
    const github = await host(project);
    const culprit = onPull(github.propose(rename));
    github.push('main', rename);
    const innocent = onPull(github.propose({ NEWS: 'Unrelated.\n' }, { head: 'other' }));
    github.before(operation, fault, Infinity);
    const run = await github.run(innocent);

    expect(run).toSucceed();
    expect(run.warnings).toHaveLength(1);
    expect(await github.run(culprit)).toFailWith(/stale/);
  });
});

describe.concurrent('the message of a commit', () => {
  test('quotes the notes that it drops, and gives the evidence', async ({ host }) => {
    const github = await host(project);
    const deletion = github.push('main', (folder) => folder.remove('src/old.ts'));
    await github.run(onPush(github));

    const { message } = github.store.commit('main');
    expect(message).toMatch(/^docs: update directory trees\n\n/);
    expect(message).toMatch(/^src\/old\.ts\n {4}.*Parses the input$/m);
    expect(message).toContain('Reads it');
    expect(message).toContain(`deleted in ${deletion.slice(0, 7)}`);
  });

  test('leads back to the note, when the file returns', async ({ host }) => {
    const github = await host(project);
    for (const change of [(folder) => folder.remove('src/old.ts'), addB, filesAt('src/old.ts')]) {
      github.push('main', change);
      await github.run(onPush(github));
    }
    expect(github.read()).toBe(readme('a.ts', 'b.ts', 'old.ts  # Parses the input'));
  });

  test('mentions nobody, closes nothing and skips no check', async ({ host }) => {
    const note = 'Ask @someone, fixes #12 [skip ci]';
    const github = await host({ ...project, 'README.md': readme('a.ts', `old.ts  # ${note}`) });
    github.push('main', (folder) => folder.remove('src/old.ts'));
    await github.run(onPush(github));

    const { message } = github.store.commit('main');
    expect(message).not.toMatch(/@someone|#12|\[skip ci/);
    expect(message.replaceAll('\u200b', '')).toContain(note);
  });
});

test('the summary counts the lines that could not be checked', async ({ host }) => {
  const github = await host({ ...project, 'LAYOUT.md': curated('a.ts', '<name>.ts', 'old.ts') });
  const run = await github.run(onPush(github), { mode: 'check' });

  expect(run).toSucceed();
  expect(run.summary).toMatch(/1 line .* could not be checked/);
});

describe.concurrent('`auto` with a guess', () => {
  // No commit ever held the file of the curated line.
  const guessing = {
    'README.md': readme('a.ts'),
    'LAYOUT.md': curated('a.ts', 'b.ts', 'unheard.ts  # To come'),
    ...filesAt('src/a.ts', 'src/b.ts'),
  };

  test('commits the proven block, and proposes the other', async ({ host }) => {
    const github = await host(guessing);
    const run = await github.run(onPush(github));

    expect(run).toSucceed();
    expect(github.changedBy('main')).toEqual(['README.md']);
    expect(run.outputs).toMatchObject({ commit: github.tip(), 'pull-request-number': '1' });
    expect(github.store.commit(botBranch).parents).toEqual([github.tip()]);
    expect(github.changedBy(botBranch)).toEqual(['LAYOUT.md']);
    expect(github.pulls[0].body).toMatch(/Look at these[^]*--keep[^]*unheard\.ts.*not certain/);

    const again = await github.run(onPush(github));
    expect(again).toSucceed();
    expect(again.writes).toEqual([]);
  });

  test('leaves the block and warns, if it may not propose', async ({ host }) => {
    const github = await host(guessing);
    github.settings.actionsMayOpenPulls = false;
    const run = await github.run(onPush(github));

    expect(run).toSucceed();
    expect(github.changedBy('main')).toEqual(['README.md']);
    expect(run.warnings).toContainEqual(expect.objectContaining({ file: 'LAYOUT.md' }));
    expect(run.warnings[0].message).toMatch(/Allow GitHub Actions/);
  });

  test('is not `commit`, which makes the edit and marks it', async ({ host }) => {
    const github = await host(guessing);

    expect(await github.run(onPush(github), { mode: 'commit' })).toSucceed();
    expect(github.changedBy('main')).toEqual(['LAYOUT.md', 'README.md']);
    expect(github.store.commit('main').message).toMatch(/unheard\.ts.*not certain/);
  });
});

test('a folder that was split over two commits is only proposed, in a shallow clone too', async ({
  host,
}) => {
  const github = await host({
    'LAYOUT.md': curated('reply/  # Answers', 'a.ts'),
    ...filesAt('src/a.ts', 'src/reply/one.ts', 'src/reply/two.ts', 'src/reply/base.ts'),
  });
  github.push('main', (folder) =>
    folder.move('src/reply/one.ts', 'src/sys/one.ts').move('src/reply/two.ts', 'src/sys/two.ts'),
  );
  github.push('main', (folder) => folder.move('src/reply/base.ts', 'src/common/base.ts'));

  expect(await github.run(onPush(github))).toSucceed();
  expect(github.read('main', 'LAYOUT.md')).toContain('reply/  # Answers');
  expect(github.pulls[0].body).toContain('the folder was split');
});
