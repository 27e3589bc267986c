import { createHash } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { runGit } from '../launcher.js';
import { cleanEnv, folderAt, repository, scratch } from '../repository.js';

const SETTINGS = `[core]
  bare = true
[uploadpack]
  allowFilter = true
  allowAnySHA1InWant = true
`;

const fieldsOf = (output) => output.split('\0').slice(0, -1);

/** The bare repository behind the fake, with `files` committed on `main`. */
export function createStore(files) {
  const root = join(scratch(), 'store.git');
  renameSync(repository(files).path('.git'), root);
  rmSync(join(root, 'index'), { force: true });
  appendFileSync(join(root, 'config'), SETTINGS);

  const raw = (args, { input = '', env = {} } = {}) =>
    runGit(['--git-dir', root, ...args], {
      env: { ...cleanEnv, ...env },
      input,
    });
  const git = (args, options) => raw(args, options).toString().replace(/\n$/, '');
  const commits = (...args) => git(['rev-list', ...args]).match(/\w+/g) ?? [];

  /** For the questions to which git says no with exit code 1. */
  function ask(...args) {
    try {
      return git(args);
    } catch (error) {
      if (error.status === 1) return undefined;
      throw error;
    }
  }

  /** Refs and objects are files here, which answer the commonest questions without a process. */
  function loose(...path) {
    const file = join(root, ...path);
    return existsSync(file) && statSync(file).isFile() ? readFileSync(file) : undefined;
  }

  function writeObject(type, content) {
    const object = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    const sha = createHash('sha1').update(object).digest('hex');
    const folder = join(root, 'objects', sha.slice(0, 2));
    mkdirSync(folder, { recursive: true });
    if (!existsSync(join(folder, sha.slice(2))))
      writeFileSync(join(folder, sha.slice(2)), deflateSync(object));
    return sha;
  }

  const commitsRead = new Map();

  const store = {
    root,
    git,
    resolve: (name) =>
      (/^refs(\/[\w-]+)+$/.test(name) && loose(name)?.toString().trim()) ||
      ask('rev-parse', '--quiet', '--verify', '--end-of-options', name),
    mergeBase: (one, other) => ask('merge-base', one, other),
    contains: (tip, commit) => store.mergeBase(tip, commit) === commit,
    commitsBetween: (from, to) => commits('--reverse', `${from}..${to}`),
    commitsTouching: (tip, path) => commits(tip, '--', `:(literal)${path}`),
    blob: (name) => raw(['cat-file', 'blob', name]),
    writeBlob: (content) => writeObject('blob', Buffer.from(content)),

    typeOf(sha) {
      if (!/^[0-9a-f]{40}$/.test(sha)) return 'missing';
      const object = loose('objects', sha.slice(0, 2), sha.slice(2));
      return object
        ? inflateSync(object).toString('latin1', 0, 8).split(' ')[0]
        : git(['cat-file', '--batch-check'], { input: `${sha}\n` }).split(' ')[1];
    },

    entries(tree, recursive) {
      const listing = git(['ls-tree', '-z', '--long', ...(recursive ? ['-r', '-t'] : []), tree]);
      return fieldsOf(listing).map((line) => {
        const [, mode, type, sha, size, path] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s.exec(line);
        return { path, mode, type, sha, ...(type === 'blob' && { size: Number(size) }) };
      });
    },

    /** An entry whose `sha` is null is deleted. */
    writeTree(base, entries) {
      const env = { GIT_INDEX_FILE: join(scratch(), 'index') };
      const lines = entries.map(({ mode, sha, path }) =>
        sha === null ? `0 ${'0'.repeat(40)}\t${path}\0` : `${mode} ${sha}\t${path}\0`,
      );
      git(['read-tree', base ?? '--empty'], { env });
      git(['update-index', '-z', '--index-info'], { env, input: lines.join('') });
      return git(['write-tree'], { env });
    },

    commit(name) {
      if (commitsRead.has(name)) return commitsRead.get(name);
      const format = '--format=%H%x00%T%x00%P%x00%an%x00%ae%x00%cn%x00%ce%x00%cI%x00%B%x00';
      const [sha, tree, parents, ...rest] = fieldsOf(git(['log', '-1', format, name, '--']));
      const [author, authorEmail, committer, committerEmail, date, message] = rest;
      const commit = {
        sha,
        tree,
        parents: parents.split(' ').filter(Boolean),
        author: { name: author, email: authorEmail, date },
        committer: { name: committer, email: committerEmail, date },
        message: message.trimEnd(),
      };
      commitsRead.set(sha, commit);
      return commit;
    },

    writeCommit({ tree, parents, message, author, committer }) {
      const signed = ({ name, email }) =>
        `${name} <${email}> ${Math.floor(Date.now() / 1000)} +0000`;
      const lines = [
        `tree ${tree}`,
        ...parents.map((parent) => `parent ${parent}`),
        `author ${signed(author)}`,
        `committer ${signed(committer)}`,
      ];
      return writeObject('commit', Buffer.from(`${lines.join('\n')}\n\n${message}`));
    },

    /** The tree that merging would give, or nothing when there are conflicts. */
    mergedTree: (base, head) => ask('merge-tree', '--write-tree', base, head),

    changes(from, to) {
      const fields = fieldsOf(git(['diff-tree', '-r', '-z', '-M', '--name-status', from, to]));
      const changes = [];
      while (fields.length > 0) {
        const kind = fields.shift()[0];
        const previous = kind === 'R' ? fields.shift() : undefined;
        changes.push({ kind, previous, path: fields.shift() });
      }
      return changes;
    },

    /** What GitHub gives as the `patch` of a file: nothing if it is binary. */
    patch: (from, to, path) =>
      /^@@[^]*/m.exec(git(['diff-tree', '-p', from, to, '--', `:(literal)${path}`]))?.[0],

    /** A person's commit on `parent`. `change` is files to write, or a function of the folder. */
    commitOn(parent, change) {
      const folder = folderAt(scratch());
      git(['worktree', 'add', '--quiet', '--detach', folder.root, parent]);
      if (typeof change === 'function') change(folder);
      else folder.write(change);
      return folder.commit().git('rev-parse', 'HEAD').trim();
    },
  };
  return store;
}
