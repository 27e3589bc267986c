import {
  type Entry,
  type Metadata,
  portableMetadata,
  type Source,
} from '../../repository/source.js';
import { childPath } from '../../base/paths.js';

/**
 * A source made from the list of paths that --fromfile reads. `own` is the metadata of the list
 * file, which is shown for the root.
 */
export function pathListSource(
  text: string,
  readsLinks: boolean,
  own: Metadata | undefined,
): Source {
  const folders = new Map([['', new Map<string, Entry>()]]);
  const targets = new Map<string, string>();
  for (const line of text.split('\n').map((raw) => raw.replace(/\r+$/, ''))) {
    const arrow = readsLinks ? line.indexOf(' -> ') : -1;
    const path = arrow < 0 ? line : line.slice(0, arrow);
    const names = path.split('/').filter(Boolean);
    let folder = '';
    names.forEach((name, at) => {
      const isLast = at === names.length - 1;
      const siblings = folders.get(folder) ?? new Map<string, Entry>();
      folders.set(folder, siblings);
      folder = childPath(folder, name);
      const entry = siblings.get(name) ?? { name, path: folder, kind: 'file' };
      siblings.set(name, entry);
      if (isLast && arrow >= 0) {
        entry.kind = 'link';
        targets.set(folder, line.slice(arrow + ' -> '.length));
      } else if (!isLast || path.endsWith('/')) {
        entry.kind = 'folder';
      }
    });
  }
  return {
    list: (folder) => [...(folders.get(folder)?.values() ?? [])],
    stat: ({ kind, path }) =>
      (path === '' && own) || { ...portableMetadata(kind, false, 0), mode: 0 },
    target: ({ path }) => targets.get(path) ?? '',
    read: () => undefined,
  };
}
