import { padded } from './description.js';

export const owner = 'acme';
export const repo = 'demo';
export const actionsBot = 'github-actions[bot]';

export const tokens = {
  default: 'ghs_fakeDefaultToken',
  readOnly: 'ghs_fakeReadOnlyToken',
  contentsOnly: 'ghs_fakeContentsOnlyToken',
  app: 'ghs_fakeAppToken',
  personal: 'ghp_fakePersonalToken',
};

const everything = ['contents', 'pull-requests'];

/** Who each token acts as, and what it may write. */
export const callers = new Map([
  [tokens.default, { login: actionsBot, writes: everything }],
  [tokens.readOnly, { login: actionsBot, writes: [] }],
  [tokens.contentsOnly, { login: actionsBot, writes: ['contents'] }],
  [tokens.app, { login: 'gardener[bot]', writes: everything }],
  [tokens.personal, { login: 'maintainer', writes: [...everything, 'workflows'] }],
]);

const ids = new Map([[actionsBot, 41898282]]);

export const isBot = (login) => login.endsWith('[bot]');

export function userNamed(login) {
  if (!ids.has(login)) ids.set(login, ids.size);
  return padded('simple-user', { login, id: ids.get(login), type: isBot(login) ? 'Bot' : 'User' });
}

export function signatureOf(login) {
  return { name: login, email: `${userNamed(login).id}+${login}@users.noreply.github.com` };
}
