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
