import { expect } from 'vitest';
import { signatureOf } from './accounts.js';

/** A generated tree and a curated one, both of `src/`. */
export const DOCUMENTS = ['README.md', 'LAYOUT.md'];

const nameOf = (path) => path.split('/').at(-1);
const folderOf = (path) => path.slice(0, path.lastIndexOf('/'));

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
  const noteIn = (document, born) => `${document[0]} of ${born.slice(0, -3)}`;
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
    const touched = new Map();
    const contents = new Map();
    const read = (sha) =>
      contents.get(sha) ?? contents.set(sha, store.blob(sha).toString()).get(sha);

    /** The text of each file of a commit. */
    const filesOf = (commit) =>
      new Map(
        store
          .entries(commit, true)
          .flatMap(({ path, type, sha }) => (type === 'blob' ? [[path, read(sha)]] : [])),
      );
    const sourcesIn = (all) => [...all].filter(([path]) => path.startsWith('src/'));
    const birthName = (text) => text.split('\n', 1)[0];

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
      touched.set(branch, [...(touched.get(branch) ?? []), ...Object.keys(changes)]);
      const fields = { tree, parents: [parent], message: word(), author, committer: author };
      return github.setRef(`refs/heads/${branch}`, store.writeCommit(fields));
    }

    function change(branch, kind) {
      const all = filesOf(github.tip(branch) ?? github.tip());
      const sources = sourcesIn(all);
      const [path, text] = pick(sources);
      const name = `${word()}.ts`;
      const renamed = (to) => ({ [path]: null, [to]: `${text}${word()}\n` });
      const kinds = {
        add: () => ({ [`${folderOf(path)}/${name}`]: textOf(name) }),
        rename: () => renamed(`${folderOf(path)}/${name}`),
        move: () => renamed(`${folderOf(pick(sources)[0])}/${name}`),
        remove: () => (sources.length > 8 ? { [path]: null } : kinds.add()),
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

      propose() {
        const head = word();
        change(head);
        return github.openPull({ head });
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

      /** A merge carries a new file along when its folder moved, so only names are compared. */
      isTouchedBy: ({ head }, path) =>
        touched.get(head).some((own) => own.split('/').includes(nameOf(path))),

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
