import type { FileChange } from '../update/plan.js';
import { limits } from '../base/limits.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';

const WORKFLOW_PATH = '.github/workflows/treekeeper.yml';

const WORKFLOW = `name: treekeeper

on:
  push:
    branches: [BRANCH]
  pull_request:

permissions:
  contents: write
  pull-requests: write

concurrency:
  group: treekeeper-\${{ github.ref }}

jobs:
  trees:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/treekeeper@v1
`;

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
