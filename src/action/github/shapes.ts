import { UserError } from '../../base/problem.js';
import type { Octokit } from './client.js';

/** A sample of a reply, of which only the types count. A key that ends in `?` may be absent or null. */
type Shape = string | number | boolean | [Shape] | { [key: string]: Shape };

const ID = { sha: '' };
const REF = { ref: '', object: ID };
const COMMIT = { sha: '', parents: [ID], commit: { message: '', tree: ID } } satisfies Shape;
const FILE = { filename: '', status: '', 'previous_filename?': '', 'patch?': '' };
const PULL = { number: 0, html_url: '', title: '', 'body?': '', head: { ref: '', sha: '' } };

/** What is read of each reply. The first two are paged, and so come as addresses rather than templates. */
const SHAPES: [route: RegExp, usual: Shape, asList?: Shape][] = [
  [/^GET .*\/issues\/\d+\/comments\b/, [{ id: 0, 'body?': '' }]],
  [/^GET .*\/rules\/branches\//, [{ type: '' }]],
  [/^GET \/user$/, { login: '' }],
  [/^GET .*}\/permission$/, { permission: '' }],
  [/^GET .*}\/branches\/{/, { protected: true, protection: {} }],
  [/^GET .*\/git\/ref\/{/, REF],
  [/^GET .*\/matching-refs\/{/, [REF]],
  [/^GET .*\/git\/blobs\/{/, { content: '' }],
  [/^GET .*\/git\/trees\/{/, { tree: [{ path: '', mode: '', type: '', sha: '' }] }],
  [/^GET .*\/git\/commits\/{/, { tree: ID, parents: [ID] }],
  [/^GET .*}\/commits$/, [COMMIT]],
  [/^GET .*}\/commits\/{/, { parents: [ID], 'files?': [FILE] }],
  [/^GET .*}\/contents\/{/, { type: '', sha: '', 'content?': '' }, [{ name: '' }]],
  [/^GET .*\/compare\/{/, { merge_base_commit: ID, commits: [COMMIT], 'files?': [FILE] }],
  [/^GET .*}\/pulls$/, [PULL]],
  [/^GET .*}\/pulls\/{\w+}$/, { ...PULL, base: { ref: '', repo: { full_name: '' } } }],
  [/^POST .*}\/pulls$/, PULL],
  [/^POST .*\/git\/(?:blobs|trees)$/, ID],
  [/^POST .*\/git\/commits$/, { sha: '', author: { name: '', email: '' } }],
];

/** The parts of `value` that do not fit, as paths from `at`. */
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

/** Makes a reply that is not as GitHub describes it an error that names its request. */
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
