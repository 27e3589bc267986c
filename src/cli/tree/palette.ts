import type { Palette } from '../../formats/writing/page.js';
import type { Kind, Metadata } from '../../repository/source.js';

function suffixes(color: string, extensions: string): string {
  return extensions.replace(/(\S+) ?/g, `*.$1=${color}:`);
}

/** The colours of tree(1) when neither `TREE_COLORS` nor `LS_COLORS` is set. */
export const DEFAULT_COLORS = [
  'no=00:fi=00:di=01;34:ln=01;36:pi=40;33:so=01;35:bd=40;33;01:cd=40;33;01:or=40;31;01:ex=01;32:',
  suffixes('01;32', 'BAT BTM CMD COM DLL EXE bat btm cmd com dll exe'),
  suffixes('01;31', 'Z arj bz2 deb gz lzh rpm tar taz tb2 tbz tbz2 tgz tz2 z zip zoo'),
  suffixes(
    '01;35',
    'asf avi bmp flac gif jpeg jpg m2a m2v mov mp3 mpeg mpg ogg ppm rm tga tif wav wmv xbm xpm',
  ),
].join('');

const KIND_KEYS: Record<Kind, string> = {
  folder: 'di',
  file: 'fi',
  link: 'ln',
  fifo: 'pi',
  socket: 'so',
  char: 'cd',
  block: 'bd',
};

/** Reads colours in the syntax of `LS_COLORS`. */
export function paletteOf(definition: string): Palette {
  const pairs = definition.split(':').flatMap((pair) => {
    const [key = '', value] = pair.split('=');
    return value ? [[key, value] as const] : [];
  });
  const colors = new Map(pairs);
  const bySuffix = pairs.filter(([key]) => key.startsWith('*')).reverse();
  const [left, right] = [colors.get('lc') ?? '\x1b[', colors.get('rc') ?? 'm'];
  const end = colors.get('ec') ?? left + (colors.get('rs') ?? '0') + right;
  const paint = (text: string, color: string | undefined): string =>
    color === undefined ? text : left + color + right + text + end;

  function colorOf(name: string, { kind, mode }: Metadata): string | undefined {
    const when = (bits: number, key: string): string | undefined =>
      (mode & bits) === bits ? colors.get(key) : undefined;
    const special =
      kind === 'folder'
        ? (when(0o1002, 'tw') ??
          (mode & 0o002 ? undefined : when(0o1000, 'st')) ??
          when(0o002, 'ow'))
        : kind === 'file'
          ? (when(0o4000, 'su') ??
            when(0o2000, 'sg') ??
            (mode & 0o111 ? colors.get('ex') : undefined) ??
            bySuffix.find(([key]) => name.endsWith(key.slice(1)))?.[1])
          : undefined;
    return special ?? colors.get(KIND_KEYS[kind]);
  }

  return {
    entry(text, name, metadata, link) {
      if (link && !link.leadsTo) return paint(text, colors.get('or') ?? colors.get('ln'));
      return paint(
        text,
        colorOf(name, link?.leadsTo && colors.get('ln') === 'target' ? link.leadsTo : metadata),
      );
    },
    target: (text, name, leadsTo) =>
      paint(text, leadsTo ? colorOf(name, leadsTo) : (colors.get('mi') ?? colors.get('no'))),
  };
}
