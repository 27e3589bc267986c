import { describe, expect, it } from 'vitest';
import { settle } from '../support/markdown';
import { files, findings, lines, NOTHING, steps, strictly } from '../support/mentions';
import { repository } from '../support/repository';

describe('a file that the docs name is deleted', () => {
  const deleted = () =>
    repository({
      ...files(
        'src/session.ts',
        'src/main.ts',
        'tests/bench.py',
        'docs/setup.md',
        'docs/use.md',
        'rules/old.md',
      ),
      ...files('src/view/a.ts', 'src/view/b.ts'),
      'AGENTS.md':
        'Sessions are in `src/session.ts`, views in `src/view/`. Run `pytest tests/bench.py`.\n\n@rules/old.md\n\nCreate `src/yours.ts`.\n',
      'docs/index.md': 'See [setup](setup.md). The old core was `src/session.ts`.\n',
      'CHANGELOG.md': '- 1.0 added `src/session.ts` and [setup](docs/setup.md)\n',
    })
      .remove('src/session.ts', 'tests/bench.py', 'docs/setup.md', 'rules/old.md')
      .move('src/view/a.ts', 'src/one/a.ts')
      .move('src/view/b.ts', 'src/two/b.ts')
      .commit();
  const broken = [
    'AGENTS.md src/session.ts',
    'AGENTS.md src/view/',
    'AGENTS.md tests/bench.py',
    'AGENTS.md rules/old.md',
    'docs/index.md setup.md',
  ];

  it('fails a strict check, with the commit and the parts of a split folder', () => {
    const repo = deleted();
    const commit = repo.git('rev-parse', 'HEAD').trim();
    const found = strictly(repo);
    expect(found).toMatchObject({
      status: 1,
      broken,
      suggestions: ['docs/index.md src/session.ts'],
      warnings: [],
    });
    expect(found.report.broken[1]).toEqual({
      place: { file: 'AGENTS.md', line: 1, column: 45 },
      text: 'src/view/',
      commit,
      candidates: ['src/one', 'src/two'],
    });
    const { status, stdout } = repo.spawn('update', '--mentions=strict');
    expect(status).toBe(0);
    expect(stdout).toContain(
      `AGENTS.md:1:45: broken: \`src/view/\` leads nowhere: it was split into \`src/one\` and \`src/two\` in ${commit.slice(0, 7)}.`,
    );
    expect(stdout).not.toMatch(/yours|CHANGELOG/);
  });

  it('is a warning with a bare --mentions, where guesses and records are only counted', () => {
    const found = findings(deleted(), '--mentions');
    expect(found).toMatchObject({ status: 0, broken, suggestions: [] });
    expect(found.warnings).toHaveLength(5);
    expect(found.report.unchecked.map(({ place }) => place.file)).toEqual([
      'CHANGELOG.md',
      'docs/index.md',
    ]);
  });

  it('is spared by the line that each message gives', () => {
    const repo = deleted();
    const advice = () =>
      repo
        .run('check', '--mentions=strict')
        .stdout.match(/(?<=add the line `).*(?=` to)|(?<=add `).*(?=` to the)/g);
    const [line] = advice();
    expect(line).toBe('tags = ["--keep=/src/session.ts"]');
    repo.commit({ '.treeignore': `${line}\n` });
    expect(strictly(repo)).toMatchObject({ broken: broken.slice(1), suggestions: [] });
    repo.commit({ '.treeignore': `${line.slice(0, -1)}, ${advice().join(', ')}]\n` });
    expect(strictly(repo)).toMatchObject(NOTHING);
  });

  it('is not listed as a link that a site may resolve, once it is spared', () => {
    const repo = deleted().commit({ '.treeignore': 'tags = ["--keep=/docs/setup.md"]\n' });
    expect(repo.run('check', '--mentions=strict', '--verbose').stdout).not.toContain('setup.md');
  });

  it('asks for `git add` if only the old name of a rename is staged', () => {
    const { 'docs/a.md': text } = files('docs/a.md');
    const repo = repository({ 'docs/a.md': text, 'README.md': '[a](docs/a.md)\n' });
    repo.remove('docs/a.md').write({ 'docs/b.md': text });
    expect(strictly(repo)).toMatchObject({
      broken: ['README.md docs/a.md'],
      warnings: [expect.stringMatching(/moved to `docs\/b.md`, which is untracked. Run `git add`/)],
    });
  });

  it('is spared by a .treeignore only in the pages below it', () => {
    const repo = deleted().commit({
      'docs/.treeignore': 'tags = ["--keep=setup.md", "--keep=*.py"]\n',
    });
    expect(strictly(repo).broken).toEqual(broken.slice(0, 4));
  });

  it('is still broken once another path on its line was mended', () => {
    const repo = repository({
      ...files('src/a.ts', 'src/b.ts'),
      'README.md': 'See `src/a.ts` and `src/b.ts`.\n',
    });
    repo
      .remove('src/a.ts')
      .move('src/b.ts', 'lib/c.ts')
      .commit()
      .run('update', '--mentions=strict');
    expect(strictly(repo)).toMatchObject({ proven: [], broken: ['README.md src/a.ts'] });
  });

  it('names the folder that took the place of a file', () => {
    const repo = repository({ ...files('src/render.rs'), 'README.md': 'See `src/render.rs`.\n' });
    repo.remove('src/render.rs').commit(files('src/render/mod.rs'));
    expect(strictly(repo).report.broken).toMatchObject([{ candidates: ['src/render'] }]);
  });

  it('fails a word that started from its page, when the package moved in the same commit', () => {
    const repo = repository({
      ...files('a/src/x.ts', 'a/src/y.ts'),
      'a/README.md': `\`src/x.ts\`\n${steps('A')}`,
    });
    expect(strictly(repo.move('a', 'b').remove('b/src/x.ts').commit()).broken).toEqual([
      'b/README.md src/x.ts',
    ]);
  });
});

describe('anchors', () => {
  const section = (title, what = title) => `## ${title}\n\n${steps(what)}\n`;
  const guide = (...sections) => ({ 'docs/guide.md': `# Guide\n\n${sections.join('')}` });
  const linking = (anchor, ...sections) =>
    repository({ ...guide(...sections), 'README.md': `[a](docs/guide.md#${anchor})\n` });

  it.each(['--mentions', '--mentions=strict'])(
    'follow a renamed heading and break with a removed one, under %s',
    (flag) => {
      const go = '[Go](#slow-firing)\n\n';
      const links = (name) =>
        `[a](docs/guide.md#${name}), [b](docs/guide.md#glazes), [c](docs/guide.md#made-by-a-theme)\n`;
      const repo = repository({
        ...guide(go, section('Slow firing'), '## Glazes\n\nDip it.\n\n', section('Cooling')),
        'README.md': links('slow-firing'),
      });
      repo.commit(guide(go, section('Gentle firing', 'Slow firing'), section('Cooling')));
      expect(repo.run('update', flag).status).toBe(0);
      expect(repo.read()).toBe(links('gentle-firing'));
      expect(repo.read('docs/guide.md')).toContain('[Go](#gentle-firing)');
      expect(findings(repo, flag)).toMatchObject({
        status: flag.endsWith('strict') ? 1 : 0,
        proven: [],
        broken: ['README.md #glazes'],
      });
    },
  );

  it.each([
    [
      'a repeat that loses its number',
      'use-1',
      [section('Use', 'One'), section('Use', 'Two')],
      [section('Use', 'Two')],
      'use',
    ],
    [
      'a short repeat that loses its number',
      'use-1',
      ['## A\n\n### Use\n\nOne.\n\n## B\n\n### Use\n\nTwo.\n'],
      ['## A\n\n### Use of A\n\nOne.\n\n## B\n\n### Use\n\nTwo.\n'],
      'use',
    ],
    [
      'a section that is numbered anew and rewritten',
      '2-use',
      [section('2. Use')],
      [section('3. Use', 'Other')],
      '3-use',
    ],
    [
      'a heading that gets an id',
      'use',
      [section('Use')],
      [section('Use {#usage}', 'Use')],
      'usage',
    ],
  ])('follow %s', (_, anchor, before, after, now) => {
    const repo = linking(anchor, ...before).commit(guide(...after));
    expect(strictly(repo).proven).toEqual([`README.md #${anchor} > #${now}`]);
  });

  it.each([
    '<a id="use"></a>\n\n## Other\n',
    '## <a name="use"></a> Other\n',
    '## Other {#use}\n',
    '<h2 align="center">Use</h2>\n',
    'Use\n===\n',
    '## _Use_\n',
  ])('are kept alive by %j', (heading) => {
    expect(strictly(linking('use', section('Use')).commit(guide(heading)))).toMatchObject(NOTHING);
  });

  it.each([
    ['a shell comment', '```sh\n# use\n```\n'],
    ['a heading in a comment', '<!--\n## Use\n-->\n'],
    [
      'a heading that an open fence turned into code',
      `\`\`\`\n\`\`\`\n# note\n\`\`\`\n${section('Use')}`,
    ],
  ])('are neither kept alive nor led astray by %s', (_, text) => {
    const repo = linking('use', section('Use')).commit(guide(text));
    expect(strictly(repo)).toMatchObject({ proven: [], broken: ['README.md #use'] });
  });

  it('follow a chain of titles, an edit that is not staged, and the page itself, in one run', () => {
    const repo = linking('one', section('One'), section('Rest')).commit(
      guide(section('Two', 'One'), section('Rest')),
    );
    repo.move('docs/guide.md', 'docs/manual.md').commit();
    repo.write({
      'docs/manual.md': guide(section('Three', 'One'), section('Rest'))['docs/guide.md'],
    });
    settle(repo, '--mentions=strict');
    expect(repo.read()).toBe('[a](docs/manual.md#three)\n');
  });

  it('name the page that a section went to', () => {
    const repo = linking('use', section('Use'), section('Rest'));
    repo.commit({ ...guide(section('Rest')), 'docs/use.md': section('Use') });
    expect(strictly(repo).report.broken).toMatchObject([
      { text: '#use', candidates: ['docs/use.md#use'] },
    ]);
  });

  it('get no word if they were written after the heading went, and can be kept', () => {
    const repo = linking('use', section('Use')).commit(guide(section('Rest')));
    repo.commit({
      'late.md': '[a](docs/guide.md#use)\n',
      '.treeignore': 'tags = ["--keep=/other"]\n',
    });
    expect(strictly(repo).broken).toEqual(['README.md #use']);
    expect(
      strictly(repo.commit({ '.treeignore': 'tags = ["--keep=/docs/guide.md#use"]\n' })),
    ).toMatchObject(NOTHING);
  });

  it('are only suggested where site generators disagree on the spelling', () => {
    const repo = linking('use', section('Use')).commit(guide(section('🚀 Use', 'Use')));
    expect(strictly(repo)).toMatchObject({ ...NOTHING, suggestions: ['README.md #use > #-use'] });
  });
});

describe("a site's links", () => {
  const PAGES = {
    'site/start.mdx':
      '[a](/guides/glaze#mix) [b](./guides/glaze) ![c](/logo.png) [d](guides/glaze.html)\n\n<Card href="/guides/glaze" />\n',
    'site/docs/intro.mdx': 'import Tip from "./_tip.mdx";\n\n[a](@site/docs/a.mdx)\n',
    'site/docs/pots.md': '<img src="../img/pot.png">\n',
    'site/cli/start.md': '[stop](../stop/)\n',
  };
  const site = (more = {}) =>
    repository({
      ...files(
        'site/guides/glaze.mdx',
        'site/guides/clay.mdx',
        'site/docs/a.mdx',
        'site/docs/_tip.mdx',
      ),
      ...files('site/public/logo.png', 'site/docs/img/pot.png', 'site/cli/stop.md'),
      ...PAGES,
      ...more,
    });

  it.each(['--mentions', '--mentions=strict'])(
    'follow a rename in their own style, under %s',
    (flag) => {
      const repo = site();
      expect(findings(repo, flag)).toMatchObject(NOTHING);
      repo
        .move('site/guides/glaze.mdx', 'site/craft/glaze.mdx')
        .move('site/docs/a.mdx', 'site/docs/b.mdx');
      repo
        .move('site/docs/_tip.mdx', 'site/docs/parts/_tip.mdx')
        .move('site/docs/img', 'site/docs/pics');
      repo
        .move('site/public/logo.png', 'site/public/mark.png')
        .move('site/cli/stop.md', 'site/cli/halt.md');
      settle(repo.commit(), flag);
      expect(Object.keys(PAGES).map((page) => repo.read(page))).toEqual([
        '[a](/craft/glaze#mix) [b](./craft/glaze) ![c](/mark.png) [d](craft/glaze.html)\n\n<Card href="/craft/glaze" />\n',
        'import Tip from "./parts/_tip.mdx";\n\n[a](@site/docs/b.mdx)\n',
        '<img src="../pics/pot.png">\n',
        '[stop](../halt/)\n',
      ]);
    },
  );

  const slugged = { 'site/guides/glaze.mdx': `---\nslug: /guides/glaze\n---\n${steps('Glazing')}` };
  it.each([
    ['sets its own address', slugged, 'site/craft/glaze.mdx'],
    ['gains a number', {}, 'site/guides/01-glaze.mdx'],
  ])('are only suggested if the page %s', (_, more, to) => {
    const found = strictly(site(more).move('site/guides/glaze.mdx', to).commit());
    expect(found).toMatchObject({ status: 0, proven: [], broken: [] });
    expect(found.suggestions).toHaveLength(4);
  });

  it('follow in the `to` of a component', () => {
    const repo = repository({
      ...files('site/cli/stop.md'),
      'site/start.mdx': '<Link to="/cli/stop">Stop</Link>\n',
    });
    repo.move('site/cli/stop.md', 'site/cli/halt.md').commit();
    expect(strictly(repo).proven).toEqual(['site/start.mdx /cli/stop > /cli/halt']);
  });

  it('follow a page in a folder named `public`', () => {
    const repo = repository({ ...files('public/stop.md'), 'public/start.md': '[a](/stop)\n' });
    repo.move('public/stop.md', 'public/halt.md').commit();
    expect(strictly(repo).proven).toEqual(['public/start.md /stop > /halt']);
  });

  it('have their anchor only suggested, if the page is only suggested', () => {
    const page = (title) => `---\nslug: /stop\n---\n\n## ${title}\n\n${steps('Stopping')}`;
    const repo = repository({ 'site/stop.md': page('Use'), 'site/start.md': '[a](/stop#use)\n' });
    repo.commit({ 'site/stop.md': page('Usage') });
    repo.move('site/stop.md', 'site/halt.md').commit();
    expect(strictly(repo)).toMatchObject({
      ...NOTHING,
      suggestions: ['site/start.md /stop > /halt', 'site/start.md #use > #usage'],
    });
  });

  it('stay when a page becomes the index of a folder, or changes its extension', () => {
    const repo = site().move('site/cli/stop.md', 'site/cli/stop/index.md');
    expect(
      strictly(repo.move('site/guides/glaze.mdx', 'site/guides/glaze.md').commit()),
    ).toMatchObject(NOTHING);
  });

  it('still work if a deleted translation exists in another language', () => {
    const repo = repository({
      ...files('docs/use.md', 'docs/fr/use.md'),
      'docs/fr/index.md': '[a](/fr/use/)\n',
    });
    expect(strictly(repo.remove('docs/fr/use.md').commit())).toMatchObject(NOTHING);
    expect(strictly(repo.remove('docs/use.md').commit()).broken).toEqual([
      'docs/fr/index.md /fr/use/',
    ]);
  });

  it('do not hide that a link broke on GitHub', () => {
    const repo = repository({
      ...files('LICENSE', 'src/a.ts'),
      'README.md': '[a](LICENSE)\n',
      'use.md': `[a](src/a.ts)\n${steps('Use')}`,
    });
    expect(
      strictly(repo.move('LICENSE', 'LICENSE.md').move('use.md', 'docs/use.md').commit()).proven,
    ).toEqual(['README.md LICENSE > LICENSE.md', 'docs/use.md src/a.ts > ../src/a.ts']);
  });

  it.each(['--mentions', '--mentions=strict'])(
    'get no warning if they were never true, but for files on a front page, under %s',
    (flag) => {
      const repo = repository({
        ...files('docs/20-topics/10-caching.md', 'book/ref/api.md', 'CONTRIBUTING.md'),
        'docs/10-start/10-intro.md': 'See [caching](caching#Keys).\n',
        'sphinx/care.md': '(wick-trimming)=\n\n## Wicks\n\nSee [wicks](wick-trimming).\n',
        'src/docs/light.md': 'See [`glow`].\n\n[`glow`]: fn@crate::glow\n',
        'book/fr/index.md': 'Voir [API](ref/api.md).\n',
        '.github/ISSUE_TEMPLATE/bug.md': 'Read [this](../blob/main/CONTRIBUTING.md).\n',
        'docs/plans/2026-01-02-pears.md': 'From [the idea](docs/idea.md).\n',
        'README.md': 'Read [this](contributing.md), and [that](docs/typo.md).\n',
      });
      const { status, stdout, stderr } = repo.run('check', flag, '--verbose');
      expect(status).toBe(0);
      expect(stderr.trim().split('\n')).toEqual([
        expect.stringMatching(
          /^README.md:1:13: warning: The link to `contributing.md` .* Did you mean `CONTRIBUTING.md`\?/,
        ),
        expect.stringMatching(
          /^README.md:1:42: warning: The link to `docs\/typo.md` leads nowhere/,
        ),
      ]);
      expect(stdout.match(/: not checked, because it leads to no file/g)).toHaveLength(6);
    },
  );

  it("get that warning on an example's front page too, with or without --base", () => {
    const repo = repository({
      'examples/basic/README.md': '# Basic\n',
      'examples/moved/README.md': '---\ntitle: Moved\n---\n\nSee [it](./src/old.ts).\n',
    });
    const link = 'See [the handler](./src/typo.ts).\n';
    repo
      .write({
        'examples/basic/README.md': `# Basic\n\n${link}`,
        'examples/moved/README.md': 'See [it](./src/old.ts).\n',
        'examples/basic/guide.md': link,
        'site/examples/README.md': `---\ntitle: Examples\n---\n\n${link}`,
        'templates/basic/README.md': link,
      })
      .commit();
    for (const args of [[], ['--base', 'HEAD^']]) {
      const { status, report } = strictly(repo, ...args);
      expect(status).toBe(0);
      expect(report.problems.map(({ place }) => place.file)).toEqual([
        'examples/basic/README.md',
        'examples/moved/README.md',
      ]);
    }
  });
});

describe('includes and rules', () => {
  it.each(['globs: ', 'applyTo: ', 'paths:\n  - '])('follow a move, and so does %j', (key) => {
    const rule = (folder) =>
      `---\ntitle: src/api/a.ts\n${key}${folder}/**/*.ts\n---\n\nHandlers are in \`${folder}/\`.\n`;
    const repo = repository({
      ...files('docs/parts/tip.md', 'pkg/notes.md', 'src/api/a.ts', 'src/api/b.ts', 'src/main.ts'),
      ...files('apps/workers/a.ts', 'apps/web/a.ts'),
      'docs/jugs.md': `${steps('Jugs')}{% include-markdown "./parts/tip.md" %}\n`,
      'pkg/CLAUDE.md': `${steps('Rule')}@notes.md\n`,
      'AGENTS.md': lines('Jobs run in `/apps/workers`.'),
      '.cursor/rules/api.mdc': rule('src/api'),
    });
    repo.move('docs/jugs.md', 'docs/ware/jugs.md').move('pkg/CLAUDE.md', 'pkg/.claude/CLAUDE.md');
    settle(
      repo.move('src/api', 'src/routes').move('apps/workers', 'apps/jobs').commit(),
      '--mentions=strict',
    );
    expect(repo.read('docs/ware/jugs.md')).toContain('"../parts/tip.md"');
    expect(repo.read('pkg/.claude/CLAUDE.md')).toContain('@../notes.md');
    expect(repo.read('.cursor/rules/api.mdc')).toBe(rule('src/routes'));
    expect(strictly(repo).suggestions).toEqual(['AGENTS.md /apps/workers > /apps/jobs']);
  });
});

describe('a mistake in the tags of a repository without trees', () => {
  it.each([
    ['tags = ["--mentions=strict"]\ntags = ["--keep=/a.md"]\n', '`tags` is also assigned'],
    ['tags = ["--mention=strict"]\n', 'Did you mean `--mentions`'],
    ['tags = ["--mentions=strict"]\n--keep=/a.md\n', 'put it into the list `tags'],
    ['tags = ["--mentions=strict"]\n"--keep=/a.md"\n', 'put it into the list `tags'],
  ])('is named: %j', (treeignore, message) => {
    const repo = repository({ '.treeignore': treeignore, 'README.md': '# Shop\n' });
    const { status, stderr } = repo.run('update');
    expect(status).toBe(0);
    expect(stderr).toContain(message);
  });
});

it('gives the command that takes the suggestions of the one page that has some', () => {
  const repo = repository({ ...files('src/a.ts'), 'docs/my guide.md': 'Create `src/a.ts`.\n' });
  const { stdout } = repo.move('src/a.ts', 'src/b.ts').commit().run('check', '--mentions=strict');
  expect(stdout).toContain("run: treekeeper update --mentions 'docs/my guide.md'");
});
