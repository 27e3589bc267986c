import { type Options, showsDate, showsSize } from '../../base/options.js';
import type { Kind, Metadata } from '../../repository/source.js';
import type { Style } from './page.js';

const TYPE_LETTERS: Record<Kind, string> = {
  folder: 'd',
  file: '-',
  link: 'l',
  fifo: 'p',
  socket: 's',
  char: 'c',
  block: 'b',
};

/** The type and permissions as `ls -l` shows them, such as `drwxr-xr-x`. */
export function permissionString({ kind, mode }: Metadata): string {
  const triple = (shift: number, special: number, letter: string): string => {
    const bits = mode >> shift;
    const execute =
      mode & special ? (bits & 1 ? letter : letter.toUpperCase()) : bits & 1 ? 'x' : '-';
    return (bits & 4 ? 'r' : '-') + (bits & 2 ? 'w' : '-') + execute;
  };
  return (
    TYPE_LETTERS[kind] + triple(6, 0o4000, 's') + triple(3, 0o2000, 's') + triple(0, 0o1000, 't')
  );
}

/** Rounds a tie to the even digit, as printf does; `toFixed` rounds it up. */
function fixed(value: number, digits: number): string {
  const scaled = value * 10 ** digits;
  const isTie = scaled % 2 === 0.5;
  return (isTie ? Math.floor(scaled) / 10 ** digits : value).toFixed(digits);
}

export function humanSize(size: number, si: boolean): string {
  const base = si ? 1000 : 1024;
  if (size < base) return String(size);
  let [scaled, unit] = [size, 0];
  for (; scaled >= base * base; unit++) scaled = Math.floor(scaled / base);
  const value = Math.fround(scaled / base);
  return fixed(value, value < 9.95 ? 1 : 0) + (si ? 'kMGTPE' : 'KMGTPE').charAt(unit);
}

export function paddedSize(size: number, { human, si }: Options): string {
  return human || si ? humanSize(size, si).padStart(4) : String(size).padStart(11);
}

export function timeOf(metadata: Metadata, { options, machine }: Style): string {
  return machine?.formatTime(options.changeTime ? metadata.ctime : metadata.mtime) ?? '';
}

/** The metadata before a name, such as `[-rw-r--r-- 1.2K]  `. Empty if no option asks for any. */
export function metadataColumn(metadata: Metadata | undefined, style: Style): string {
  if (!metadata) return '';
  const { options, machine } = style;
  const fields = [
    options.inodes && String(metadata.inode).padStart(7),
    options.device && String(metadata.device).padStart(3),
    options.permissions && permissionString(metadata),
    options.owner && machine?.userName(metadata.uid).padEnd(8),
    options.group && machine?.groupName(metadata.gid).padEnd(8),
    showsSize(options) && paddedSize(metadata.size, options),
    showsDate(options) && timeOf(metadata, style),
  ].filter((field) => typeof field === 'string');
  return fields.length > 0 ? `[${fields.join(' ')}]  ` : '';
}
