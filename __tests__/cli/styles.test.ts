import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isThorough } from '../support/environment';
import { settle } from '../support/markdown';
import { filesAt, projectRoot, repository } from '../support/repository';

// Each fixture draws these files, in another style.
const FILES = ['core/alpha.py', 'core/beta.py', 'docs/guide.txt', 'docs/intro.txt', 'setup.cfg'];
const fixtures = join(projectRoot, 'fixtures/drawings');

const CHANGES = {
  'delete a last file': (repo) => repo.remove('core/beta.py'),
  'delete the last entry': (repo) => repo.remove('setup.cfg'),
  'delete a folder': (repo) => repo.remove('docs'),
  'rename a file': (repo) => repo.move('core/alpha.py', 'core/aleph2.py'),
  'rename a folder': (repo) => repo.move('core', 'base'),
  'move a file': (repo) => repo.move('core/alpha.py', 'docs/alpha.py'),
  'move a folder': (repo) => repo.move('core', 'docs/core'),
  'add a file and a folder': (repo) => repo.commit(filesAt('core/zeta.py', 'docs/img/logo.svg')),
};

const STYLES = readdirSync(fixtures).filter((name) => name.endsWith('.md.txt'));

/** `npm test` gives each style a quarter of the changes, and the next style the next quarter. */
const isDue = (style, change) => isThorough || (STYLES.indexOf(style) + change) % 4 === 0;

test.each(STYLES)('the style %s', async (name) => {
  const readme = readFileSync(join(fixtures, name), 'utf8');
  const repo = repository({
    ...filesAt(...FILES),
    '.treeignore': 'README.md\n',
    'README.md': readme,
  });
  expect(repo.run('init', '--no-mentions').stdout).toMatch(
    /^README\.md:3:\d: adopted as <!-- tree --curated --complete=\* -->\n/,
  );
  expect(repo.commit().run('update').stdout).toBe('1 tree is up to date.\n');
  expect(repo.read().replace(/ *<!-- tree .*\n\n|\n\n *<!-- \/tree -->/g, '')).toBe(readme);

  const start = repo.git('rev-parse', 'HEAD').trim();
  const record = join(fixtures, name.replace('md.txt', 'diff'));
  const recorded = existsSync(record)
    ? readFileSync(record, 'utf8').slice(0, -1).split('\n\n')
    : [];
  const diffs = Object.entries(CHANGES).map(([title, change], at) => {
    if (recorded[at] && !isDue(name, at)) return recorded[at];
    repo.git('reset', '--quiet', '--hard', start);
    settle(change(repo));
    const lines = repo.git('diff', '--unified=0', start, '--', 'README.md').split('\n').slice(4);
    return [`# ${title}`, ...lines.filter((line) => /^[-+]/.test(line))].join('\n');
  });
  // The file holds every line that each change may touch. A thorough `vitest -u` rewrites it.
  await expect(`${diffs.join('\n\n')}\n`).toMatchFileSnapshot(record);
});
