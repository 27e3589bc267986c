import { expect } from 'vitest';
import { signatureOf } from './accounts.js';
import {
  birthName,
  DOCUMENTS,
  evidenceFor,
  falseLines,
  folderOf,
  linesIn,
  nameOf,
  noteIn,
  sourcesIn,
  trueLines,
} from './verdicts.js';

function drawing(folders, noteOf) {
  const rows = Object.entries(folders).flatMap(([folder, names], at, all) => {
    const isLast = at === all.length - 1;
    const row = (name, index) =>
      `${isLast ? ' ' : '│'}   ${index < names.length - 1 ? '├' : '└'}── ${name}  # ${noteOf(name)}`;
    return [`${isLast ? '└' : '├'}── ${folder}/`, ...names.map(row)];
  });
  return `\`\`\`text\nsrc/\n${rows.join('\n')}\n\`\`\``;
}

/**
 * People who change a repository at random. Each file's first line is the name that it was born
 * with, and its notes hold that name, so whose note is whose can be told without any history.
 */
export function createTeam(seed) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const chance = (share) => random() < share;
  const word = () => Array.from({ length: 8 }, () => pick('bcdfghjklmnpqrstvwxz')).join('');
  const words = (count) => Array.from({ length: count }, word).sort();
  const textOf = (born) => `${born}\n${words(20).join('\n')}\n`;

  const folders = Object.fromEntries(
    words(3).map((folder) => [folder, words(5).map((name) => `${name}.ts`)]),
  );
  const born = Object.values(folders).flat();
  const noted = new Map(DOCUMENTS.map((document) => [document, new Set(born)]));
  const page = (document, tags) =>
    `# Title\n\n<!-- tree ./src${tags} -->\n\n${drawing(folders, (name) => noteIn(document, name))}\n\n<!-- /tree -->\n\nProse.\n`;
  const files = {
    'README.md': page('README.md', ''),
    'LAYOUT.md': page('LAYOUT.md', ' --curated'),
    ...Object.fromEntries(
      Object.entries(folders).flatMap(([folder, names]) =>
        names.map((name) => [`src/${folder}/${name}`, textOf(name)]),
      ),
    ),
  };

  function on(github) {
    const { store } = github;
    const contents = new Map();
    const read = (sha) =>
      contents.get(sha) ?? contents.set(sha, store.blob(sha).toString()).get(sha);

    const snapshots = new Map();

    /** The text of each file of a commit. */
    function filesOf(commit) {
      if (!snapshots.has(commit)) {
        const blobs = store.entries(commit, true).filter(({ type }) => type === 'blob');
        snapshots.set(commit, new Map(blobs.map(({ path, sha }) => [path, read(sha)])));
      }
      return snapshots.get(commit);
    }
    const filesOn = (branch) => filesOf(github.tip(branch) ?? github.tip());
    const pastOf = (commit) => [...store.objects.historyOf(commit)].map(filesOf);

    /** A text of `null` deletes. */
    function commit(branch, changes) {
      const parent = github.tip(branch) ?? github.tip();
      const entries = Object.entries(changes).map(([path, text]) => {
        const sha = text === null ? null : store.writeBlob(text);
        contents.set(sha, text);
        return { path, mode: '100644', sha };
      });
      const author = signatureOf('contributor');
      const tree = store.writeTree(parent, entries);
      const fields = { tree, parents: [parent], message: word(), author, committer: author };
      return github.setRef(`refs/heads/${branch}`, store.writeCommit(fields));
    }

    // Some names are free from the start: their files came and went before anything else happened.
    const old = Object.keys(folders).flatMap((folder) =>
      words(2).map((name) => `src/${folder}/${name}.ts`),
    );
    commit('main', Object.fromEntries(old.map((path) => [path, textOf(nameOf(path))])));
    commit('main', Object.fromEntries(old.map((path) => [path, null])));
    const deleted = new Set(old);

    /** A path that a deleted file had, given out once. Its line must be gone, or the note stays. */
    function usedPath(all) {
      const drawn = linesIn(all).map(({ path }) => nameOf(path));
      const living = sourcesIn(all).map(([path]) => path);
      const path = pick(
        [...deleted].filter(
          (free) =>
            ![...drawn, ...living.map(nameOf)].includes(nameOf(free)) &&
            living.map(folderOf).includes(folderOf(free)),
        ),
      );
      deleted.delete(path);
      return path;
    }

    const renaming = (all, from, to) => ({ [from]: null, [to]: `${all.get(from)}${word()}\n` });

    /**
     * Renames a noted file, mends its lines by hand, and renames it again. So the lines hold a name
     * that only this branch has seen, or that belonged to a `deleted` file.
     */
    function renameTwice(branch, middleName) {
      const all = filesOn(branch);
      const wrong = falseLines(all).map(({ path }) => nameOf(path));
      const drawn = trueLines(all).filter(
        ({ path, note }) => note && !wrong.includes(nameOf(path)),
      );
      const used = middleName === 'deleted' ? usedPath(all) : undefined;
      const from = pick(
        drawn.filter(({ path }) => !used || folderOf(path) === folderOf(used)),
      )?.path;
      if (!from) return change(branch, 'add');
      const middle = used ?? `${folderOf(from)}/${word()}.ts`;
      const mended = DOCUMENTS.map((page) => [
        page,
        all.get(page).replace(nameOf(from), nameOf(middle)),
      ]);
      commit(branch, { ...renaming(all, from, middle), ...Object.fromEntries(mended) });
      commit(branch, renaming(filesOn(branch), middle, `${folderOf(from)}/${word()}.ts`));
    }

    function change(branch, kind) {
      const all = filesOn(branch);
      const sources = sourcesIn(all);
      const [path, text] = pick(sources);
      const name = `${word()}.ts`;
      const renamed = (to) => renaming(all, path, to);
      const kinds = {
        add: () => ({ [`${folderOf(path)}/${name}`]: textOf(name) }),
        reuse: () => ({ [usedPath(all) ?? `${folderOf(path)}/${name}`]: textOf(name) }),
        rename: () => renamed(`${folderOf(path)}/${name}`),
        move: () => renamed(`${folderOf(pick(sources)[0])}/${name}`),
        remove() {
          if (sources.length <= 8) return kinds.add();
          if (branch === 'main') deleted.add(path);
          return { [path]: null };
        },
        prose: () => ({ 'README.md': `${all.get('README.md')}${word()}\n` }),
        unrelated: () => ({ [`notes/${word()}.txt`]: word() }),
        moveFolder() {
          const to = `src/${word()}`;
          const inside = sources.filter(([other]) => folderOf(other) === folderOf(path));
          return Object.fromEntries(
            inside.flatMap(([from, kept]) => [
              [from, null],
              [`${to}/${nameOf(from)}`, kept],
            ]),
          );
        },
        // Only on main: squashed with a rename, it would leave no trace of which file it was.
        ...(branch === 'main' && { rewrite: () => ({ [path]: textOf(birthName(text)) }) }),
      };
      commit(branch, kinds[kind ?? pick([...Object.keys(kinds), 'add', 'rename'])]());
    }

    /** For each note whose file a commit has: the file's name, the note, and its document's text. */
    function notesDue(commit) {
      const all = filesOf(commit);
      return DOCUMENTS.flatMap((document) =>
        sourcesIn(all)
          .filter(([, text]) => noted.get(document).has(birthName(text)))
          .map(([path, text]) => [
            nameOf(path),
            noteIn(document, birthName(text)),
            all.get(document),
          ]),
      );
    }

    const writtenIn = new Map();
    /** A branch need not have a note that was written after it left main. */
    const hasNote = (commit, note) =>
      !writtenIn.has(note) || store.contains(commit, writtenIn.get(note));

    return {
      change,
      commit,
      filesOf,
      evidenceAt: (commit) => evidenceFor(filesOf(commit), pastOf(commit)),

      /** Opens a pull request with the commits of some kinds of change. */
      propose(...kinds) {
        const head = word();
        const some = () => pick([...Array(6), 'twice', 'twiceByDeleted']);
        for (const kind of kinds.length > 0 ? kinds : Array.from({ length: pick([1, 2, 3]) }, some))
          if (kind?.startsWith('twice')) renameTwice(head, kind === 'twice' ? 'new' : 'deleted');
          else change(head, kind);
        return github.openPull({ head });
      },

      /** A squash can hide the name that a line holds, and then nobody can tell whose note it is. */
      merge(pull, squash = chance(0.5)) {
        const tip = github.merge(pull, { squash });
        if (!squash) return;
        for (const { document, note } of evidenceFor(filesOf(tip), pastOf(tip)).unproven)
          noted.get(document).delete(`${note?.split(' ').at(-1)}.ts`);
      },

      /** Draws a file that nobody has written. */
      plan() {
        const name = `${word()}.ts`;
        const line = `$1├── ${name}  # ${noteIn('LAYOUT.md', name)}\n$&`;
        const text = filesOn('main').get('LAYOUT.md');
        commit('main', { 'LAYOUT.md': text.replace(/^([│ ] {3})[├└]/m, line) });
      },

      /** Gives `false` if every line of the README has a note. */
      writeNote() {
        const all = filesOf(github.tip());
        const text = all.get('README.md');
        const bare = sourcesIn(all).filter(([path]) => text.includes(` ${nameOf(path)}\n`));
        if (bare.length === 0) return false;
        const [path, source] = pick(bare);
        const note = noteIn('README.md', birthName(source));
        const line = ` ${nameOf(path)}`;
        noted.get('README.md').add(birthName(source));
        writtenIn.set(
          note,
          commit('main', { 'README.md': text.replace(`${line}\n`, `${line}  # ${note}\n`) }),
        );
        return true;
      },

      expectNotesKept(commit) {
        for (const [, note, text] of notesDue(commit)) expect(text).toContain(note);
      },

      expectNotesInPlace(commit) {
        for (const [name, note, text] of notesDue(commit))
          if (text.includes(note) || hasNote(commit, note))
            expect(text).toMatch(new RegExp(`[ /]${name} +# ${note}\n`));
      },
    };
  }

  return { files, pick, chance, on };
}
