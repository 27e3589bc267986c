import type { FileChange } from '../edits/plan.js';
import { limits } from '../limits.js';
import { entriesIn, findEntry, resolveInside } from '../source/lookup.js';
import type { Repository } from '../source/repository.js';
import type { Entry, Source } from '../source/source.js';
import { lineBreakAt } from '../text/lines.js';
import { attempt } from '../user-error.js';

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
export function workflowToAdd(documents: Source, branch: string): FileChange | undefined {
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
  const name = /^[a-z][\w./-]*$/i.test(branch) ? branch : JSON.stringify(branch);
  return { path: WORKFLOW_PATH, after: Buffer.from(WORKFLOW.replace('BRANCH', () => name)) };
}

/** The README that GitHub shows on the front page, if it is Markdown. */
export function findReadme(documents: Source): Entry | undefined {
  for (const folder of ['.github', '', 'docs']) {
    const readme = entriesIn(documents, folder).find(({ name }) =>
      /^readme\.(?:md|markdown|mdx)$/i.test(name),
    );
    const real = readme && attempt([], undefined, () => resolveInside(documents, '', readme.path));
    if (real?.kind === 'file') return real;
  }
  return undefined;
}

/** `text` with a last section that asks for a tree. */
export function withTreeSection(text: string, opener: string): string {
  const lineBreak = lineBreakAt(text, 0);
  const endsInBreak = /[\r\n]$/.test(text);
  const space =
    text === '' ? '' : lineBreak.repeat(/\n\r?\n$/.test(text) ? 0 : endsInBreak ? 1 : 2);
  return (
    text +
    space +
    ['## Layout', '', opener].join(lineBreak) +
    (endsInBreak || text === '' ? lineBreak : '')
  );
}

/** The repository as it will be with a new file at its root, so that a new README lists itself. */
export function withNewFile(repository: Repository, name: string): Repository {
  return {
    ...repository,
    treeSource(options) {
      const { source, origin } = repository.treeSource(options);
      const top: Entry[] = [...(source.list('') ?? []), { name, path: name, kind: 'file' }];
      return {
        origin,
        source: { ...source, list: (folder) => (folder === '' ? top : source.list(folder)) },
      };
    },
  };
}
