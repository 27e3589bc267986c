// Paths inside a repository use `/` on every system, and the root is the empty string.

export function childPath(folder: string, name: string): string {
  return folder === '' || name === '' ? folder + name : `${folder}/${name}`;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The name without its last extension. A dotfile's leading dot starts no extension. */
export function stemOf(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(0, dot) : name;
}

export function hasExtension(name: string): boolean {
  return /\.[a-z\d][\w+-]{0,14}$/i.test(name);
}

export function withoutExtension(path: string): string {
  return childPath(parentOf(path), stemOf(baseName(path)));
}

export function isInside(folder: string, path: string): boolean {
  return folder === '' ? path !== '' : path.startsWith(folder) && path[folder.length] === '/';
}

/** Whether a relative path leaves its folder. A drive letter does, and a name such as `..data` does not. */
export function leadsOut(path: string): boolean {
  return /^(?:\.\.(?:\/|$)|[a-z]:\/)/i.test(path);
}

/** `path` as seen from a folder that holds it. */
export function pathBelow(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

/** `folder`, then each folder above it, ending with the root. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(parentOf(folder))];
}

/** The way from one folder to any path, with `..` where needed; empty when they are the same. */
export function relativePath(folder: string, path: string): string {
  const from = folder === '' ? [] : folder.split('/');
  const to = path === '' ? [] : path.split('/');
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

const VENDORED =
  /(?:^|\/)(?:node_modules|bower_components|jspm_packages|_?vendor(?:ed)?|(?:third|3rd)[_-]?party|(?:site|dist)-packages|\.?venv|\.yarn)\//i;

/** Whether a path from the repository root lies in a folder that by custom holds other people's code. */
export function isVendored(path: string): boolean {
  return VENDORED.test(path);
}
