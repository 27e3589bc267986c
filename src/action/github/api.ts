// All requests to GitHub are exported from here. The Action imports this file lazily, so a run that
// makes no request does not load Octokit.
export * from './branches.js';
export * from './client.js';
export * from './comments.js';
export * from './commits.js';
export type * from './connection.js';
export { failedWith } from './errors.js';
export * from './history.js';
export * from './protection.js';
export * from './pulls.js';
export * from './read.js';
