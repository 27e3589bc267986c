import { VERSION } from '../base/version.js';

// None of these sets `mentions`. That is left to `.treeignore`, so that CI, the commit hook and
// the terminal give the same verdict.

/** The release workflow keeps this tag on the newest release of the major version. */
const MAJOR_TAG = `v${parseInt(VERSION)}`;

/** A branch name as a YAML string: `main` as it is, but `2.0` in quotes. */
function yamlString(name: string): string {
  return /^[a-z][\w./-]*$/i.test(name) ? name : JSON.stringify(name);
}

export function githubWorkflow(branch: string): string {
  return `name: treekeeper

on:
  push:
    branches: [${yamlString(branch)}]
  pull_request:
  merge_group:
  issue_comment:
    types: [created]

permissions: {}

concurrency:
  group: \${{ github.workflow }}-\${{ github.event.comment.id || github.ref }}

jobs:
  treekeeper-check:
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: OWNER/treekeeper@${MAJOR_TAG}

  treekeeper-update:
    if: >-
      github.event_name == 'push' ||
      (github.event.issue.pull_request && startsWith(github.event.comment.body, '/tree '))
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: OWNER/treekeeper@${MAJOR_TAG}
`;
}

/**
 * This one only checks. The job's token cannot open a pull request on these forges, so a guessed
 * edit could only be pushed without review.
 */
export function giteaWorkflow(branch: string, forge: 'gitea' | 'forgejo'): string {
  // Forgejo looks for an action on data.forgejo.org unless it is given a full address.
  const host = forge === 'forgejo' ? 'https://github.com/' : '';
  return `name: treekeeper

on:
  push:
    branches: [${yamlString(branch)}]
  pull_request:

permissions:
  contents: read
  pull-requests: write

jobs:
  treekeeper-check:
    runs-on: ${forge === 'forgejo' ? 'docker' : 'ubuntu-latest'}
    steps:
      - uses: ${host}actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: ${host}OWNER/treekeeper@${MAJOR_TAG}
        with:
          fail-on: introduced
`;
}

/**
 * A merge request fails for what it broke, and a push to the default branch only warns.
 * `CI_COMMIT_BEFORE_SHA` is all zeros where there is no earlier commit, as in a manual run.
 */
export const GITLAB_JOB = `treekeeper:
  image: node:24
  variables: { GIT_DEPTH: '0', npm_config_allow_git: all }
  rules:
    - if: $CI_MERGE_REQUEST_DIFF_BASE_SHA
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH && $CI_COMMIT_BEFORE_SHA !~ /^0+$/
      allow_failure: true
  script:
    - npx --yes github:OWNER/treekeeper#${MAJOR_TAG} check
      --base "\${CI_MERGE_REQUEST_DIFF_BASE_SHA:-$CI_COMMIT_BEFORE_SHA}"
      --code-quality=gl-code-quality-report.json
  artifacts:
    when: always
    reports: { codequality: gl-code-quality-report.json }`;
