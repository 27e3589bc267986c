name: treekeeper
description: Keeps the directory trees in your Markdown true, and your notes in them.
branding:
  icon: folder
  color: green

inputs:
  mode:
    description: '`auto`, `check`, `write`, `commit` or `pr`. Default: `auto`.'
  files:
    description: 'Paths or globs, one a line or separated by commas; `!` excludes. Default: every Markdown file.'
  mentions:
    description: 'Whether paths in links, code and prose are checked too. `strict` edits only what history proves, and fails a check for a path that is proven broken. `true` also edits on a guess, and only warns of a broken path. Default: what `.treeignore` says, else `false`.'
  token:
    description: "The token for every request to GitHub. Default: the job's `GITHUB_TOKEN`."
    default: ${{ github.token }}
  working-directory:
    description: 'The folder to scan, and the one `files` starts from. Default: the workspace.'
  fail-on:
    description: 'What fails a check: `introduced`, `stale` or `never`. Default: `introduced` for `auto` on a pull request or in a merge queue, else `stale`.'
  comment:
    description: 'Whether a pull request that leaves the docs stale or broken gets a comment. Default: `true`.'
  commit-message:
    description: 'The message of the commit. Default: `docs: update directory trees`, or `docs: update paths` if no tree changes.'
  signoff:
    description: 'Whether the commit gets a `Signed-off-by` line for its author. Default: `false`.'
  base:
    description: "The branch to commit to, or to open the bot's pull request against. Default: the run's branch."
  branch:
    description: "The branch of the bot's pull request. Default: `treekeeper/BASE`."
  title:
    description: "The title of the bot's pull request. Default: the commit message's first line."
  labels:
    description: "Labels for the bot's pull request, one a line or separated by commas."
  assignees:
    description: "Logins to assign the bot's pull request to, one a line or separated by commas."
  reviewers:
    description: "Logins or `org/team` names to review the bot's pull request, one a line or separated by commas."
  draft:
    description: 'Whether the bot opens its pull request as a draft. Default: `false`.'

outputs:
  changed:
    description: '`true` when a tree or a path was stale, else `false`.'
  files:
    description: The files with a stale tree or path, as a JSON array of paths from the repository root.
  commit:
    description: The id of the commit that this run made, if it made one.
  pull-request-number:
    description: The number of the bot's pull request, if one is open.
  pull-request-url:
    description: The address of the bot's pull request, if one is open.

runs:
  using: node24
  main: dist/action/index.js
