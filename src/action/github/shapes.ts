import { UserError } from '../../base/problem.js';
import type { Octokit } from './connection.js';

/**
 * An example of a reply, whose values matter only for their types. A key that ends in `?` may be
 * absent or null. So `{ id: 0, 'body?': '' }` accepts `{ id: 7, body: null }`, but not
 * `{ id: '7' }`.
 */
type Shape = string | number | boolean | [Shape] | { [key: string]: Shape };

const ID = { sha: '' };
const COMMIT = { sha: '', parents: [ID], commit: { message: '' } } satisfies Shape;
const COMPARED_COMMIT = { ...COMMIT, commit: { message: '', tree: ID } } satisfies Shape;
const FILE = { filename: '', status: '', 'previous_filename?': '', 'patch?': '' };
const PULL = { number: 0, html_url: '', title: '', 'body?': '' };
const PULL_HEAD = { head: { ref: '', sha: '' }, base: { ref: '', repo: { full_name: '' } } };

/**
 * The fields that the Action reads from each reply, and no others: another server may leave those
 * out. A route is matched by its template, such as `GET /repos/{owner}/{repo}/git/ref/{ref}`. The
 * first two are paginated, so Octokit gives them with their parameters filled in.
 */
const SHAPES: [route: RegExp, usual: Shape, asList?: Shape][] = [
  [/^GET .*\/issues\/\d+\/comments\b/, [{ id: 0, 'body?': '' }]],
  [/^GET .*\/rules\/branches\//, [{ type: '' }]],
  [/^GET \/user$/, { login: '' }],
  [/^GET .*}\/permission$/, { permission: '' }],
  [/^GET .*}\/branches\/{/, { 'protected?': true, 'protection?': {} }],
  [/^GET .*\/git\/ref\/{/, { object: ID }],
  [/^GET .*\/matching-refs\/{/, [{ ref: '', object: ID }]],
  [/^GET .*\/git\/blobs\/{/, { content: '' }],
  [/^GET .*\/git\/trees\/{/, { tree: [{ path: '', mode: '', type: '', sha: '' }] }],
  [/^GET .*\/git\/commits\/{/, { tree: ID, parents: [ID] }],
  [/^GET .*}\/commits$/, [COMMIT]],
  [/^GET .*}\/commits\/{/, { parents: [ID], 'files?': [FILE] }],
  [/^GET .*}\/contents\/{/, { type: '', sha: '', 'content?': '' }, [{ name: '' }]],
  [/^GET .*\/compare\/{/, { merge_base_commit: ID, commits: [COMPARED_COMMIT], 'files?': [FILE] }],
  [/^GET .*}\/pulls$/, [{ ...PULL, head: { ref: '' } }]],
  [/^GET .*}\/pulls\/{\w+}$/, PULL_HEAD],
  [/^POST .*}\/pulls$/, PULL],
  [/^POST .*\/git\/(?:blobs|trees)$/, ID],
  [/^POST .*\/git\/commits$/, { sha: '', author: { name: '', email: '' } }],
];

/**
 * Where `value` differs from `shape`, as paths such as `reply.tree[].sha`. `at` is the path of
 * `value` itself.
 */
function misfits(value: unknown, shape: Shape, at: string): string[] {
  if (value === null || typeof value !== typeof shape) return [at];
  if (Array.isArray(value) !== Array.isArray(shape)) return [at];
  if (Array.isArray(shape))
    return (value as unknown[]).flatMap((item) => misfits(item, shape[0], `${at}[]`));
  return Object.entries(typeof shape === 'object' ? shape : {}).flatMap(([key, inner]) => {
    const name = key.replace('?', '');
    const part = (value as Record<string, unknown>)[name] ?? null;
    return part === null && name !== key ? [] : misfits(part, inner, `${at}.${name}`);
  });
}

/**
 * Checks each reply against `SHAPES`. An unexpected one, such as a proxy's login page, then gives
 * an error that names the request, and not a `TypeError` later on.
 */
export function checkShapes(octokit: Octokit): void {
  octokit.hook.after('request', ({ data }, options) => {
    const [, usual, asList] =
      SHAPES.find(([route]) => route.test(`${options.method} ${options.url}`)) ?? [];
    const shape = Array.isArray(data) ? (asList ?? usual) : usual;
    const [misfit] = shape ? misfits(data, shape, 'reply') : [];
    if (misfit === undefined) return;
    const { pathname } = new URL(octokit.request.endpoint.parse(options).url);
    throw new UserError(
      `The server answered \`${options.method} ${pathname}\` in a shape that treekeeper does not know, at \`${misfit}\`. See whether GITHUB_API_URL and any proxy lead to the API.`,
    );
  });
}
