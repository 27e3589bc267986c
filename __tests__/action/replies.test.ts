import { expect } from 'vitest';
import { tokens } from '../support/github/accounts.js';
import { noCheckout } from '../support/github/checkouts.js';
import { onComment, onPull, onPullTarget, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { addB, addC, readme } from '../support/github/projects.js';
import { misshapen } from '../support/github/replies.js';
import { filesAt } from '../support/repository.js';

const project = {
  'README.md': readme('a.ts', 'old.ts  # Old'),
  ...filesAt('src/a.ts', 'src/old.ts'),
};

/** Each gives an event, and is followed by the requests whose replies its run reads. */
const situations = [
  [
    (github) => onPull(github.propose(addB)),
    'git/get-tree git/get-blob git/get-commit issues/list-comments pulls/get',
  ],
  [(github) => onPullTarget(github, github.propose(addB)), 'repos/compare-commits'],
  [(github) => onComment(github, github.propose(addB)), 'repos/get-collaborator-permission-level'],
  [
    (github) => {
      const pull = github.propose(addB);
      github.addComment(pull.number, 'maintainer', '<!-- treekeeper -->');
      return onPull(pull);
    },
    'users/get-authenticated',
  ],
  [
    (github) => {
      github.push('main', (folder) => folder.move('src/old.ts', 'src/new.ts'));
      github.push('main', { 'README.md': `${github.read()}More.\n` });
      return onPush(github);
    },
    'git/get-ref repos/list-commits repos/get-commit repos/get-content git/create-tree git/create-commit',
  ],
  [
    (github) => {
      github.protection.set('main', 'ruleset');
      github.push('main', addC);
      return onPush(github);
    },
    'repos/get-branch repos/get-branch-rules git/list-matching-refs pulls/list pulls/create',
  ],
];

test.concurrent.for(
  situations.flatMap(([prepare, names]) => names.split(' ').map((name) => [name, prepare])),
)('an odd reply to %s is told by its request', async ([operation, prepare], { host }) => {
  const github = await host(project);
  const event = prepare(github);
  const tip = github.tip();
  for (const body of ['<html>Sign in</html>', [{}]]) {
    github.before(operation, () => misshapen(body));
    const run = await github.run(event, { token: tokens.personal }, { workspace: noCheckout() });
    const [{ method, url }] = run.calls(operation);
    const said = [...run.errors, ...run.warnings].map(({ message }) => message).join('\n');

    expect(said).toContain(`${method} ${new URL(url).pathname}`);
    expect(run.log).not.toContain('TypeError');
    expect(github.tip()).toBe(tip);
  }
});
