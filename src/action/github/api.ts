// The one door to GitHub. The Action imports it lazily, so a run that makes no request loads no client.
export * from './branches.js';
export * from './client.js';
export * from './comments.js';
export * from './commits.js';
export * from './history.js';
export * from './pulls.js';
export * from './read.js';
