import { SORTS } from '../base/options.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';
import { FORMAT_NAMES } from '../formats/formats.js';
import {
  address,
  choice,
  count,
  type Effect,
  list,
  type OptionSpec,
  pick,
  type Scope,
  text,
  toggle,
} from './spec.js';

type Row = [flags: string, scope: Scope, effect: Effect, help: string];

const byChangeTime: Effect = {
  on: () => ({ sort: 'ctime', changeTime: true }),
  off: () => ({ sort: 'name', changeTime: false }),
};
const complete: Effect = {
  value: 'PATTERNS',
  optional: true,
  on: (given, { completeFor }) => ({
    curated: true,
    ...(given === '' ? { complete: true } : { completeFor: [...completeFor, given] }),
  }),
  off: () => ({ complete: false, completeFor: [] }),
};
const describe: Effect = {
  on: () => ({ describe: true }),
  off: () => ({ describe: false, fillBlanks: false }),
};
const mentions: Effect = {
  value: 'strict',
  optional: true,
  on(given) {
    if (given === '' || given === 'strict') return { mentions: given || 'loose' };
    throw new UserError(`found ${quoted(given)}, expected \`strict\` or no value`);
  },
  off: () => ({ mentions: 'off' }),
};
const html: Effect = { value: 'BASE', on: (baseHref) => ({ format: 'html', baseHref }) };

// prettier-ignore
const SECTIONS: Record<string, Row[]> = {
  Listing: [
    ['-a --all', 'all', toggle('all'), 'Show dotfiles.'],
    ['-d --dirs-only', 'all', toggle('dirsOnly'), 'Show folders only.'],
    ['-L --level', 'all', count('level', 1), 'Show at most N levels.'],
    ['-P --include', 'all', list('include', 'WILDCARD'), 'Show only the files that match. Repeatable.'],
    ['-I --exclude', 'all', list('exclude', 'WILDCARD'), 'Hide the files and folders that match. Repeatable.'],
    ['--ignore-case', 'all', toggle('ignoreCase'), 'Ignore letter case in -P and -I.'],
    ['--matchdirs', 'all', toggle('matchDirs'), 'Also match -P against folders, and show all their files.'],
    ['--gitignore', 'all', toggle('gitignore'), 'Hide the entries that .gitignore files match.'],
    ['--gitfile', 'all', list('gitFiles', 'FILE'), 'Like --gitignore, and read FILE too.'],
    ['--prune', 'all', toggle('prune'), 'Hide folders that contain no visible file.'],
    ['--filelimit', 'all', count('fileLimit', 0), 'Do not open a folder that has more than N entries.'],
    ['--max-entries', 'docs', count('maxEntries', 1), 'Show the first N entries of a folder, and count the rest.'],
    ['--condense', 'all', toggle('condense'), 'Put a folder and its only subfolder on one line: a/b/.'],
    ['--symlinks', 'all', toggle('symlinks'), 'Also list symbolic links, as name -> target.'],
    ['--source', 'docs', choice('source', ['git', 'disk']), "List the files in git's index (git) or on the disk (disk)."],
    ['--untracked', 'docs', toggle('untracked'), 'Also show untracked files, unless git ignores them.'],
    ['-l --follow', 'disk', toggle('followLinks'), 'Follow symbolic links to folders.'],
    ['-x --one-file-system', 'disk', toggle('oneFileSystem'), 'Stay on one file system.'],
  ],
  Order: [
    ['--dirsfirst', 'all', pick('first', 'folders', 'neither'), 'Put folders before files.'],
    ['--filesfirst', 'all', pick('first', 'files'), 'Put files before folders.'],
    ['--sort', 'all', choice('sort', SORTS), 'Sort by name, version or size; where -t works, also mtime or ctime.'],
    ['-v --version-sort', 'all', pick('sort', 'version'), 'Sort numbers in names by value: a2 before a10.'],
    ['-r --reverse', 'all', toggle('reverse'), 'Reverse the order.'],
    ['-t', 'disk', pick('sort', 'mtime'), 'Sort by modification time.'],
    ['-c', 'disk', byChangeTime, 'Sort by status change time, and show that time with -D.'],
    ['-U', 'disk', pick('sort', 'none'), "Do not sort; keep the file system's order."],
  ],
  Names: [
    ['--root', 'docs', text('root', 'LABEL'), "Use LABEL as the tree's first line; --root= omits that line."],
    ['-f --full-path', 'all', toggle('fullPath'), 'Show the path of each entry.'],
    ['-F --classify', 'all', toggle('classify'), 'Mark folders (/), executables (*), sockets (=) and FIFOs (|).'],
    ['-Q --quote', 'all', toggle('quote'), 'Put names in double quotes.'],
    ['-q --hide-controls', 'all', toggle('hideControls'), 'Show an unprintable character as ?.'],
    ['-N --literal', 'all', toggle('literal'), 'Show unprintable characters as they are.'],
    ['--icons', 'docs', toggle('icons'), 'Put an icon before each name.'],
  ],
  Metadata: [
    ['-s --size', 'all', toggle('size'), 'Show sizes in bytes.'],
    ['-h --human', 'all', toggle('human'), 'Show sizes in powers of 1024.'],
    ['--si', 'all', toggle('si'), 'Show sizes in powers of 1000.'],
    ['--du', 'all', toggle('du'), "Show a folder's size as the total of its contents."],
    ['-p --permissions', 'all', toggle('permissions'), 'Show types and permissions.'],
    ['--metafirst', 'all', toggle('metaFirst'), 'Put metadata at the start of the line.'],
    ['-u', 'disk', toggle('owner'), 'Show owners.'],
    ['-g', 'disk', toggle('group'), 'Show groups.'],
    ['-D', 'disk', toggle('date'), 'Show modification times.'],
    ['--timefmt', 'disk', text('timeFormat', 'FORMAT'), 'Show times in this strftime format.'],
    ['--inodes', 'disk', toggle('inodes'), 'Show inode numbers.'],
    ['--device', 'disk', toggle('device'), 'Show device numbers.'],
  ],
  Notes: [
    ['--info', 'all', toggle('info'), 'Add notes from .info files.'],
    ['--infofile', 'all', list('infoFiles', 'FILE'), 'Like --info, and read FILE too.'],
    ['--describe', 'docs', describe, 'Give each new entry a note from its README, manifest or first comment.'],
    ['--curated', 'docs', toggle('curated'), 'Keep a hand-written tree; only fix its moved and deleted entries.'],
    ['--complete', 'docs', complete, 'Like --curated, and add the entries missing from expanded folders, or only those that match PATTERNS.'],
    ['--keep', 'docs', list('keep', 'PATTERN'), 'Never remove these entries from a curated tree. In .treeignore, also leave their mentions alone. Repeatable.'],
  ],
  Pages: [
    ['--mentions', 'docs', mentions, 'Update renamed paths in links, code and prose. With strict, make only proven edits, and fail the check on a broken path.'],
  ],
  Output: [
    ['--format', 'docs', choice('format', FORMAT_NAMES), `Use one of ${FORMAT_NAMES.join(', ')}.`],
    ['--link-base', 'docs', address('linkBase'), "Make links absolute; URL is that of the repository's root."],
    ['--open', 'docs', count('open', 0), 'In the details format, expand the first N levels.'],
    ['--collapse', 'docs', { ...text('collapse', 'SUMMARY'), optional: true }, 'Wrap the block in a collapsed section titled SUMMARY.'],
    ['-J', 'all', pick('format', 'json'), 'Write JSON.'],
    ['-X', 'all', pick('format', 'xml'), 'Write XML.'],
    ['-i --flat', 'all', toggle('indent', false), 'Draw no connectors or indentation.'],
    ['--ascii', 'all', pick('charset', 'ascii'), 'Draw connectors in ASCII.'],
    ['--charset', 'all', text('charset', 'NAME'), 'Draw connectors in this character set.'],
    ['--report', 'all', toggle('report'), 'End with the number of folders and files.'],
    ['--noreport', 'all', toggle('report', false), 'Omit the number of folders and files.'],
    ['-n', 'all', toggle('noColor'), 'Use no colour.'],
  ],
  'Terminal and files': [
    ['-C', 'tree', toggle('color'), 'Use colour, even in a pipe.'],
    ['-A', 'tree', toggle('ansiLines'), 'Draw connectors in VT100 line graphics.'],
    ['-S', 'tree', pick('charset', 'IBM437'), 'Draw connectors in code page 437.'],
    ['-o', 'tree', text('output', 'FILE'), 'Write to FILE.'],
    ['-H', 'tree', html, 'Write an HTML page whose links start with BASE.'],
    ['-T', 'tree', text('title', 'TITLE'), 'Set the title of the HTML page.'],
    ['-R', 'tree', toggle('rerun'), 'With -L, write 00Tree.html in each folder at the last level.'],
    ['--nolinks', 'tree', toggle('links', false), 'Omit the links from the HTML page.'],
    ['--hintro', 'tree', text('htmlIntro', 'FILE'), "Use FILE as the HTML page's header."],
    ['--houtro', 'tree', text('htmlOutro', 'FILE'), "Use FILE as the HTML page's footer."],
    ['--fromfile', 'tree', toggle('fromFile'), 'Read paths from the named files; . is standard input.'],
    ['--fflinks', 'tree', toggle('fromFileLinks'), 'With --fromfile, read name -> target as a symbolic link.'],
    ['--help', 'tree', toggle('help'), 'Show the help.'],
    ['--version', 'tree', toggle('version'), 'Show the version.'],
  ],
};

/** Every option, once. Tags, markers, flags, `--help` and docs/tags.md all come from here. */
export const OPTION_TABLE: readonly { section: string; specs: OptionSpec[] }[] = Object.entries(
  SECTIONS,
).map(([section, rows]) => ({
  section,
  specs: rows.map(([flags, scope, effect, help]) => ({
    flags: flags.split(' '),
    scope,
    help,
    ...effect,
  })),
}));
