// Fetches the event's commit from the bare repository at CHECKOUT_REMOTE.
import { execFileSync } from 'node:child_process';

const { env } = process;
const { 'INPUT_FETCH-DEPTH': depth, 'INPUT_PERSIST-CREDENTIALS': persists, ...others } = env;
const unknown = Object.keys(others).filter((name) => name.startsWith('INPUT_'));
if (unknown.length > 0) throw new Error(`This stand-in does not know ${unknown.join(', ')}`);

const git = (...args) => execFileSync('git', args, { cwd: env.GITHUB_WORKSPACE });
const branch = /^refs\/heads\/(.+)/.exec(env.GITHUB_REF)?.[1];
const target = `refs/remotes/${branch ? `origin/${branch}` : env.GITHUB_REF.slice('refs/'.length)}`;
const fetch = (...args) => git('fetch', '--quiet', '--no-tags', 'origin', ...args);

git('init', '--quiet');
git('remote', 'add', 'origin', env.CHECKOUT_REMOTE);
if (depth === '0') fetch();
fetch(...(depth === '0' ? [] : [`--depth=${depth}`]), `+${env.GITHUB_SHA}:${target}`);
git('checkout', '--quiet', ...(branch ? ['-B', branch] : []), target);
// A remote that is not there refuses git as surely as one that wants a password.
if (persists === 'false') git('remote', 'set-url', 'origin', '.git/unreachable');
