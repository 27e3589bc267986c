import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join, sep } from 'node:path';
import { isThorough } from '../environment.js';
import { runGit } from '../launcher.js';
import { cleanEnv, emptyRepository, folderAt, repository, scratch } from '../repository.js';
import { objectsIn, writeRef } from './objects.js';

const SETTINGS = `[core]
  bare = true
[uploadpack]
  allowFilter = true
  allowAnySHA1InWant = true
`;

const fieldsOf = (output) => output.split('\0').slice(0, -1);

const PLAIN_REF = /^refs(\/[\w-]+)+$/;
const tester = { name: cleanEnv.GIT_AUTHOR_NAME, email: cleanEnv.GIT_AUTHOR_EMAIL };

/** Whether `git add` would take these files as they are, next to the `others`. */
const arePlain = (files, others = []) =>
  !isThorough &&
  typeof files === 'object' &&
  Object.entries(files).every(([path, text]) => typeof text === 'string' && !path.endsWith('/')) &&
  [...Object.keys(files), ...others].every((path) => !/\.git(?!hub)/.test(path));

/** The bare repository behind the fake, with `files` committed on `main`. */
export function createStore(files = {}) {
  const root = join(scratch(), 'store.git');
  renameSync((arePlain(files) ? emptyRepository() : repository(files)).path('.git'), root);
  rmSync(join(root, 'index'), { force: true });
  appendFileSync(join(root, 'config'), SETTINGS);

  const git = (args) =>
    runGit(['--git-dir', root, ...args], { env: cleanEnv })
      .toString()
      .replace(/\n$/, '');

  /** Runs a git command for which exit code 1 means "no", and is not an error. */
  function ask(...args) {
    try {
      return git(args);
    } catch (error) {
      if (error.status === 1) return undefined;
      throw error;
    }
  }

  const objects = objectsIn(root);

  /** Refs are never packed here, so each is a file. */
  function readRef(ref) {
    const file = join(root, ref);
    return existsSync(file) && statSync(file).isFile()
      ? readFileSync(file, 'utf8').trim()
      : undefined;
  }

  const refs = () =>
    readdirSync(join(root, 'refs'), { recursive: true })
      .map((path) => `refs/${path.replaceAll(sep, '/')}`)
      .filter(readRef)
      .sort();

  /** Like `git rev-parse`. Common kinds of name are resolved here, and only the rest start git. */
  function resolve(name) {
    if (PLAIN_REF.test(name)) return readRef(name);
    const [, start, step = '', path] =
      /^([\w/-]+)(\^|\^\{commit\}|\^\{tree\}|:(.+))?$/s.exec(name) ?? [];
    const sha = objects.has(start) ? start : start && readRef(`refs/heads/${start}`);
    if (sha && step === '') return sha;
    const type = sha && objects.read(sha).type;
    if (path && ['commit', 'tree'].includes(type))
      return objects.entries(sha, true).find((entry) => entry.path === path)?.sha;
    if (step === `^{${type}}`) return sha;
    if (type === 'commit') return step === '^' ? objects.parentsOf(sha)[0] : objects.treeOf(sha);
    return ask('rev-parse', '--quiet', '--verify', '--end-of-options', name);
  }

  function idOf(name) {
    const sha = resolve(name);
    if (!sha) throw new Error(`The store has no ${name}`);
    return sha;
  }

  const answers = new Map();

  /** Caches a git command. Use it only with object ids, since objects never change and refs do. */
  function askOnce(...args) {
    const key = args.join('\0');
    if (!answers.has(key)) answers.set(key, ask(...args));
    return answers.get(key);
  }
  const commits = (...args) => askOnce('rev-list', ...args).match(/\w+/g) ?? [];

  function commitFiles(parent, files) {
    const modes = new Map(
      (parent ? objects.entries(parent, true) : []).map(({ path, mode }) => [path, mode]),
    );
    const edits = Object.entries(files).map(([path, text]) => ({
      path,
      mode: modes.get(path) ?? '100644',
      sha: store.writeBlob(text),
    }));
    const tree = objects.writeTree(parent, edits);
    const parents = parent ? [parent] : [];
    return store.writeCommit({
      tree,
      parents,
      message: 'change\n',
      author: tester,
      committer: tester,
    });
  }

  const store = {
    root,
    git,
    objects,
    refs,
    resolve,
    setRef(ref, sha) {
      if (sha !== null && PLAIN_REF.test(ref) && resolve(ref)) writeRef(root, ref, idOf(sha));
      else git(sha === null ? ['update-ref', '-d', ref] : ['update-ref', ref, sha]);
    },
    mergeBase: (one, other) => askOnce('merge-base', idOf(one), idOf(other)),
    contains: (tip, commit) => objects.historyOf(idOf(tip)).has(commit),
    commitsBetween: (from, to) =>
      store.contains(from, idOf(to)) ? [] : commits('--reverse', `${idOf(from)}..${idOf(to)}`),
    commitsTouching: (tip, path) =>
      commits(idOf(tip), '--', ...(path ? [`:(literal)${path}`] : [])),
    blob: (name) => objects.read(idOf(name)).content,
    writeBlob: (content) => objects.write('blob', Buffer.from(content)),
    typeOf: (sha) => (objects.has(sha) ? objects.read(sha).type : 'missing'),

    entries: (tree, recursive) =>
      objects
        .entries(idOf(tree), recursive)
        .map((entry) =>
          entry.type === 'blob'
            ? { ...entry, size: objects.read(entry.sha).content.length }
            : entry,
        ),

    /** An entry whose `sha` is null is deleted. */
    writeTree: (base, entries) => objects.writeTree(base && idOf(base), entries),

    commit(name) {
      const sha = idOf(name);
      const [, header, message] = /^(.*?)\n\n(.*)$/s.exec(objects.read(sha).content.toString());
      const person = (role) => new RegExp(`^${role} (.*) <(.*)> (\\d+)`, 'm').exec(header).slice(1);
      const date = new Date(person('committer')[2] * 1000).toISOString().replace('.000', '');
      const [author, committer] = ['author', 'committer']
        .map(person)
        .map(([name, email]) => ({ name, email, date }));
      const tree = objects.treeOf(sha);
      return {
        sha,
        tree,
        parents: objects.parentsOf(sha),
        author,
        committer,
        message: message.trimEnd(),
      };
    },

    writeCommit({ tree, parents, message, author, committer, secondsAgo = 0 }) {
      const signed = ({ name, email }) =>
        `${name} <${email}> ${Math.floor(Date.now() / 1000) - secondsAgo} +0000`;
      const lines = [
        `tree ${tree}`,
        ...parents.map((parent) => `parent ${parent}`),
        `author ${signed(author)}`,
        `committer ${signed(committer)}`,
      ];
      return objects.write('commit', Buffer.from(`${lines.join('\n')}\n\n${message}`));
    },

    /** The tree that merging would give, or nothing when there are conflicts. */
    mergedTree: (base, head) =>
      store.contains(head, idOf(base))
        ? objects.treeOf(idOf(head))
        : askOnce('merge-tree', '--write-tree', idOf(base), idOf(head)),

    changes(from, to) {
      const fields = fieldsOf(
        askOnce('diff-tree', '-r', '-z', '-M', '--raw', idOf(from), idOf(to)),
      );
      const changes = [];
      while (fields.length > 0) {
        const [, , former, blob, [kind]] = fields.shift().split(' ');
        const previous = kind === 'R' ? fields.shift() : undefined;
        changes.push({ kind, previous, path: fields.shift(), former, blob });
      }
      return changes;
    },

    /** What GitHub gives as the `patch` of a file: nothing if it is binary. */
    patch: (from, to, path) =>
      /^@@[^]*/m.exec(
        askOnce('diff-tree', '-p', idOf(from), idOf(to), '--', `:(literal)${path}`),
      )?.[0],

    /** A person's commit on `parent`. `change` is files to write, or a function of the folder. */
    commitOn(parent, change) {
      const paths = objects.entries(idOf(parent), true).map(({ path }) => path);
      if (arePlain(change, paths)) return commitFiles(idOf(parent), change);
      const folder = folderAt(scratch());
      git(['worktree', 'add', '--quiet', '--detach', folder.root, parent]);
      if (typeof change === 'function') change(folder);
      else folder.write(change);
      return folder.commit().git('rev-parse', 'HEAD').trim();
    },
  };
  if (arePlain(files)) writeRef(root, 'refs/heads/main', commitFiles(undefined, files));
  return store;
}
