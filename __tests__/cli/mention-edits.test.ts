import { execFileSync } from 'node:child_process';
import * as prettier from 'prettier';
import { remark } from 'remark';
import { describe, expect, it } from 'vitest';
import { settle } from '../support/markdown';
import { files, findings, lines, NOTHING, steps, strictly } from '../support/mentions';
import { posix, repository } from '../support/repository';

/** Where each link of a page leads, through its definition if it is a reference. */
function destinations(markdown) {
  const nodes = [remark().parse(markdown)];
  for (const node of nodes) nodes.push(...(node.children ?? []));
  const defined = (id) => nodes.find((one) => one.type === 'definition' && one.identifier === id);
  return nodes
    .filter(({ type }) => type === 'link' || type === 'linkReference')
    .sort((a, b) => a.position.start.offset - b.position.start.offset)
    .map((link) => decodeURI(link.url ?? defined(link.identifier).url));
}

describe('an edit keeps the page as it renders', () => {
  const definitions =
    '[docs/faq.md]: docs/FAQ.md\n[conf.md]: conf.md\n[`app/page.tsx`]: app/page.tsx\n';
  const referenced = (page) =>
    repository({ ...files('docs/FAQ.md', 'conf.md', 'app/page.tsx'), 'README.md': page })
      .move('docs', 'manual')
      .move('conf.md', 'setup.md')
      .move('app/page.tsx', 'app/[lang]/page.tsx')
      .commit();

  it.each([
    ['in prose', 'See [docs/FAQ.md] and [`app/page.tsx`].\n\n- Docs\n  - [conf.md]\n'],
    [
      'in a curated list',
      '<!-- tree --curated -->\n\n- [docs/FAQ.md] - help\n- [`app/page.tsx`] - start\n- [conf.md][] - settings\n\n<!-- /tree -->\n',
    ],
  ])('a reference keeps its definition %s', (_, body) => {
    const repo = referenced(`${body}\n${definitions}`);
    settle(repo, '--mentions');
    expect(destinations(repo.read())).toEqual(['manual/FAQ.md', 'app/[lang]/page.tsx', 'setup.md']);
  });

  it('renames a label together with its definition, unless another has the new name', () => {
    const page = (name) => `See [${name}] or [this][${name}].\n\n[${name}]: ${name}\n`;
    const taken = '\n[setup.md]: https://a.example\n';
    const [free, clashing] = [referenced(page('conf.md')), referenced(taken + page('conf.md'))];
    for (const repo of [free, clashing]) settle(repo, '--mentions=strict');
    expect(free.read()).toBe(page('setup.md'));
    expect(destinations(clashing.read())).toEqual(['setup.md', 'setup.md']);
  });

  it('says why it leaves the label of a reference', () => {
    const { stdout } = referenced(`See [docs/FAQ.md].\n\n${definitions}`).run(
      'check',
      '--mentions=strict',
    );
    expect(stdout).toMatch(/README.md:1:6: suggestion: .*not edited, because it is the label/);
  });

  it('escapes nothing in an include, a JSX attribute or angle brackets, and quotes an argument', () => {
    const page = (note, pot, command) =>
      [
        `--8<-- "${note}"`,
        `{% include "${note}" %}`,
        `{{#include ${note}}}`,
        `@${note}`,
        `[pot](<${pot}>)`,
        lines('```sh', command, '```'),
      ].join('\n\n');
    const repo = repository({
      ...files('docs/note.md', 'docs/a.md', 'app/p.tsx', 'app/a.tsx', 'old pot.md'),
      'README.md': page('docs/note.md', 'old pot.md', 'cat app/p.tsx'),
      'page.mdx': '<Snippet file="docs/note.md" />\n',
    });
    repo.move('docs/note.md', 'docs/_parts/note.md').move('app/p.tsx', 'app/(shop)/p.tsx');
    settle(repo.move('old pot.md', 'new pot.md').commit(), '--mentions');
    expect(repo.read()).toBe(page('docs/_parts/note.md', 'new pot.md', "cat 'app/(shop)/p.tsx'"));
    expect(repo.read('page.mdx')).toBe('<Snippet file="docs/_parts/note.md" />\n');
    if (posix) execFileSync('bash', ['-n'], { input: /cat .*/.exec(repo.read())[0] });
  });

  it('takes no underscores in an include for emphasis', () => {
    const repo = repository({
      ...files('pkg/main.py'),
      'docs/a.md': '{% include "../pkg/main.py" %}\n',
    });
    settle(repo.move('pkg/main.py', 'pkg/__main__.py').commit(), '--mentions=strict');
    expect(repo.read('docs/a.md')).toBe('{% include "../pkg/__main__.py" %}\n');
  });

  it('leaves a heading that a link in any page leads to, says so, and follows the others', () => {
    const page = (last) =>
      `[a][x] <a href="#srcbts">b</a> [c](#srccts)\n\n## src/a.ts\n\n## src/b.ts\n\nsrc/c.ts\n---\n\n## src/d.ts\n\n## ${last}\n\n[x]: #srcats\n`;
    const repo = repository({
      ...files(...'abcde'.split('').map((name) => `src/${name}.ts`)),
      'README.md': page('src/e.ts'),
      'other.md': '[d](README.md#srcdts)\n',
    });
    const { stdout } = settle(repo.move('src', 'lib').commit(), '--mentions=strict', 'README.md');
    expect(repo.read()).toBe(page('lib/e.ts'));
    expect(stdout.match(/because it is part of a heading that links lead to/g)).toHaveLength(4);
  });

  it('leaves an edit that would turn text into a link, and makes the others', () => {
    const page = (other) =>
      `Open \`${other}\` or [src/a.ts] first.\n\n[lib/a.ts]: https://a.example\n`;
    const repo = repository({ ...files('src/a.ts', 'src/b.ts'), 'README.md': page('src/b.ts') });
    const { stdout } = settle(repo.move('src', 'lib').commit(), '--mentions=strict');
    expect(repo.read()).toBe(page('lib/b.ts'));
    expect(stdout).toContain('because the edit would change how the page renders');
  });

  it('keeps an aligned table aligned, and pads no other', async () => {
    const ragged = (kiln) => lines('| a | b |', '| - | - |', `| c | \`${kiln}\` |`);
    const table = [
      '| Task  | Where          |',
      '| ----- | -------------- |',
      '| Fire  | `lib/kiln.js`  |',
      '| Throw | `lib/wheel.js` |',
    ];
    const repo = repository({
      ...files('lib/kiln.js', 'lib/wheel.js'),
      'README.md': `${lines(...table)}\n${lines(...table.map((row) => `> ${row}`))}`,
      'AGENTS.md': ragged('lib/kiln.js'),
    });
    settle(repo.move('lib/kiln.js', 'lib/firing/kiln.js').commit(), '--mentions');
    expect(repo.read()).not.toContain('lib/kiln.js');
    expect(await prettier.format(repo.read(), { parser: 'markdown' })).toBe(repo.read());
    expect(repo.read('AGENTS.md')).toBe(ragged('lib/firing/kiln.js'));
  });
});

describe('the parser says what a page holds', () => {
  it('takes no code for a fence, a comment, a link or a heading', () => {
    const repo = repository({
      ...files('src/a.ts', 'lib/a.py'),
      'README.md':
        '# A\n\nOpen with:\n\n    ```\n\n<!-- mentions off -->\n\nVersion 1 had `src/a.ts`.\n',
      'docs/shown.md':
        '# B\n\nWrite:\n\n    <!-- mentions off -->\n\nSee [a](../src/a.ts):\n\n    handlers[name](event)\n',
      'docs/install.md':
        '# C\n\nRun `src/a.ts`.\n\n```sh\n# v1.2 or older\nfoo\n# v2.0 or newer\nbar\n```\n',
      'docs/conf.md': '# D\n\n```toml\nsrc = "lib/a.py"\ndst = "lib/a.py"\n```\n',
    });
    repo.move('src/a.ts', 'src/z.ts').move('lib/a.py', 'lib/z.py').commit();
    const found = findings(repo, '--mentions', '--verbose');
    expect(found).toMatchObject({
      proven: ['docs/shown.md ../src/a.ts > ../src/z.ts'],
      guessed: [
        'docs/conf.md lib/a.py > lib/z.py',
        'docs/conf.md lib/a.py > lib/z.py',
        'docs/install.md src/a.ts > src/z.ts',
      ],
      warnings: [],
    });
    expect(found.report.unchecked).toEqual([]);
  });

  it('follows an anchor into the part of a split page that has the heading, not a shell comment', () => {
    const one = `Install\n-------\n\n${steps('Installing')}`;
    const two = `\n## Hacking\n\n\`\`\`sh\n# install\nnpm ci\n\`\`\`\n\n${steps('Hacking')}`;
    const repo = repository({
      'docs/guide.md': one + two,
      'README.md': '[how](docs/guide.md#install)\n',
    });
    repo.remove('docs/guide.md').commit({ 'docs/install.md': one, 'docs/hacking.md': two });
    settle(repo, '--mentions');
    expect(repo.read()).toBe('[how](docs/install.md#install)\n');
  });

  it("follows the addresses of origin and upstream, and not another repository's, in a block and outside", () => {
    const page = (folder) =>
      lines(
        '<!-- tree --curated -->',
        '',
        `- [\`${folder}/a.ts\`](https://github.com/other/lib/blob/v1.0/src/a.ts): copied`,
        `- [\`${folder}/b.ts\`](https://github.com/acme/shop/blob/HEAD/${folder}/b.ts): b`,
        '',
        '<!-- /tree -->',
        '',
        `[b](https://github.com/acme/shop/blob/HEAD/${folder}/b.ts), [c](../../blob/HEAD/${folder}/c.ts)`,
      );
    const repo = repository({
      ...files('src/a.ts', 'src/b.ts', 'src/c.ts'),
      'README.md': page('src'),
    });
    repo.git('remote', 'add', 'origin', 'https://github.com/guest/shop');
    repo.git('remote', 'add', 'upstream', 'https://github.com/acme/shop');
    settle(repo.move('src', 'lib').commit(), '--mentions');
    expect(repo.read()).toBe(page('lib'));
  });
});

describe('a guess is called a guess', () => {
  const guide = () =>
    repository({
      ...files('test/prepare.js', 'src/engine.py'),
      'site/hooks.md':
        'In your own project, create `test/prepare.js`. See [ours](../test/prepare.js).\n',
      'AGENTS.md': 'The core is `src/engine.py`.\n',
      '.claude/rules/core.md': 'The core is `src/engine.py`.\n',
    })
      .move('test/prepare.js', 'test/prepare.cjs')
      .move('src/engine.py', 'src/core.py')
      .commit();
  const proven = [
    '.claude/rules/core.md src/engine.py > src/core.py',
    'AGENTS.md src/engine.py > src/core.py',
    'site/hooks.md ../test/prepare.js > ../test/prepare.cjs',
  ];
  const guess = ['site/hooks.md test/prepare.js > test/prepare.cjs'];

  it("proves a word only on a front page or in an agent's rule, and marks the others", () => {
    const repo = guide();
    expect(findings(repo, '--mentions')).toMatchObject({ proven, guessed: guess, suggestions: [] });
    expect(settle(repo, '--mentions').stdout).toMatch(
      /hooks.md:1:30: updated: .*not certain: .*reader's project/,
    );
  });

  it('only suggests a guess when strict, and a bare --mentions then takes it', () => {
    const repo = guide().commit({ '.treeignore': 'tags = ["--mentions=strict"]\n' });
    settle(repo);
    expect(findings(repo)).toMatchObject({ ...NOTHING, suggestions: guess });
    settle(repo, '--mentions', 'site/hooks.md');
    expect(findings(repo)).toMatchObject(NOTHING);
  });

  it('does not know that a word with ../ starts from its page', () => {
    const repo = repository({
      ...files('docs/static/logo.svg'),
      'docs/guide/README.md': `Set \`target\` to \`../static\`.\n${steps('Hosting')}`,
    });
    expect(strictly(repo.move('docs/guide', 'docs/en/guide').commit())).toMatchObject({
      ...NOTHING,
      suggestions: ['docs/en/guide/README.md ../static > ../../static'],
    });
  });

  it.each(['main', 'work'])(
    'follows a path that was true on its own branch, when %s made the rename',
    (renamer) => {
      const repo = repository({ ...files('src/a.ts'), 'README.md': '# T\n' });
      repo.git('branch', 'work');
      for (const branch of ['work', 'main']) {
        repo.git('checkout', '--quiet', branch);
        if (branch === renamer) repo.move('src/a.ts', 'src/b.ts').commit();
        else repo.commit({ 'README.md': '# T\nSee [a](src/a.ts), `src/a.ts`.\n' });
      }
      repo.git('merge', '--quiet', '--no-edit', 'work');
      const both = ['README.md src/a.ts > src/b.ts', 'README.md src/a.ts > src/b.ts'];
      expect(strictly(repo).proven).toEqual(both);
      expect(strictly(repo, '--base', 'HEAD^').proven).toEqual(both);
    },
  );

  it('reports a mention that was forgotten when another was mended by hand', () => {
    const page = (first, word) =>
      `The entry is \`${first}\`.\n\nRun \`node src/a.ts\` in ${word} shell.\n`;
    const repo = repository({ ...files('src/a.ts'), 'README.md': page('src/a.ts', 'teh') });
    repo.move('src/a.ts', 'src/b.ts').commit({ 'README.md': page('src/b.ts', 'the') });
    expect(strictly(repo).suggestions).toEqual(['README.md src/a.ts > src/b.ts']);
  });

  it('fails no code sample that takes a deleted file as its input', () => {
    const repo = repository({
      ...files('ci.yml'),
      'README.md': lines('```sh', 'show ci.yml', '```'),
    });
    expect(strictly(repo.remove('ci.yml').commit())).toMatchObject({
      ...NOTHING,
      suggestions: ['README.md ci.yml'],
    });
  });

  it('fails no line that was rewritten to say that its file is gone', () => {
    const repo = repository({
      ...files('src/a.ts', 'src/b.ts'),
      'README.md': 'Start in `src/a.ts`.\n',
    });
    repo.remove('src/a.ts').commit({ 'README.md': 'Version 2 dropped `src/a.ts`.\n' });
    expect(strictly(repo)).toMatchObject({ ...NOTHING, suggestions: ['README.md src/a.ts'] });
  });
});
