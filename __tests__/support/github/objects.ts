import { createHash } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';

const TYPES = { '040000': 'tree', '160000': 'commit' };

const fileOf = (gitFolder, sha) => join(gitFolder, 'objects', sha.slice(0, 2), sha.slice(2));
const sortKey = ({ name, mode }) => (TYPES[mode] === 'tree' ? `${name}/` : name);

/**
 * The objects of a repository that is never packed. Each is a file, so no process is needed to read
 * or write one. Names in trees are Latin-1 strings, a character for each byte.
 */
export function objectsIn(gitFolder) {
  const has = (sha) => /^[0-9a-f]{40}$/.test(sha) && existsSync(fileOf(gitFolder, sha));

  function read(sha) {
    const object = inflateSync(readFileSync(fileOf(gitFolder, sha)));
    const type = object.toString('latin1', 0, object.indexOf(' '));
    return { type, content: object.subarray(object.indexOf(0) + 1) };
  }

  function write(type, content) {
    const object = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    const sha = createHash('sha1').update(object).digest('hex');
    if (has(sha)) return sha;
    mkdirSync(dirname(fileOf(gitFolder, sha)), { recursive: true });
    writeFileSync(fileOf(gitFolder, sha), deflateSync(object));
    return sha;
  }

  const treeOf = (commit) => /^tree (\w+)/.exec(read(commit).content.toString())[1];

  /** `sha` is that of a tree, or of a commit that has it. */
  function children(sha) {
    const { type, content } = read(sha);
    const text = content.toString('latin1');
    if (type === 'commit') return children(treeOf(sha));
    if (type !== 'tree') throw new Error(`${sha} is a ${type}`);
    return [...text.matchAll(/(\d+) ([^\0]+)\0([^]{20})/g)].map(([, digits, name, id]) => {
      const mode = digits.padStart(6, '0');
      const sha = Buffer.from(id, 'latin1').toString('hex');
      return { name, mode, type: TYPES[mode] ?? 'blob', sha };
    });
  }

  function entries(tree, recursive, prefix = '') {
    return children(tree).flatMap(({ name, ...entry }) => {
      const path = prefix + Buffer.from(name, 'latin1').toString();
      const inside = recursive && entry.type === 'tree' ? entries(entry.sha, true, `${path}/`) : [];
      return [{ path, ...entry }, ...inside];
    });
  }

  /** Nothing if the tree ends up empty. */
  function editedTree(base, edits) {
    const byName = new Map((base ? children(base) : []).map((child) => [child.name, child]));
    const deeper = new Map();
    for (const { path, mode, sha } of edits) {
      const [first, ...rest] = path.split('/');
      const name = Buffer.from(first).toString('latin1');
      if (rest.length > 0) {
        if (!deeper.has(name)) deeper.set(name, []);
        deeper.get(name).push({ path: rest.join('/'), mode, sha });
      } else if (sha === null) byName.delete(name);
      else byName.set(name, { name, mode, sha });
    }
    for (const [name, inside] of deeper) {
      const old = byName.get(name)?.type === 'tree' ? byName.get(name).sha : undefined;
      const sha = editedTree(old, inside);
      if (sha) byName.set(name, { name, mode: '040000', sha });
      else if (old) byName.delete(name);
    }
    if (byName.size === 0) return undefined;
    const rows = [...byName.values()]
      .sort((one, other) => (sortKey(one) < sortKey(other) ? -1 : 1))
      .flatMap(({ name, mode, sha }) => [
        Buffer.from(`${Number(mode)} ${name}\0`, 'latin1'),
        Buffer.from(sha, 'hex'),
      ]);
    return write('tree', Buffer.concat(rows));
  }

  function parentsOf(commit) {
    const [header] = read(commit).content.toString().split('\n\n', 1);
    return header.match(/(?<=^parent )\w+/gm) ?? [];
  }

  return {
    has,
    read,
    write,
    entries,
    parentsOf,
    treeOf,

    /** An entry whose `sha` is null is deleted. */
    writeTree: (base, edits) => editedTree(base, edits) ?? write('tree', Buffer.alloc(0)),

    /** The commit and all before it. */
    historyOf(tip) {
      const found = new Set([tip]);
      for (const commit of found) for (const parent of parentsOf(commit)) found.add(parent);
      return found;
    },

    /** Gives another repository one commit and its files, as a fetch one commit deep does. */
    copyCommit(commit, otherFolder) {
      const tree = treeOf(commit);
      const inside = entries(tree, true).filter(({ type }) => type !== 'commit');
      for (const sha of new Set([commit, tree, ...inside.map((entry) => entry.sha)])) {
        mkdirSync(dirname(fileOf(otherFolder, sha)), { recursive: true });
        linkSync(fileOf(gitFolder, sha), fileOf(otherFolder, sha));
      }
      writeFileSync(join(otherFolder, 'shallow'), `${commit}\n`);
    },
  };
}

export function writeRef(gitFolder, ref, sha) {
  mkdirSync(dirname(join(gitFolder, ref)), { recursive: true });
  writeFileSync(join(gitFolder, ref), `${sha}\n`);
}
