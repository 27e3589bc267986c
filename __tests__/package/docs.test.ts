import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { remark } from 'remark';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { indexPage } from '../../src/markdown/page-index';
import { usageOf } from '../../src/options/help';
import { OPTION_TABLE } from '../../src/options/table';
import {
  cleanEnv,
  cliBundle,
  node,
  plainFolder,
  posix,
  projectRoot,
  repository,
} from '../support/repository';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(projectRoot, folder), { recursive: true }).map((name) => `${folder}/${name}`);
const pages = [
  'README.md',
  'SECURITY.md',
  ...filesIn('docs').filter((path) => path.endsWith('.md')),
];
const examplesIn = (markdown, ...languages) =>
  remark()
    .parse(markdown)
    .children.filter(({ type, lang }) => type === 'code' && languages.includes(lang));
const examplesOf = (page, ...languages) => examplesIn(read(page), ...languages);

function shop() {
  const repo = repository();
  cpSync(join(projectRoot, 'fixtures/shop'), repo.root, { recursive: true });
  return repo.commit({ 'README.md': '' });
}

async function expectGenerated(page, markdown) {
  const path = join(projectRoot, page);
  const filled = read(page).replace(
    /(?<=<!-- generated -->)[^]*(?=<!-- \/generated -->)/,
    () => `\n\n${markdown}\n\n`,
  );
  await expect(
    await format(filled, { ...(await resolveConfig(path)), filepath: path }),
  ).toMatchFileSnapshot(path);
}

const table = (...rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

test('the reference page is made from the option table', async () => {
  const sections = OPTION_TABLE.map(
    ({ section, specs }) =>
      `## ${section}\n\n${table(['Tag', 'Where', 'Does'], ...specs.map((spec) => [`\`${usageOf(spec)}\``, spec.scope, spec.help]))}`,
  );
  await expectGenerated('docs/tags.md', sections.join('\n\n'));
});

test('the tables of inputs and outputs are made from action.yml', async () => {
  const { inputs, outputs } = parse(read('action.yml'));
  const rows = (fields) =>
    Object.entries(fields).map(([name, { description }]) => [`\`${name}\``, description]);
  await expectGenerated(
    'docs/action.md',
    `${table(['Input', 'Meaning'], ...rows(inputs))}\n\n${table(['Output', 'Meaning'], ...rows(outputs))}`,
  );
});

/** Runs the commands of a text in `repo`, and commits the files that it shows on the way. */
function expectCommands(markdown, repo) {
  const bin = plainFolder({ treekeeper: `#!/bin/sh\nexec "${node}" "${cliBundle}" "$@"\n` });
  chmodSync(bin.path('treekeeper'), 0o755);
  const files = { gitignore: '.treeignore', markdown: 'README.md' };
  for (const { lang, value } of examplesIn(markdown, 'console', ...Object.keys(files))) {
    if (lang in files) repo.commit({ [files[lang]]: `${value}\n` });
    for (const step of lang === 'console' ? `${value}\n`.split(/^\$ /m).slice(1) : []) {
      const [command, ...output] = step.split('\n');
      const { stdout, stderr } = spawnSync('sh', ['-c', command], {
        cwd: repo.root,
        env: { ...cleanEnv, PATH: bin.root + delimiter + cleanEnv.PATH },
        encoding: 'utf8',
      });
      expect(stdout + stderr, command).toBe(output.join('\n'));
    }
  }
}

describe.skipIf(!posix)('the commands print what the manual says', () => {
  const recipes = 'docs/recipes.md';

  test.each(
    filesIn('docs').filter((page) => page !== recipes && examplesOf(page, 'console').length > 0),
  )('in %s', (page) => expectCommands(read(page), shop()));

  test.each(
    read(recipes)
      .split(/^## /m)
      .slice(1)
      .map((recipe) => [recipe.split('\n', 1)[0], recipe]),
  )('in the recipe %s', (_, recipe) => {
    expect(examplesIn(recipe, 'console')).not.toEqual([]);
    expectCommands(recipe, shop());
  });

  test('in the README', () => expectCommands(read('README.md'), shop()));
});

test("the README's table lists every page", () => {
  const listed = read('README.md').match(/(?<=^\| \[.*?\]\()[^)]+/gm);
  expect(listed.toSorted()).toEqual(pages.filter((page) => page !== 'README.md').toSorted());
});

test('the example block is fresh', () => {
  expect(
    shop()
      .write({ 'README.md': examplesOf('docs/blocks.md', 'markdown')[0].value })
      .run('check').status,
  ).toBe(0);
});

test.each(examplesOf('docs/cli.md', 'js').map(({ value }, at) => [at + 1, value]))(
  'API example %i prints what it says',
  (_, code) => {
    // It is loaded here, where the package is known by its name, and then runs in the shop.
    const script = `process.chdir(${JSON.stringify(shop().root)});\n${code}`;
    const printed = execFileSync(node, ['--input-type=module', '--eval', script], {
      cwd: projectRoot,
      env: cleanEnv,
      encoding: 'utf8',
    });
    expect(printed).toBe(`${/\); \/\/ (.*)/.exec(code)[1]}\n`);
  },
);

test('each message of the troubleshooting tables is in the source', () => {
  const source = filesIn('src')
    .filter((path) => path.endsWith('.ts'))
    .map(read)
    .join('\n');
  const messages = read('docs/troubleshooting.md')
    .split('\n\n')
    .filter((paragraph) => paragraph.startsWith('| The message says'))
    .flatMap((rows) => rows.match(/(?<=^\| )[^|]*?(?= *\|)/gm).slice(2));
  expect(messages.length).toBeGreaterThan(20);
  expect(messages.filter((message) => !source.includes(message))).toEqual([]);
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const isBroken = (link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), decodeURIComponent(path)) : page;
    const anchors = () => [...indexPage(target, read(target)).anchors()];
    return (
      !existsSync(join(projectRoot, target)) ||
      (anchor !== undefined && !anchors().includes(anchor))
    );
  };
  const { text, links } = indexPage(page, read(page));
  const destinations = links.map(({ start, end }) => text.slice(start, end));
  expect(destinations.filter((link) => !link.startsWith('https:') && isBroken(link))).toEqual([]);
});
