# A tree goes stale when any file is added or removed, and a hook is never told of a removal.
# pre-commit sets unstaged edits aside, and fails a hook that changes a file, so `update` needs no flag.
- id: treekeeper-update
  name: treekeeper update
  description: Rewrites the stale directory trees in Markdown files.
  entry: treekeeper update
  language: node
  always_run: true
  pass_filenames: false

- id: treekeeper-check
  name: treekeeper check
  description: Fails if a directory tree in a staged Markdown file is stale.
  entry: treekeeper check
  args: [--staged]
  language: node
  always_run: true
  pass_filenames: false
