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

/**
 * The name without its last extension. The leading dot of `.gitignore` does not start an extension.
 */
export function stemOf(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(0, dot) : name;
}

export function hasExtension(name: string): boolean {
  return /\.[a-z\d][\w+-]{0,14}$/i.test(name);
}

/** How the name of a Markdown file ends, as a regular expression. */
export const MARKDOWN_ENDING = String.raw`\.(?:md|markdown|mdx|mdc)`;
const MARKDOWN = new RegExp(`${MARKDOWN_ENDING}$`, 'i');

export function isMarkdownPath(path: string): boolean {
  return MARKDOWN.test(path);
}

export function withoutExtension(path: string): string {
  return childPath(parentOf(path), stemOf(baseName(path)));
}

export function isInside(folder: string, path: string): boolean {
  return folder === '' ? path !== '' : path.startsWith(folder) && path[folder.length] === '/';
}

/**
 * Whether a relative path points outside its folder, as `../a` and `C:/a` do. `..data` does not.
 */
export function leadsOut(path: string): boolean {
  return /^(?:\.\.(?:\/|$)|[a-z]:\/)/i.test(path);
}

/** `path` relative to `folder`, which must contain it: `src` and `src/a/b.ts` give `a/b.ts`. */
export function pathBelow(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

/** `folder`, then each folder above it, ending with the root. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(parentOf(folder))];
}

/** `path` relative to `folder`, with `..` where needed. Empty if they are the same. */
export function relativePath(folder: string, path: string): string {
  const from = folder === '' ? [] : folder.split('/');
  const to = path === '' ? [] : path.split('/');
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

const VENDORED =
  /(?:^|\/)(?:node_modules|bower_components|jspm_packages|_?vendor(?:ed)?|(?:third|3rd)[_-]?party|(?:site|dist)-packages|\.?venv|\.yarn)\//i;

/** Whether a path lies in a folder that usually holds third-party code, such as `node_modules/`. */
export function isVendored(path: string): boolean {
  return VENDORED.test(path);
}
