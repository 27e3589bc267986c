import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { answer, rateLimitHeaders, routes } from './api.js';
import { replyViolations, requestViolations } from './contract.js';
import { operationsNamed } from './description.js';
import { noReply, notFound, refusal } from './replies.js';
import { createState } from './state.js';

const operations = operationsNamed(Object.keys(routes));

async function readRequest(incoming, prefix) {
  const { method, headers } = incoming;
  const url = new URL(incoming.url, `http://${headers.host}`);
  const path = url.pathname.startsWith(prefix) ? url.pathname.slice(prefix.length) : '';
  const described = operations.find((one) => one.method === method && one.pattern.test(path));
  const captures = Object.entries(described?.pattern.exec(path).groups ?? {});
  const payload = await text(incoming);
  const request = {
    operation: described?.operationId,
    method,
    url: url.href,
    params: Object.fromEntries(captures.map(([name, raw]) => [name, decodeURIComponent(raw)])),
    query: Object.fromEntries(url.searchParams),
    body: payload ? JSON.parse(payload) : undefined,
    token: headers.authorization?.replace(/^(token|bearer) /i, ''),
  };
  return { described, request };
}

/**
 * Serves a repository that holds `files` on loopback. Whatever departs from GitHub's OpenAPI
 * description, in a request or in a reply, is kept in `violations` and makes `close` throw.
 */
export async function startGitHub(files, { prefix = '' } = {}) {
  const state = createState(files);
  const requests = [];
  const violations = [];
  const hooks = [];

  function runHook(when, request) {
    const hook = hooks.find(
      (one) => one.when === when && one.operation === request.operation && one.times > 0,
    );
    if (!hook) return undefined;
    hook.times -= 1;
    return hook.act(request);
  }

  async function replyTo(incoming) {
    const { described, request } = await readRequest(incoming, prefix);
    const report = (faults) =>
      violations.push(...faults.map((fault) => `${request.method} ${request.url}: ${fault}`));
    requests.push(request);

    const faults = described ? requestViolations(described, request) : ['no such route here'];
    report(faults);
    if (faults.length > 0) return described ? refusal(422, 'Invalid request.') : notFound();

    const usual = runHook('before', request) ?? answer(state, request);
    const reply = runHook('after', request) ?? usual;
    request.status = reply.status;
    if (reply !== noReply && !reply.isMisshapen) report(replyViolations(described, reply));
    return reply;
  }

  // Tests block the event loop while git runs, and an idle timeout would then cut a live request.
  const server = createServer({ keepAliveTimeout: 0 }, async (incoming, outgoing) => {
    const reply = await replyTo(incoming).catch((error) => {
      violations.push(`${incoming.method} ${incoming.url}: ${error.stack}`);
      return refusal(400, 'The fake failed.');
    });
    if (reply === noReply) return incoming.socket.destroy();
    outgoing.writeHead(reply.status, {
      'content-type': 'application/json; charset=utf-8',
      ...rateLimitHeaders(state.rateLimit),
      ...reply.headers,
    });
    outgoing.end(JSON.stringify(reply.body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  return {
    ...state,
    port,
    apiUrl: `http://127.0.0.1:${port}${prefix}`,
    requests,
    violations,

    /** Runs `act` ahead of the operation. A reply that it returns is sent, and nothing is done. */
    before(operation, act, times = 1) {
      hooks.push({ when: 'before', operation, act, times });
    },

    /** Runs `act` once the operation has taken effect. A reply that it returns is sent instead. */
    after(operation, act, times = 1) {
      hooks.push({ when: 'after', operation, act, times });
    },

    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
      if (violations.length > 0) throw new Error(`Not GitHub's API:\n${violations.join('\n')}`);
    },
  };
}
