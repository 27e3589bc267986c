import { expect } from 'vitest';
import { isThorough } from '../support/environment.js';
import { actionsBot } from '../support/github/accounts.js';
import { onComment, onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { botBranch } from '../support/github/projects.js';
import { createTeam } from '../support/github/team.js';
import { DOCUMENTS, faultsIn, faultsOfPull, linesIn } from '../support/github/verdicts.js';
import { runs } from '../support/names.js';
import { folderAt, scratch } from '../support/repository.js';

const { seed, numRuns } = runs(200);
const events = isThorough || process.env.TREEKEEPER_TEST_RUNS ? numRuns : 4;
const MOST_OPEN = 4;

const keysOf = (items) => items.map(({ key }) => key);

test.for([
  ['an unprotected', undefined],
  ['a protected', 'ruleset'],
])(
  `a team plays an opening and ${events} random events on %s main`,
  { timeout: 10_000 * (events + 10) },
  async ([, rule], { host }) => {
    const team = createTeam(seed);
    const github = await host(team.files);
    if (rule) github.protection.set('main', rule);
    const people = team.on(github);
    const clone = folderAt(scratch());
    github.store.git(['worktree', 'add', '--quiet', '--detach', clone.root, 'main']);
    const played = [];
    /** Which of the assertions below met a case that they apply to. */
    const demanded = new Set();

    const openPulls = () => github.pulls.filter(({ state }) => state === 'open');
    const botPull = () => openPulls().find(({ author }) => author === actionsBot);
    const theirPulls = () => openPulls().filter(({ author }) => author !== actionsBot);
    const mergeable = () => team.pick(theirPulls().filter(({ mergeSha }) => mergeSha));
    const faultsAt = (commit) => faultsIn(people.filesOf(commit));

    function run(event) {
      github.rateLimit.remaining = 1000;
      return github.run(event, {}, { shortPauses: true });
    }

    /** The documents as `update` leaves them in a full clone. */
    function updatedInClone(commit) {
      clone.git('reset', '--quiet', '--hard', commit);
      expect(clone.run('update').status).toBe(0);
      return Object.fromEntries(DOCUMENTS.map((path) => [path, clone.read(path)]));
    }

    function expectOnlyProofCommitted(before, { log }) {
      const { unproven, guesses } = people.evidenceAt(before);
      const lines = keysOf(linesIn(people.filesOf(github.tip())));
      const edited = keysOf(guesses).filter((key) => !lines.includes(key));
      expect(edited, `A guess is not committed. The step logged:\n${log}`).toEqual([]);
      if (guesses.length > 0) demanded.add('a guess');
      if (rule) return expect(github.tip(), 'a protected branch stays').toBe(before);
      const left = faultsAt(github.tip()).filter(
        ({ document }) => !unproven.some((line) => line.document === document),
      );
      expect(keysOf(left), `What history proves is committed. The step logged:\n${log}`).toEqual(
        [],
      );
    }

    async function onMain() {
      const event = onPush(github);
      const waiting = botPull();
      const result = await run(event);
      expect(result).toSucceed();
      expectOnlyProofCommitted(event.sha, result);

      if (faultsAt(github.tip()).length === 0) {
        expect(botPull()?.number, "a needless bot's pull request is closed").toBeUndefined();
        expect(github.branches()).not.toContain(botBranch);
        if (waiting) demanded.add('a closing');
      } else if (!botPull()) {
        expect(played, 'only a refusal leaves stale trees unproposed').toContain('closeBot');
        return expect(result.summary).toContain('was closed');
      }
      const delivered = botPull() ? botPull().mergeSha : github.tip();
      people.expectNotesInPlace(delivered);
      expect(keysOf(faultsAt(delivered)), 'what is delivered is fresh').toEqual([]);
      if (result.outputs.changed === 'false') return;
      for (const [path, text] of Object.entries(updatedInClone(event.sha)))
        expect(github.read(delivered, path), 'as in a full clone').toBe(text);
    }

    /** A push during a run cancels the one that waits, so some commits get none. */
    const afterPush = () => (team.chance(0.85) ? onMain() : undefined);

    async function check(pull) {
      if (!pull.mergeSha) return;
      const [base, merge] = [pull.baseSha, pull.mergeSha].map(people.filesOf);
      const { introduced, inherited } = faultsOfPull(base, merge);
      const result = await run(onPull(pull));
      const story = `It introduces [${keysOf(introduced)}], and the step logged:\n${result.log}`;
      if (introduced.length > 0) {
        expect(result.status, `A pull request must fail. ${story}`).toBe(1);
        expect(result).toFailWith(/stale/);
        demanded.add('a failure');
      } else {
        expect(result.status, `A pull request must pass. ${story}`).toBe(0);
        if (inherited.length > 0) demanded.add('a pass on a stale base');
      }

      const isIntroduced = (named) => introduced.some(({ path }) => path === named);
      const foreign = result.errors
        .flatMap(
          ({ message }) => message.match(/(?:added|removed|moved) src\S+(?: to src\S+)?/g) ?? [],
        )
        .filter((change) => !change.match(/src[\w/.]*\w/g).some(isIntroduced));
      expect(foreign, `A pull request hears only of its own. ${story}`).toEqual([]);
    }

    const mend = () => people.commit('main', updatedInClone(github.tip()));

    // Each action returns `false` if it does not apply to the present state.
    const deeds = {
      push: [6, () => (people.change('main'), afterPush())],
      note: [2, () => people.writeNote() && afterPush()],
      plan: [1, () => (people.plan(), afterPush())],
      mend: [1, () => faultsAt(github.tip()).length > 0 && (mend(), afterPush())],
      open: [4, () => theirPulls().length < MOST_OPEN && check(people.propose())],
      amend: [1, (pull = mergeable()) => Boolean(pull) && (people.change(pull.head), check(pull))],
      recheck: [2, (pull = mergeable()) => Boolean(pull) && check(pull)],
      command: [
        2,
        async (pull = mergeable()) => {
          if (!pull) return false;
          expect(await run(onComment(github, pull))).toSucceed();
          expect(keysOf(faultsAt(pull.headSha)), 'the command leaves fresh trees').toEqual([]);
          return people.expectNotesInPlace(pull.headSha);
        },
      ],
      merge: [4, (pull = mergeable()) => Boolean(pull) && (people.merge(pull), afterPush())],
      abandon: [
        2,
        (pull = theirPulls().find(({ mergeSha }) => !mergeSha)) =>
          Boolean(pull) && (pull.state = 'closed'),
      ],
      mergeBot: [
        2,
        (pull = botPull()) => Boolean(pull?.mergeSha) && (people.merge(pull), afterPush()),
      ],
      closeBot: [
        1,
        (pull = botPull()) =>
          Boolean(pull) && ((pull.state = 'closed'), played.push('closeBot'), onMain()),
      ],
      updateBot: [
        2,
        (pull = botPull()) =>
          Boolean(pull?.mergeSha) &&
          !github.store.contains(pull.headSha, pull.baseSha) &&
          github.updateBranch(pull),
      ],
    };
    const weighted = Object.entries(deeds).flatMap(([name, [weight]]) => Array(weight).fill(name));

    // These first steps reach every assertion once, so that even a short run tests them all.
    people.change('main', 'rename');
    await check(people.propose('unrelated', 'prose'));
    await check(people.propose('reuse', 'unrelated'));
    await onMain();
    people.plan();
    await onMain();
    mend();
    await onMain();
    expect(demanded).toEqual(
      new Set(['a pass on a stale base', 'a failure', 'a guess', 'a closing']),
    );
    for (const kind of ['twice', 'twiceByDeleted']) {
      people.merge(people.propose(kind), false);
      await onMain();
    }

    for (let count = 0; count < events;) {
      const name = team.pick(weighted);
      if ((await deeds[name][1]()) === false) continue;
      count++;
      played.push(name);
      people.expectNotesKept(github.tip());
    }

    // New edits, in case the last ones were turned down.
    people.change('main', 'add');
    await onMain();
    if (botPull()) github.merge(botPull());
    expect(await github.run(onPush(github), { mode: 'check' })).toSucceed();
    people.expectNotesInPlace(github.tip());
    if (events >= 200)
      expect(played).toEqual(
        expect.arrayContaining(Object.keys(deeds).filter((name) => rule || !name.endsWith('Bot'))),
      );
  },
);
