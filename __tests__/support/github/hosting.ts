import { test as base } from 'vitest';
import { runAction } from '../runner.js';
import { checkout } from './checkouts.js';
import './matchers.js';
import { startGitHub } from './server.js';

async function host(files, options) {
  const github = await startGitHub(files, options);

  /** Runs the Action for `event`, after a plain checkout unless a `workspace` is given. */
  async function run(event, inputs = {}, { workspace = checkout(github, event), ...step } = {}) {
    const earlier = github.requests.length;
    const result = await runAction({ apiUrl: github.apiUrl, event, inputs, workspace, ...step });
    const requests = github.requests.slice(earlier);
    return {
      ...result,
      requests,
      writes: requests.filter(({ method }) => method !== 'GET'),
      calls: (operation) => requests.filter((request) => request.operation === operation),
    };
  }
  return { ...github, run };
}

/** Gives a test `host(files)`: a fake GitHub of its own, whose violations fail that test. */
export const test = base.extend({
  host: ({ onTestFinished }, use) =>
    use(async (files, options) => {
      const github = await host(files, options);
      onTestFinished(github.close);
      return github;
    }),
});
