import { optionHelp } from '../options/help.js';

const TAGS = `Tags are the options of a tree. They also work in markers and in .treeignore.
--no-NAME turns one off again.`;
const FILES = `A FILE is a path, a folder or a glob, and !GLOB excludes. Without one, every
Markdown file that is tracked or not ignored is scanned, but for node_modules.`;
const DRY_RUN_FLAG = '  --dry-run                Print the diff and write nothing.';
const SHARED_FLAGS = `  --json                   Print the result as JSON.
  --verbose                List the lines of curated trees that were not
                           checked, and why.`;

export const OVERVIEW = `treekeeper keeps the directory trees in your Markdown true.

Usage:
  treekeeper init [FILE[:LINE]…]      Adopt hand-drawn trees, add the workflow.
  treekeeper update [FILE…] [TAG…]    Rewrite the stale trees.
  treekeeper check [FILE…] [TAG…]     Fail if a tree is stale.
  treekeeper print [DIR] [TAG…]       Print the trees of a folder.
  treekeeper tree [FLAG…] [DIR…]      Stand in for tree(1).
  treekeeper COMMAND --help           Show the flags of a command.
  treekeeper --version

To get a tree, put this on a line of its own in a Markdown file, and run update:

  <!-- tree ./src --level=2 -->

With --mentions, update and check also follow renames into links and prose.
Tags, such as --level=2, are the options of a tree.
\`treekeeper update --help\` lists them.

Exit codes: 0 fine, 1 stale (check), 2 error.`;

/** Ends the help that a lone `-h` gets, which is also a tag. */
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
    `Writes nothing. Prints a diff and exits with 1 if a tree is stale.\n${FILES}`,
    `  --staged                 Read Markdown and .treeignore from git's index,
                           as a commit hook should.\n${SHARED_FLAGS}`,
    TAGS,
    optionHelp(['all', 'docs']),
  ],
  print: [
    'Usage: treekeeper print [DIR] [--profile NAME] [TAG…]',
    'Prints the general tree of a folder, then that of each profile in .treeignore.',
    '  --profile NAME           Print only this profile.',
    `${TAGS}\nThose that differ between machines, such as -D, need --source=disk.`,
    optionHelp(['all', 'docs', 'disk']),
  ],
  init: [
    'Usage: treekeeper init [FILE[:LINE]…]',
    `Puts markers around the layouts of your front pages and offers the others, or\nadds a tree to the README, and adds the workflow. It changes no layout.\n${FILES}\nFILE:LINE adopts the layout at that line on your word.`,
    `  --yes                    Ask nothing, and adopt what would be ticked.
${DRY_RUN_FLAG}
  --json                   Print the result as JSON, and ask nothing.
  --verbose                Print the whole report, however long.`,
  ],
};
