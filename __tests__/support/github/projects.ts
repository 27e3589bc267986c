import { filesAt } from '../repository.js';

/** A README whose block, on line 3, draws `src/` with these lines under it. */
export function readme(...names) {
  const rows = names.map((name, index) => `${index < names.length - 1 ? '├' : '└'}── ${name}\n`);
  const block = `<!-- tree ./src -->\n\n\`\`\`text\nsrc/\n${rows.join('')}\`\`\`\n\n<!-- /tree -->`;
  return `# Demo\n\n${block}\n\nWritten by a person.\n`;
}

/** The same, with a drawing that is a person's. */
export const curated = (...names) => readme(...names).replace('./src', './src --curated');

export const fresh = { 'README.md': readme('a.ts'), ...filesAt('src/a.ts') };
export const addB = filesAt('src/b.ts');
export const addC = filesAt('src/c.ts');
export const stale = { ...fresh, ...addB };

/** The README of `stale`, once it is updated. */
export const updated = readme('a.ts', 'b.ts');
export const fixReadme = { 'README.md': updated };

/** Enough lines, unlike any others, that git can prove a rename of the file. */
export const prose = (word) =>
  Array.from({ length: 20 }, (_, at) => `${word} line ${at}\n`).join('');

/** A project whose pages each name a file, and a change for each of those files. */
export const documented = {
  'README.md':
    '# Demo\n\nStart with [the setup](docs/setup.md).\n\nRead [the answers](docs/faq.md).\n',
  'docs/guide.md': '# Guide\n\nCreate `test/setup.js` in your project.\n',
  'docs/setup.md': prose('setup'),
  'docs/faq.md': prose('answer'),
  'test/setup.js': prose('test'),
  'test/other.js': prose('other'),
};
export const renaming = (folder) => folder.move('docs/setup.md', 'docs/install.md');
export const deletion = (folder) => folder.remove('docs/faq.md');
/** The guide may mean a file of its reader's, so following this rename is a guess. */
export const movedExample = (folder) => folder.move('test/setup.js', 'spec/setup.js');

/** A workflow that runs the Action on `events`. The fake runner says that it runs `trees.yml`. */
export const workflow = (events, name = 'trees.yml', uses = 'gardeners/treekeeper@v1') => ({
  [`.github/workflows/${name}`]: `on: ${events}\njobs:\n  trees:\n    steps:\n      - uses: ${uses}\n`,
});
export const answersComments = workflow('[pull_request, issue_comment]');

export const botBranch = 'treekeeper/main';

/** Sets the mode in the index and on disk, so that `git add` keeps it. */
export function makeExecutable(folder, path) {
  folder.git('update-index', '--chmod=+x', path);
  folder.git('checkout-index', '--force', path);
}

/** Adds a submodule that is not initialised, as a checkout leaves it by default. */
export function addSubmodule(folder, path) {
  folder.write({ [`${path}/`]: '' });
  folder.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},${path}`);
}
