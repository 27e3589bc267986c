import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import type { GitHub } from './connection.js';
import { explaining, ifFound } from './errors.js';

/** A rule of the repository refused a change to a branch. */
export class ProtectedBranch extends UserError {}

/**
 * Whether the rules of a branch allow a direct commit.
 * - `forbidden`: they do not, or one of them is unknown to us.
 * - `uncertain`: only trying would tell.
 */
type Protection = 'forbidden' | 'uncertain';

/** Rule types that never refuse one more commit on top of an existing branch. */
const ALLOW_COMMITS = [
  'creation',
  'deletion',
  'non_fast_forward',
  'required_linear_history',
  'copilot_code_review',
  'branch_name_pattern',
  'tag_name_pattern',
];

/** Rule types that accept some commits and refuse others. */
const DEPEND_ON_THE_COMMIT = [
  'required_signatures',
  'commit_message_pattern',
  'commit_author_email_pattern',
  'committer_email_pattern',
  'file_extension_restriction',
  'max_file_path_length',
  'max_file_size',
];

/** Returns undefined if the branch has no rule that could refuse a commit. */
export async function readProtection(
  { octokit, repository, isBot }: GitHub,
  branch: string,
): Promise<Protection | undefined> {
  const read = async (): Promise<Protection | undefined> => {
    const { data } = await octokit.rest.repos.getBranch({ ...repository, branch });
    if (!data.protected) return undefined;
    // Only an admin may read what a classic rule requires. Some servers leave this field out.
    const classic = data.protection as { enabled?: boolean } | null | undefined;
    if (classic?.enabled ?? !classic) return 'uncertain';
    const rules = await ifFound(
      octokit.paginate(octokit.rest.repos.getBranchRules, { ...repository, branch, per_page: 100 }),
    );
    // GitHub signs the commits of a bot.
    const allowing = isBot ? [...ALLOW_COMMITS, 'required_signatures'] : ALLOW_COMMITS;
    const others = rules?.filter(({ type }) => !allowing.includes(type)) ?? [];
    if (others.length === 0) return undefined;
    return others.every(({ type }) => DEPEND_ON_THE_COMMIT.includes(type))
      ? 'uncertain'
      : 'forbidden';
  };
  return explaining(`read the rules of ${quoted(branch)}`, 'contents: read', read());
}
