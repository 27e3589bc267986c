import type { getOctokit } from '@actions/github';

export type Octokit = ReturnType<typeof getOctokit>;

export interface RepositoryName {
  owner: string;
  repo: string;
}

/** A client for the API, with the repository that it is about. */
export interface GitHub {
  octokit: Octokit;
  repository: RepositoryName;
  /** The token starts with `ghs_`, so it belongs to an App or a job, and not to a person. */
  isBot: boolean;
  /** How many requests the rate limit still allows, as of the last reply. */
  remaining(): number;
}
