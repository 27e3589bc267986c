# A tree goes stale when any file is added or removed, and pre-commit never passes a deleted file
# to a hook, so both hooks always run. pre-commit stashes unstaged edits and fails a hook that
# changes a file, so `update` needs no flag.
- id: treekeeper-update
  name: treekeeper update
  description: Rewrites the stale directory trees and paths in Markdown files.
  entry: treekeeper update
  language: node
  always_run: true
  pass_filenames: false

# `--base HEAD` is left to the user's `args`. In CI, where nothing is staged, it would pass every time.
- id: treekeeper-check
  name: treekeeper check
  description: Fails if a directory tree or a path in a staged Markdown file is stale.
  entry: treekeeper check
  args: [--staged]
  language: node
  always_run: true
  pass_filenames: false
