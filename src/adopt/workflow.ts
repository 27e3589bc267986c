import { type FileChange, planEdits } from '../update/plan.js';
import { tagsFromStrings } from '../options/tags.js';
import { limits } from '../base/limits.js';
import { VERSION } from '../base/version.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Entry, Repository, Source } from '../repository/source.js';

const WORKFLOW_PATH = '.github/workflows/treekeeper.yml';

/** The release workflow keeps this tag on the newest release of the major version. */
const MAJOR_TAG = `v${parseInt(VERSION)}`;

const WORKFLOW = `name: treekeeper

on:
  push:
    branches: [BRANCH]
  pull_request:
  merge_group:
  issue_comment:
    types: [created]

permissions: {}

concurrency:
  group: \${{ github.workflow }}-\${{ github.event.comment.id || github.ref }}

jobs:
  check:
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
        with:
          mentions: true

  update:
    if: >-
      github.event_name == 'push' ||
      (github.event.issue.pull_request && startsWith(github.event.comment.body, '/tree update'))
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
        with:
          mentions: true
`;

export const WORKFLOW_ADVICE =
  'On a protected branch, and for an edit that is a guess, the workflow opens a pull request. For that, turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General.';

/** The workflow to add; nothing if one already runs treekeeper, or something stands in its place. */
export function workflowToAdd(documents: Source, raw: string): FileChange | undefined {
  const present = entriesIn(documents, '.github/workflows');
  const runsUs = (entry: Entry): boolean =>
    entry.kind === 'file' &&
    /^[^#\n]*(?:uses:.*\btreekeeper|\btreekeeper (?:check|update))/im.test(
      documents.read(entry, limits.configBytes)?.toString() ?? '',
    );
  const isBlocked = ['.github', '.github/workflows'].some(
    (path) => (findEntry(documents, path)?.kind ?? 'folder') !== 'folder',
  );
  if (isBlocked || findEntry(documents, WORKFLOW_PATH) || present.some(runsUs)) return undefined;
  const name = /^[a-z][\w./-]*$/i.test(raw) ? raw : JSON.stringify(raw);
  return { path: WORKFLOW_PATH, after: Buffer.from(WORKFLOW.replace('BRANCH', () => name)) };
}

/** How many renamed paths the workflow's first run will mend. Nothing if the clone lacks history. */
export function pathsToMend(repository: Repository): number | undefined {
  if (repository.hasWholeHistory?.() !== true) return undefined;
  const everyPage = { patterns: [], from: '', within: '' };
  const { edits } = planEdits(repository, everyPage, tagsFromStrings(['--mentions'], []));
  return edits.flatMap(({ blocks }) => blocks).filter(({ mention }) => mention).length;
}
