import { expect } from 'vitest';
import { isThorough } from '../support/environment.js';
import { actionsBot } from '../support/github/accounts.js';
import { onComment, onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { createTeam, DOCUMENTS } from '../support/github/team.js';
import { runs } from '../support/names.js';
import { folderAt, scratch } from '../support/repository.js';

const { seed, numRuns } = runs(200);
const events = isThorough || process.env.TREEKEEPER_TEST_RUNS ? numRuns : 10;
const MOST_OPEN = 4;

test.for([
  ['an unprotected', undefined],
  ['a protected', 'ruleset'],
])(
  `a team plays ${events} events on %s main`,
  { timeout: 10_000 * events },
  async ([, rule], { host }) => {
    const team = createTeam(seed);
    const github = await host(team.files);
    if (rule) github.protection.set('main', rule);
    const people = team.on(github);
    const clone = folderAt(scratch());
    github.store.git(['worktree', 'add', '--quiet', '--detach', clone.root, 'main']);
    const played = [];

    const openPulls = () => github.pulls.filter(({ state }) => state === 'open');
    const botPull = () => openPulls().find(({ author }) => author === actionsBot);
    const theirPulls = () => openPulls().filter(({ author }) => author !== actionsBot);
    const mergeable = () => team.pick(theirPulls().filter(({ mergeSha }) => mergeSha));

    function run(event) {
      github.rateLimit.remaining = 1000;
      return github.run(event, {}, { shortPauses: true });
    }

    /** Whatever the bot delivers from one commit deep is what `update` makes in a full clone. */
    async function onMain() {
      const event = onPush(github);
      const result = await run(event);
      expect(result).toSucceed();
      const delivered = result.outputs['pull-request-number'] ? botPull().mergeSha : github.tip();
      if (/was closed/.test(result.summary)) return;
      people.expectNotesInPlace(delivered);
      if (result.outputs.changed === 'false') return;
      clone.git('reset', '--quiet', '--hard', event.sha);
      expect(clone.run('update').status).toBe(0);
      for (const path of DOCUMENTS) expect(github.read(delivered, path)).toBe(clone.read(path));
    }

    /** A push during a run cancels the one that waits, so some commits get none. */
    const afterPush = () => (team.chance(0.85) ? onMain() : undefined);

    async function check(pull) {
      if (!pull.mergeSha) return;
      const result = await run(onPull(pull));
      const changes = result.errors
        .filter(({ title }) => title === 'Stale tree')
        .flatMap(({ message }) => message.match(/(?:added|removed|moved) \S+(?: to src\S+)?/g));
      const own = changes.filter((change) =>
        change.match(/src[\w/.]*\w/g).some((path) => people.isTouchedBy(pull, path)),
      );
      if (result.status !== 0) expect(own, result.log).not.toEqual([]);
      // One that updated its trees also answers for the lines that it wrote.
      if (!pull.hasUpdated) expect(changes, result.log).toEqual(own);
    }

    // Each gives `false` if there is nothing to do it to.
    const deeds = {
      push: [6, () => (people.change('main'), afterPush())],
      note: [2, () => people.writeNote() && afterPush()],
      open: [4, () => theirPulls().length < MOST_OPEN && check(people.propose())],
      amend: [1, (pull = mergeable()) => Boolean(pull) && (people.change(pull.head), check(pull))],
      recheck: [2, (pull = mergeable()) => Boolean(pull) && check(pull)],
      command: [
        2,
        async (pull = mergeable()) => {
          if (!pull) return false;
          expect(await run(onComment(github, pull))).toSucceed();
          pull.hasUpdated = true;
          return people.expectNotesInPlace(pull.headSha);
        },
      ],
      merge: [
        4,
        (pull = mergeable()) =>
          Boolean(pull) && (github.merge(pull, { squash: team.chance(0.5) }), afterPush()),
      ],
      abandon: [
        2,
        (pull = theirPulls().find(({ mergeSha }) => !mergeSha)) =>
          Boolean(pull) && (pull.state = 'closed'),
      ],
      mergeBot: [
        2,
        (pull = botPull()) =>
          Boolean(pull?.mergeSha) &&
          (github.merge(pull, { squash: team.chance(0.5) }), afterPush()),
      ],
      closeBot: [1, (pull = botPull()) => Boolean(pull) && ((pull.state = 'closed'), onMain())],
      updateBot: [
        2,
        (pull = botPull()) =>
          Boolean(pull?.mergeSha) &&
          !github.store.contains(pull.headSha, pull.baseSha) &&
          github.updateBranch(pull),
      ],
    };
    const weighted = Object.entries(deeds).flatMap(([name, [weight]]) => Array(weight).fill(name));

    while (played.length < events) {
      const name = team.pick(weighted);
      if ((await deeds[name][1]()) === false) continue;
      played.push(name);
      people.expectNotesKept(github.tip());
    }

    // New edits, in case the last ones were turned down.
    people.change('main', 'add');
    await onMain();
    if (botPull()) github.merge(botPull());
    expect(await github.run(onPush(github), { mode: 'check' })).toSucceed();
    people.expectNotesInPlace(github.tip());
    const due =
      events < 200
        ? ['push', 'open', 'merge']
        : Object.keys(deeds).filter((name) => rule || !name.endsWith('Bot'));
    expect(played).toEqual(expect.arrayContaining(due));
  },
);
