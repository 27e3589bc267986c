import type { Edit } from '../../update/plan.js';
import { commitMessage, subjectFor } from './commit-message.js';
import type { NewCommit } from '../github/api.js';
import type { Job } from '../job/job.js';

const ACTIONS_BOT: NewCommit['author'] = {
  name: 'github-actions[bot]',
  email: '41898282+github-actions[bot]@users.noreply.github.com',
};

interface Draft {
  parent: string;
  tree: string;
  edits: readonly Edit[];
  trailers?: readonly string[];
}

/** Writes a commit, which nobody sees until a branch points to it. */
export async function newCommit(
  job: Job,
  { parent, tree, edits, trailers = [] }: Draft,
): Promise<NewCommit> {
  const { api, github } = await job.connect();
  const { signoff } = job.inputs;
  const subject = subjectFor(job.inputs, edits);
  const createAs = ({ name, email }: NewCommit['author']): Promise<NewCommit> => {
    const signature = signoff ? [`Signed-off-by: ${name} <${email}>`] : [];
    const message = commitMessage(subject, edits, [...trailers, ...signature]);
    return api.createCommit(github, parent, tree, message);
  };
  // A sign-off must name the author. With an App's token we learn who that is only from the first
  // commit, so we then make a second one with the right name.
  const created = await createAs(ACTIONS_BOT);
  return signoff && created.author.email !== ACTIONS_BOT.email ? createAs(created.author) : created;
}

/** Whether the job's own `GITHUB_TOKEN` made the commit, not that of a person or another App. */
export function isByJobToken({ author: { name } }: NewCommit, { inputs }: Job): boolean {
  const isAnotherApp = name.endsWith('[bot]') && name !== ACTIONS_BOT.name;
  // These are the prefixes of personal access tokens and of OAuth tokens.
  const isPerson = /^(?:ghp_|github_pat_|gho_|ghu_)/.test(inputs.token);
  return !isAnotherApp && !isPerson;
}
