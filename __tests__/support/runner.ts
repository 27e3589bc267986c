import { rerunAction, spawnAction } from './action.js';
import { isThorough, manifest } from './environment.js';
import { owner, repo, tokens } from './github/accounts.js';
import { serverUrl } from './github/resources.js';
import { readLog, readOutputs } from './github/workflow-commands.js';
import { cleanEnv, plainFolder } from './repository.js';

const summaryLimit = 1024 * 1024;

/** The runner, not the toolkit, fills in defaults, and sets every declared input. */
function inputVariables(inputs, jobToken) {
  const unknown = Object.keys(inputs).filter((name) => !(name in manifest.inputs));
  if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown.join(', ')}`);
  return Object.fromEntries(
    Object.entries(manifest.inputs).map(([name, { default: fallback = '' }]) => [
      `INPUT_${name.toUpperCase()}`,
      inputs[name] ?? String(fallback).replace('${{ github.token }}', jobToken),
    ]),
  );
}

function eventVariables({ name, ref, sha, payload }) {
  return {
    GITHUB_EVENT_NAME: name,
    GITHUB_SHA: sha,
    GITHUB_REF: ref,
    GITHUB_REF_NAME: ref.replace(/^refs\/\w+\//, ''),
    GITHUB_REF_TYPE: ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    GITHUB_HEAD_REF: payload.pull_request?.head.ref ?? '',
    GITHUB_BASE_REF: payload.pull_request?.base.ref ?? '',
    GITHUB_ACTOR: payload.sender.login,
  };
}

function assertLoopback({ GITHUB_API_URL: api, http_proxy: proxy }) {
  const reached = proxy && new URL(api).hostname.endsWith('.invalid') ? proxy : api;
  if (new URL(reached).hostname !== '127.0.0.1') throw new Error(`${reached} is not on loopback`);
}

/** Runs the built Action as one step of a job. It is asynchronous so that the fake can answer. */
export async function runAction({ event, workspace, ...step }) {
  const { inputs = {}, env = {}, jobToken = tokens.default, shortPauses = !isThorough } = step;
  const temp = plainFolder({ event: JSON.stringify(event.payload), output: '', summary: '' });
  const variables = {
    ...cleanEnv,
    ...inputVariables(inputs, jobToken),
    ...eventVariables(event),
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: step.apiUrl ?? cleanEnv.GITHUB_API_URL,
    GITHUB_SERVER_URL: serverUrl,
    GITHUB_REPOSITORY: `${owner}/${repo}`,
    GITHUB_REPOSITORY_OWNER: owner,
    GITHUB_RUN_ID: '1',
    GITHUB_ACTION_REPOSITORY: 'gardeners/treekeeper',
    GITHUB_ACTION_REF: 'v1',
    GITHUB_WORKFLOW_REF: `${owner}/${repo}/.github/workflows/trees.yml@${event.ref}`,
    GITHUB_WORKSPACE: workspace.root,
    GITHUB_EVENT_PATH: temp.path('event'),
    GITHUB_OUTPUT: temp.path('output'),
    GITHUB_STEP_SUMMARY: temp.path('summary'),
    RUNNER_TEMP: temp.root,
    ...step.variables,
    ...env,
  };
  assertLoopback(variables);

  // A variable may be one that a process reads only once, such as that for a proxy.
  const start = shortPauses && Object.keys(env).length === 0 ? rerunAction : spawnAction;
  const { status, stdout, stderr } = await start({ cwd: workspace.root, env: variables });

  const { commands, text: log } = readLog(`${stdout}\n${stderr}`);
  const outputs = readOutputs(temp.read('output'));
  const undeclared = Object.keys(outputs).filter((name) => !(name in manifest.outputs));
  if (undeclared.length > 0) throw new Error(`action.yml has no output ${undeclared.join(', ')}`);
  if (temp.bytes('summary').length > summaryLimit) throw new Error('The summary is over 1 MiB');

  return {
    status,
    log,
    commands,
    errors: commands.filter(({ name }) => name === 'error'),
    warnings: commands.filter(({ name }) => name === 'warning'),
    notices: commands.filter(({ name }) => name === 'notice'),
    outputs,
    summary: temp.read('summary'),
    workspace,
  };
}
