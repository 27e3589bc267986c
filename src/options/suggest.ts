import { nearMiss, quoted } from '../base/phrases.js';

/** Option names from other tools, each with advice on how to do the same here. */
// prettier-ignore
const JOBS: readonly [names: string, advice: string][] = [
  ['depth max-depth maxdepth levels max-level', 'To limit the depth, write `--level=N`.'],
  ['ignore ignore-pattern ignore-glob hide skip omit exclude-dir', 'To hide entries, write `--exclude=WILDCARD`.'],
  ['only match pattern glob filter', 'To show only some files, write `--include=WILDCARD`.'],
  ['hidden dot dotfiles show-hidden', 'To show dotfiles, write `--all`.'],
  ['dirs directories folders only-dirs folders-only no-files', 'To show folders only, write `--dirs-only`.'],
  ['path dir directory folder cwd', 'A folder needs no tag, as in `<!-- tree ./src -->` or `treekeeper print src`.'],
  ['file files readme', 'A Markdown file needs no tag, as in `treekeeper update README.md`.'],
  ['config ignore-file', 'Settings are read from the nearest `.treeignore`.'],
  ['fix write in-place', '`treekeeper update` rewrites the stale trees.'],
  ['check ci verify', '`treekeeper check` fails on a stale tree, and writes nothing.'],
  ['dry-run diff', '`treekeeper update --dry-run` and `treekeeper check` print the diff, and write nothing.'],
  ['staged cached', '`treekeeper check --staged` checks what is staged.'],
  ['json', 'To draw a tree as JSON, write `-J`. `update` and `check` take `--json` for their report.'],
];

/**
 * The hint that follows "Unknown tag", with a leading space. `known` lists the valid long flags.
 */
export function insteadOf(flag: string, known: readonly string[]): string {
  const name = flag.slice('--'.length).toLowerCase();
  const job = JOBS.find(([names]) => names.split(' ').includes(name))?.[1];
  if (job) return ` ${job}`;
  const [whole, another] = known.filter((one) => name.length > 2 && one.startsWith(flag));
  if (whole && !another) return ` Did you mean ${quoted(whole)}?`;
  return (
    nearMiss(flag, known) ||
    ' `treekeeper print --help` and `treekeeper tree --help` list the tags.'
  );
}
