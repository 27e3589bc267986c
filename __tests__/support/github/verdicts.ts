// What the team's trees should lead to, worked out without any of treekeeper's code. `files` is the
// text of each file of one commit, by its path.

/** A generated tree and a curated one, both of `src/`. */
export const DOCUMENTS = ['README.md', 'LAYOUT.md'];

export const nameOf = (path) => path.split('/').at(-1);
export const folderOf = (path) => path.slice(0, path.lastIndexOf('/'));
export const sourcesIn = (files) => [...files].filter(([path]) => path.startsWith('src/'));
export const birthName = (text) => text.split('\n', 1)[0];
export const noteIn = (document, born) => `${document[0]} of ${born.slice(0, -3)}`;

const entriesIn = (files) => new Set(sourcesIn(files).flatMap(([path]) => [path, folderOf(path)]));

/** The lines of both drawings. `key` is the same for the same line in another commit. */
export function linesIn(files) {
  return DOCUMENTS.flatMap((document) => {
    const above = ['src'];
    const rows = files.get(document).matchAll(/^([│ ]*)[├└]── (\S+?)\/?(?: +# (.*))?$/gm);
    return [...rows].map(([, indent, name, note]) => {
      above.splice(indent.length / 4 + 1, Infinity, name);
      const path = above.join('/');
      return { document, path, note, key: `${document} ${path} ${note}` };
    });
  });
}

/** The lines whose entry is there, or is not. */
function linesThat(exist, files) {
  const entries = entriesIn(files);
  return linesIn(files).filter(({ path }) => entries.has(path) === exist);
}
export const trueLines = (files) => linesThat(true, files);
export const falseLines = (files) => linesThat(false, files);

/** What makes a tree stale: a line without an entry, or an entry that the README does not draw. */
export function faultsIn(files) {
  const drawn = linesIn(files).filter(({ document }) => document === 'README.md');
  const undrawn = [...entriesIn(files)]
    .filter((entry) => !drawn.some(({ path }) => path === entry))
    .map((path) => ({ document: 'README.md', path, kind: 'undrawn' }));
  return [...falseLines(files).map((line) => ({ ...line, kind: 'gone' })), ...undrawn].map(
    ({ document, path, kind }) => ({ document, path, key: `${document} ${path} ${kind}` }),
  );
}

const among = (faults) => (fault) => faults.some(({ key }) => key === fault.key);

/** A pull request must fail if, and only if, its trial merge has a fault that the base lacks. */
export function faultsOfPull(base, merge) {
  const inherited = faultsIn(base);
  return { inherited, introduced: faultsIn(merge).filter((fault) => !among(inherited)(fault)) };
}

/**
 * Sorts the false lines of `files` by what the commits of its `past` can tell. A line that was once
 * true can be mended with proof. One whose file never stood at its path takes a guess.
 */
export function evidenceFor(files, past) {
  const onceTrue = past.flatMap(trueLines);
  const unproven = falseLines(files).filter((line) => !among(onceTrue)(line));
  const stoodThere = ({ document, path, note }) =>
    past.some((old) => old.has(path) && noteIn(document, birthName(old.get(path))) === note);
  return { unproven, guesses: unproven.filter((line) => line.note && !stoodThere(line)) };
}
