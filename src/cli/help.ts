import { optionHelp } from '../options/help.js';

const TAGS = `Tags are the options of a tree. They also work in markers and in .treeignore.
--no-NAME turns one off.`;
const FILES = `A FILE is a path, a folder or a glob, and !GLOB excludes. Without one, every
Markdown file that is tracked or not ignored is scanned, except in node_modules.`;
const DRY_RUN_FLAG = '  --dry-run                Print the diff and write nothing.';
const SHARED_FLAGS = `  --json                   Print the result as JSON.
  --verbose                List the lines and links that were not checked,
                           and why.`;

export const OVERVIEW = `treekeeper keeps the directory trees in your Markdown true.

Usage:
  treekeeper init [FILE[:LINE]…]      Adopt hand-drawn trees, add the workflow.
  treekeeper update [FILE…] [TAG…]    Rewrite the trees that are out of date.
  treekeeper check [FILE…] [TAG…]     Fail if a tree is out of date (stale).
  treekeeper print [DIR] [TAG…]       Print the trees of a folder.
  treekeeper tree [FLAG…] [DIR…]      List folders as tree(1) does.
  treekeeper COMMAND --help           Show the flags of a command.
  treekeeper --version

To get a tree, put this on a line of its own in a Markdown file, and run update:

  <!-- tree ./src --level=2 -->

A mention is a path in a link or in prose. With --mentions=strict, update also
rewrites renamed mentions, and check fails on one that a commit broke.
Tags, such as --level=2, are the options of a tree.
\`treekeeper update --help\` lists them.

Exit codes: 0 fine, 1 stale or broken (check), 2 error.`;

/**
 * Added to the help that a lone `-h` prints, because `-h` is also the tag for human-readable sizes.
 */
export const SHORT_HELP_NOTE =
  'Typed alone, -h shows this help. For sizes in a tree, write --human.';

export const COMMAND_HELP = {
  update: [
    'Usage: treekeeper update [FILE…] [TAG…]',
    `Rewrites the stale trees, and says what changed.\n${FILES}`,
    `${DRY_RUN_FLAG}\n${SHARED_FLAGS}`,
    TAGS,
    optionHelp(['all', 'docs']),
  ],
  check: [
    'Usage: treekeeper check [FILE…] [TAG…]',
    `Writes nothing. Prints a diff and exits with 1 if a tree or a mention is stale,\nor if a mention is broken under --mentions=strict.\n${FILES}`,
    `  --staged                 Read Markdown and .treeignore from git's index,
                           as a commit hook should.
  --base REF               Fail only for what changed since the merge base
                           with REF, such as origin/main or HEAD.
  --code-quality FILE      Also write GitLab's Code Quality report to FILE.\n${SHARED_FLAGS}`,
    TAGS,
    optionHelp(['all', 'docs']),
  ],
  print: [
    'Usage: treekeeper print [DIR] [--profile NAME] [TAG…]',
    'Prints the tree of a folder, and then one tree for each profile in .treeignore.',
    '  --profile NAME           Print only this profile.',
    `${TAGS}\nThose that differ between machines, such as -D, need --source=disk.`,
    optionHelp(['all', 'docs', 'disk']),
  ],
  init: [
    'Usage: treekeeper init [FILE[:LINE]…]',
    `Sets up a repository. It puts markers around the layouts (hand-written trees,
lists and tables of paths) in your READMEs, or adds a tree if there is none.
It turns on the checking of links and paths, and adds a CI workflow for your
git host. At a terminal it asks first.
${FILES}
FILE:LINE adopts the layout at that line, even if init has doubts about it.`,
    `  --yes                    Ask nothing, and accept the default choices.
  --no-tree                Add no tree, even if no page shows a layout.
  --no-workflow            Add no workflow, and print no job for GitLab.
  --no-mentions            Do not put --mentions=strict into .treeignore.
${DRY_RUN_FLAG}
  --json                   Print the result as JSON, and ask nothing.
  --verbose                Print the whole report, however long.`,
  ],
};
