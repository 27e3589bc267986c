import { SORTS } from '../base/options.js';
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
import type { Tag } from './tags.js';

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
const html: Effect = { value: 'BASE', on: (baseHref) => ({ format: 'html', baseHref }) };

// prettier-ignore
const SECTIONS: Record<string, Row[]> = {
  Listing: [
    ['-a --all', 'all', toggle('all'), 'Show dotfiles.'],
    ['-d --dirs-only', 'all', toggle('dirsOnly'), 'Show folders only.'],
    ['-L --level', 'all', count('level', 1), 'Go N levels deep.'],
    ['-P --include', 'all', list('include', 'WILDCARD'), 'Show only the files that match. Repeatable.'],
    ['-I --exclude', 'all', list('exclude', 'WILDCARD'), 'Hide the files and folders that match. Repeatable.'],
    ['--ignore-case', 'all', toggle('ignoreCase'), 'Match -P and -I in any letter case.'],
    ['--matchdirs', 'all', toggle('matchDirs'), 'Show the files of a folder that -P matches.'],
    ['--gitignore', 'all', toggle('gitignore'), 'Hide what .gitignore files cover.'],
    ['--gitfile', 'all', list('gitFiles', 'FILE'), 'Like --gitignore, and read FILE too.'],
    ['--prune', 'all', toggle('prune'), 'Hide folders that hold no file to show.'],
    ['--filelimit', 'all', count('fileLimit', 0), 'Leave a folder with more than N entries closed.'],
    ['--max-entries', 'docs', count('maxEntries', 1), 'Show the first N entries of a folder, and count the rest.'],
    ['--condense', 'all', toggle('condense'), 'Join a chain of single folders on one line.'],
    ['--symlinks', 'all', toggle('symlinks'), 'Show symbolic links as name -> target.'],
    ['--source', 'docs', choice('source', ['git', 'disk']), "Read git's index (git) or the disk (disk)."],
    ['--untracked', 'docs', toggle('untracked'), 'Add the files that git neither tracks nor ignores.'],
    ['-l --follow', 'disk', toggle('followLinks'), 'Follow links to folders.'],
    ['-x --one-file-system', 'disk', toggle('oneFileSystem'), 'Stay on one file system.'],
  ],
  Order: [
    ['--dirsfirst', 'all', pick('first', 'folders', 'neither'), 'Put folders before files.'],
    ['--filesfirst', 'all', pick('first', 'files'), 'Put files before folders.'],
    ['--sort', 'all', choice('sort', SORTS), 'Sort by name, version or size; on the disk also mtime or ctime.'],
    ['-v --version-sort', 'all', pick('sort', 'version'), 'Sort numbers by value.'],
    ['-r --reverse', 'all', toggle('reverse'), 'Reverse the order.'],
    ['-t', 'disk', pick('sort', 'mtime'), 'Sort by modification time.'],
    ['-c', 'disk', byChangeTime, 'Sort by status change time, and show that time with -D.'],
    ['-U', 'disk', pick('sort', 'none'), 'Keep the order of the disk.'],
  ],
  Names: [
    ['--root', 'docs', text('root', 'LABEL'), 'Set the first line; --root= drops it.'],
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
    ['--du', 'all', toggle('du'), "Show a folder's size as the sum of what it holds."],
    ['-p --permissions', 'all', toggle('permissions'), 'Show types and permissions.'],
    ['--metafirst', 'all', toggle('metaFirst'), 'Put metadata before the connectors.'],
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
    ['--describe', 'docs', describe, 'Give each entry that enters a block a first note from its files.'],
    ['--curated', 'docs', toggle('curated'), "Keep the author's drawing, and only make it true."],
    ['--complete', 'docs', complete, 'Like --curated, and add what its open folders lack, or only what matches.'],
    ['--keep', 'docs', list('keep', 'PATTERN'), 'Never remove these entries from a curated tree. Repeatable.'],
  ],
  Pages: [
    ['--mentions', 'docs', toggle('mentions'), 'Follow renames into links, code and prose. Not for markers or profiles.'],
  ],
  Output: [
    ['--format', 'docs', choice('format', FORMAT_NAMES), `One of ${FORMAT_NAMES.join(', ')}.`],
    ['--link-base', 'docs', address('linkBase'), "Start links with URL, the address of the repository's root."],
    ['--open', 'docs', count('open', 0), 'Start N levels open in the details format.'],
    ['--collapse', 'docs', { ...text('collapse', 'SUMMARY'), optional: true }, 'Fold the whole block.'],
    ['-J', 'all', pick('format', 'json'), 'Write JSON.'],
    ['-X', 'all', pick('format', 'xml'), 'Write XML.'],
    ['-i --flat', 'all', toggle('indent', false), 'Draw no connectors or indentation.'],
    ['--ascii', 'all', pick('charset', 'ascii'), 'Draw connectors in ASCII.'],
    ['--charset', 'all', text('charset', 'NAME'), 'Draw connectors in this character set.'],
    ['--report', 'all', toggle('report'), 'End with the number of folders and files.'],
    ['--noreport', 'all', toggle('report', false), 'Leave that line out.'],
    ['-n', 'all', toggle('noColor'), 'Use no colour.'],
  ],
  'Terminal and files': [
    ['-C', 'tree', toggle('color'), 'Use colour, even in a pipe.'],
    ['-A', 'tree', toggle('ansiLines'), 'Draw connectors in VT100 line graphics.'],
    ['-S', 'tree', pick('charset', 'IBM437'), 'Draw connectors in code page 437.'],
    ['-o', 'tree', text('output', 'FILE'), 'Write to FILE.'],
    ['-H', 'tree', html, 'Write an HTML page whose links start with BASE.'],
    ['-T', 'tree', text('title', 'TITLE'), 'Set the title of that page.'],
    ['-R', 'tree', toggle('rerun'), 'With -L, write 00Tree.html in each folder at the last level.'],
    ['--nolinks', 'tree', toggle('links', false), 'Leave the links out of the page.'],
    ['--hintro', 'tree', text('htmlIntro', 'FILE'), 'Start the page with FILE.'],
    ['--houtro', 'tree', text('htmlOutro', 'FILE'), 'End the page with FILE.'],
    ['--fromfile', 'tree', toggle('fromFile'), 'Read paths from the named files; . is standard input.'],
    ['--fflinks', 'tree', toggle('fromFileLinks'), 'Read name -> target in those files as a link.'],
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

/** The tags that were given to an update itself, where `--describe` also fills the blanks. */
export function forUpdate(tags: readonly Tag[]): Tag[] {
  const on: Effect['on'] = () => ({ describe: true, fillBlanks: true });
  return tags.map((tag) =>
    tag.flag === '--describe' ? { ...tag, spec: { ...tag.spec, on } } : tag,
  );
}
