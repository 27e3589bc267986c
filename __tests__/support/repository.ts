import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runCli, spawnCli } from './cli';
import { cleanEnv } from './environment';
import { runGit } from './launcher.js';

export { cleanEnv, cliBundle, node, projectRoot } from './environment';

export function scratch() {
  return mkdtempSync(join(process.env.TREEKEEPER_TEST_SCRATCH, 'case-'));
}

/** Files with distinct contents, so that git's rename detection can tell them apart. */
export function filesAt(...paths) {
  return Object.fromEntries(paths.map((path) => [path, `content of ${path}\n`]));
}

/** A folder on disk, and the things a user does in it. */
export function folderAt(root) {
  const commandLine = (args) =>
    typeof args.at(-1) === 'object'
      ? [args.slice(0, -1), { cwd: root, ...args.at(-1) }]
      : [args, { cwd: root }];

  const folder = {
    root,
    path: (path) => join(root, path),
    read: (path = 'README.md') => readFileSync(join(root, path), 'utf8'),
    bytes: (path = 'README.md') => readFileSync(join(root, path)),

    /** A value is text, bytes or `{ link: target }`. A path that ends in `/` is an empty folder. */
    write(files) {
      for (const [path, content] of Object.entries(files)) {
        const target = join(root, path);
        mkdirSync(path.endsWith('/') ? target : dirname(target), { recursive: true });
        if (typeof content.link === 'string') symlinkSync(content.link, target);
        else if (!path.endsWith('/')) writeFileSync(target, content);
      }
      return folder;
    },

    git: (...args) => runGit(args, { cwd: root, env: cleanEnv }).toString(),

    commit(files = {}) {
      folder.write(files).git('add', '--all');
      folder.git('commit', '--quiet', '--allow-empty', '--message=change');
      return folder;
    },

    move(from, to) {
      mkdirSync(dirname(join(root, to)), { recursive: true });
      folder.git('--literal-pathspecs', 'mv', '--', from, to);
      return folder;
    },

    remove(...paths) {
      folder.git('--literal-pathspecs', 'rm', '-rqf', '--', ...paths);
      return folder;
    },

    /** Runs the CLI. A last argument that is an object holds spawn options. */
    run: (...args) => runCli(...commandLine(args)),

    /** Like `run`, and always the bundle in a process of its own. */
    spawn: (...args) => spawnCli(...commandLine(args)),
  };
  return folder;
}

export function plainFolder(files = {}) {
  return folderAt(scratch()).write(files);
}

/** What `git init` leaves, without a process. */
export function emptyRepository(root = scratch()) {
  cpSync(join(process.env.TREEKEEPER_TEST_SCRATCH, 'empty'), root, { recursive: true });
  return folderAt(root);
}

/** A git repository on `main` whose one commit holds `files`. */
export function repository(files = {}) {
  return emptyRepository().commit(files);
}

/** Whether this system has symlinks, modes, and names with any character in them. */
export const posix = process.platform !== 'win32';
