import { callers, owner, repo } from './accounts.js';
import { notFound, refusal } from './replies.js';
import { commentRoutes } from './routes/comments.js';
import { historyRoutes } from './routes/history.js';
import { objectRoutes } from './routes/objects.js';
import { peopleRoutes } from './routes/people.js';
import { pullRoutes } from './routes/pulls.js';
import { refRoutes } from './routes/refs.js';

/** Handlers, by the ids that GitHub's OpenAPI description gives its operations. */
export const routes = {
  ...refRoutes,
  ...objectRoutes,
  ...historyRoutes,
  ...pullRoutes,
  ...commentRoutes,
  ...peopleRoutes,
};

/** Applies the checks that every endpoint shares, then the endpoint. */
export function answer(state, request) {
  const { operation, method, params } = request;
  const caller = callers.get(request.token);
  if (!caller) return refusal(401, 'Bad credentials');
  if (state.rateLimit.remaining === 0) return refusal(403, 'API rate limit exceeded');
  state.rateLimit.remaining -= 1;

  if (params.owner && (params.owner !== owner || params.repo !== repo)) return notFound();
  if (method !== 'GET') {
    const scope = operation.startsWith('git/') ? 'contents' : 'pull-requests';
    if (scope === 'contents' && !state.settings.gitDataWrites) {
      return operation === 'git/create-tree' ? notFound() : refusal(405, 'Method Not Allowed');
    }
    const writesWorkflows =
      operation === 'git/create-tree' &&
      request.body.tree.some(({ path }) => path?.startsWith('.github/workflows/'));
    if (
      !caller.writes.includes(scope) ||
      (writesWorkflows && !caller.writes.includes('workflows'))
    ) {
      return refusal(403, 'Resource not accessible by integration');
    }
  }
  return routes[operation](state, { ...request, login: caller.login });
}

export function rateLimitHeaders({ remaining, reset }) {
  return {
    'x-ratelimit-limit': 1000,
    'x-ratelimit-remaining': remaining,
    'x-ratelimit-used': 1000 - remaining,
    'x-ratelimit-reset': reset,
    'x-ratelimit-resource': 'core',
  };
}
