import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import type { GitHub, Octokit, RepositoryName } from './connection.js';
import { headerOf, statusOf } from './errors.js';
import { checkShapes } from './shapes.js';

type Plugin = NonNullable<Parameters<typeof getOctokit>[2]>;

const MOST_RETRIES = 3;
const LONGEST_WAIT_SECONDS = 300;

/**
 * The throttling plugin recognises a secondary rate limit only by the words "secondary rate", which
 * GitHub may change. This adds those words to any reply whose status and headers show such a limit.
 */
const recogniseLimits: Plugin = (octokit) => {
  octokit.hook.error('request', (error) => {
    const asksToWait =
      headerOf(error, 'retry-after') !== undefined && [403, 429].includes(statusOf(error));
    const isUnexplained =
      statusOf(error) === 429 && headerOf(error, 'x-ratelimit-remaining') !== '0';
    if ((asksToWait || isUnexplained) && !error.message.includes('secondary rate'))
      error.message += ' (secondary rate limit)';
    throw error;
  });
};

/** A tree, blob or commit never changes, so plans that read the same one share a request. */
function rememberObjects(octokit: Octokit): void {
  const replies = new Map<string, Awaited<ReturnType<Octokit['request']>>>();
  octokit.hook.wrap('request', async (request, options) => {
    if (!/\/git\/(?:trees|blobs|commits)\/\{/.test(options.url)) return request(options);
    const { url } = octokit.request.endpoint.parse(options);
    const reply = replies.get(url) ?? (await request(options));
    replies.set(url, reply);
    return reply;
  });
}

export function connect(
  token: string,
  repository: RepositoryName,
  log: (message: string) => void,
): GitHub {
  const onLimit = (
    seconds: number,
    _options: unknown,
    _octokit: unknown,
    retries: number,
  ): boolean => {
    const waits = retries < MOST_RETRIES && seconds <= LONGEST_WAIT_SECONDS;
    if (waits) log(`GitHub's rate limit asks for a pause of ${seconds} s.`);
    return waits;
  };
  const octokit = getOctokit(
    token,
    {
      userAgent: 'treekeeper',
      throttle: { onRateLimit: onLimit, onSecondaryRateLimit: onLimit },
      retry: {
        retries: MOST_RETRIES,
        doNotRetry: [400, 401, 403, 404, 405, 409, 410, 422, 429, 451],
      },
    },
    recogniseLimits,
    throttling,
    retry,
  );
  checkShapes(octokit);
  let remaining = Infinity;
  octokit.hook.after('request', ({ headers }) => {
    remaining = Number(headers['x-ratelimit-remaining'] ?? Infinity);
  });
  rememberObjects(octokit);
  return { octokit, repository, isBot: token.startsWith('ghs_'), remaining: () => remaining };
}
