import { limits } from '../base/limits.js';
import { foldersUpFrom } from '../base/paths.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import type { FileChange } from '../update/plan.js';
import { giteaWorkflow, githubWorkflow, GITLAB_JOB } from './ci-templates.js';
import type { ForgeName } from './forge.js';

/** How `init` would get treekeeper into a repository's CI. */
export interface CiSetup {
  forge: ForgeName;
  /** The workflow file to add. */
  workflow?: FileChange;
  /** A job for the user to paste, on GitLab, where all jobs share one file. */
  job?: string;
}

/** The folders in which each forge looks for workflows. It reads only the first one that exists. */
const WORKFLOW_FOLDERS = {
  github: ['.github/workflows'],
  gitea: ['.gitea/workflows', '.github/workflows'],
  forgejo: ['.forgejo/workflows', '.gitea/workflows', '.github/workflows'],
} as const;

/** Matches `uses: acme/treekeeper@v1` and `npx treekeeper check`, unless they are commented out. */
const RUNS_TREEKEEPER =
  /^[^#\n]*(?:uses:.*\btreekeeper|\btreekeeper(?:[#@]\S+)? (?:check|update))/im;

function textOf(documents: Source, entry: Entry | undefined): string {
  return entry?.kind === 'file'
    ? (documents.read(entry, limits.configBytes)?.toString() ?? '')
    : '';
}

/** The CI files, of any forge, that run treekeeper already. */
export function ciFilesWithTreekeeper(documents: Source): { path: string; text: string }[] {
  const workflows = WORKFLOW_FOLDERS.forgejo.flatMap((folder) => entriesIn(documents, folder));
  return [...workflows, findEntry(documents, '.gitlab-ci.yml')].flatMap((entry) => {
    const text = textOf(documents, entry);
    return entry && RUNS_TREEKEEPER.test(text) ? { path: entry.path, text } : [];
  });
}

/** Undefined if the CI runs treekeeper already, or another file is in the workflow's place. */
export function ciSetupFor(
  forge: ForgeName,
  documents: Source,
  branch: string,
): CiSetup | undefined {
  if (ciFilesWithTreekeeper(documents).length > 0) return undefined;
  if (forge === 'other') return { forge };
  if (forge === 'gitlab') return { forge, job: GITLAB_JOB };

  // A new `.gitea/workflows` would turn off the workflows in `.github/workflows`.
  const folders = WORKFLOW_FOLDERS[forge];
  const folder = folders.find((path) => findEntry(documents, path)) ?? folders[0];
  const path = `${folder}/treekeeper.yml`;
  const isBlocked = foldersUpFrom(folder).some(
    (above) => (findEntry(documents, above)?.kind ?? 'folder') !== 'folder',
  );
  if (isBlocked || findEntry(documents, path)) return undefined;
  const text = forge === 'github' ? githubWorkflow(branch) : giteaWorkflow(branch, forge);
  return { forge, workflow: { path, after: Buffer.from(text) } };
}
