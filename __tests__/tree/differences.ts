// The differences that docs/tags.md lists, each as narrowly as it can be told.

const READS_ALL_FIRST = ['--du', '--prune', '--matchdirs'];

/** Whether these arguments run into a difference that no edit of the output can undo. */
function isListedDifference(args) {
  const has = (...flags) => flags.some((flag) => args.some((arg) => arg.split('=')[0] === flag));
  return [
    // Which of two links to one folder is followed depends on the order of the disk.
    has('-l') && has(...READS_ALL_FIRST),
    // tree shows the path of the target in place of that of the link.
    has('-l') && has('-f'),
    // tree writes broken links.
    has('-H') && (has('-f', '-l', '-A') || args.includes('top/')),
    // tree crashes.
    has('-U') && has('--dirsfirst', '--filesfirst'),
    // tree does not filter the folders of a list as it does those of the disk.
    has('--fromfile') &&
      has(
        '-I',
        '-x',
        '--prune',
        '--filelimit',
        '--matchdirs',
        '--info',
        '--infofile',
        '--gitignore',
        '--gitfile',
      ),
    // A listed link cannot be followed, so it takes the colour of a dangling one.
    has('--fflinks') && has('--fromfile') && has('-C'),
    has('--fromfile') && has('-P') && has('-X', '-J'),
    has('--ignore-case') && has('--info', '--infofile', '--gitignore', '--gitfile'),
  ].includes(true);
}

/** The two results with the remaining differences taken out; nothing if they cannot be compared. */
export function withoutListedDifferences(args, theirs, ours) {
  const isCrowdedRoot =
    /^[^\n]*?(\n[^\n]*?){0,2}entries exceeds filelimit/.test(ours.stdout) ||
    /^[\w./]+ {2}\[\d+ entries/m.test(ours.stdout);
  const readsAllFirst = args.some((arg) => READS_ALL_FIRST.includes(arg));
  const isJson = ours.stdout.startsWith('[\n') || ours.stdout.startsWith('[{');
  // After an error or an empty root, tree's JSON is not JSON.
  const isBrokenJson = isJson && !parses(theirs.stdout);
  if (
    isListedDifference(args) ||
    isBrokenJson ||
    (readsAllFirst &&
      args.join().includes('--filelimit') &&
      (isCrowdedRoot || args.includes('other')))
  )
    return undefined;

  let text = theirs.stdout;
  if (args.includes('-h') || args.includes('--si')) {
    const pad = ours.stdout.includes('<br>') ? '&nbsp;' : ' ';
    text = text.replace(/"10\.0([kKM])/g, '"10$1').replace(/(?<!\d)10\.0([kKM])/g, `${pad}10$1`);
  }
  // After an error, tree gives every entry an empty list.
  if (isJson) text = text.replace(/,"contents":\[ *\]/g, '');
  const withoutTotal = (output) =>
    args.includes('--du')
      ? output.replace(/^.* used in |(?<="report"),"size":\d+|<size>\d+/m, '')
      : output;
  return [
    { ...theirs, stdout: withoutTotal(text) },
    { ...ours, stdout: withoutTotal(ours.stdout) },
  ];
}

function parses(json) {
  try {
    JSON.parse(json);
    return true;
  } catch {
    return false;
  }
}
