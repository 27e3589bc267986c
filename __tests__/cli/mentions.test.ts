import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { block, settle } from '../support/markdown';
import { files, lines } from '../support/mentions';
import { folderAt, plainFolder, repository, scratch } from '../support/repository';

const fence = (...all) => lines('```', ...all, '```');
const CODE = files('src/api/cart.ts', 'src/api/user.ts', 'src/main.ts');
const follow = (text) => text.replaceAll('src/api', 'src/routes');

/** A repository with these pages, in which `src/api` then became `src/routes`. */
const renamed = (pages) =>
  repository({ ...CODE, ...pages })
    .move('src/api', 'src/routes')
    .commit();

describe('--mentions', () => {
  it('follows one rename into every way to name a path', () => {
    const followed = lines(
      'See [the cart](src/api/cart.ts#L3 "Cart"), [`src/api/`][api], ![](img/a%20b.png), <img src="img/a%20b.png">,',
      '[a long',
      'link](./src/api/user.ts), and https://github.com/acme/shop/blob/HEAD/src/api/cart.ts.',
      'Routes are in `src/api/cart.ts:12` and src/api/user.ts; tests match `src/api/*.test.ts`.',
      '',
      fence('./scripts/build.sh --out dist/api', 'type src\\api\\cart.ts'),
      '[api]: src/api',
      '',
      '[a](src/api/cart.ts:12) @src/api/cart.ts, _src/api/user.ts_, **src/api/cart.ts**, 见src/api/cart.ts文件, `img/a b.png`',
      '<source srcset="src/api/cart.ts 1x, src/api/user.ts 2x">',
      '<https://raw.githubusercontent.com/acme/shop/refs/heads/main/src/api/cart.ts>',
    );
    const left = lines(
      'Leave these: `lib/api/x.ts`, `/api/cart`, `cart.ts`, `src/api/yours.ts`, https://github.com/other/shop/blob/main/src/api/cart.ts,',
      '[src/api/cart.ts](https://github.com/acme/shop/blob/v1.0/src/api/cart.ts). Gone: [old](docs/old.txt), `docs/old.txt`.',
      '`~/src/api/cart.ts`, `$HOME/src/api/cart.ts`, `v1:src/api/cart.ts`, `my/src/api/cart.ts`',
    );
    const repo = repository({
      ...CODE,
      ...files('scripts/build.sh', 'img/a b.png', 'docs/old.txt', 'lib/api/x.ts'),
      'README.md': followed + left,
      'docs/guide.md': '[up](../README.md), [cart](../src/api/cart.ts), `src/api/user.ts`\n',
      'CHANGELOG.md': '- 1.0 added `src/api/cart.ts` ([source](src/api/cart.ts))\n',
    });
    repo.git('remote', 'add', 'origin', 'git@github.com:acme/shop.git');
    repo.move('src/api', 'src/routes').move('scripts', 'tools').move('img/a b.png', 'img/c d.png');
    repo.remove('docs/old.txt').move('docs/guide.md', 'docs/use/guide.md').commit();

    const { stderr } = settle(repo, '--mentions');
    expect(repo.read()).toBe(
      follow(followed)
        .replaceAll(/a( |%20)b/g, 'c$1d')
        .replace('scripts', 'tools')
        .replace('\\api', '\\routes') + left,
    );
    expect(repo.read('docs/use/guide.md')).toBe(
      '[up](../../README.md), [cart](../../src/routes/cart.ts), `src/routes/user.ts`\n',
    );
    expect(repo.read('CHANGELOG.md')).toBe(
      '- 1.0 added `src/api/cart.ts` ([source](src/routes/cart.ts))\n',
    );
    expect(stderr).toMatch(/^(?:README.md:17:\d+: warning: `docs\/old.txt` leads nowhere.*\n){2}$/);
  });

  it('follows a link into a split page only to the part that has its section', () => {
    const part = (title) => `## ${title}\n${files(title)[title]}`;
    const links = (second) => `[a](guide.md), [b](${second}#hot-ovens), [c](guide.md#gone)\n`;
    const repo = repository({
      'guide.md': part('Clay') + part('Hot ovens'),
      'README.md': links('guide.md'),
    });
    repo.remove('guide.md').commit({ 'clay.md': part('Clay'), 'ovens.md': part('Hot ovens') });
    settle(repo, '--mentions');
    expect(repo.read()).toBe(links('ovens.md'));
  });

  it('follows the files of a folder that was split, and not the folder', () => {
    const page = (cart) => `\`src/api/\` has carts and users, as in \`${cart}\`.\n`;
    const repo = repository({ ...CODE, 'README.md': page('src/api/cart.ts') });
    repo.move('src/api/cart.ts', 'src/shop/cart.ts').move('src/api/user.ts', 'src/login/user.ts');
    settle(repo.commit(), '--mentions');
    expect(repo.read()).toBe(page('src/shop/cart.ts'));
  });

  it('follows the folder that a command enters', () => {
    const page = (name) =>
      `Run \`cd ${name}\`.\n\n${fence(`cd ${name} && npm start`, 'echo client')}`;
    const repo = repository({ ...files('client/a.js'), 'README.md': page('client') });
    settle(repo.move('client', 'web').commit(), '--mentions');
    expect(repo.read()).toBe(page('web'));
  });

  it('keeps the words of a command before a path that starts with dots', () => {
    const page = 'Run `chmod -R u+w ../../src/api/`, or `cat ../../src/api/cart.ts`.\n';
    const repo = renamed({ 'docs/use/run.md': page });
    settle(repo, '--mentions');
    expect(repo.read('docs/use/run.md')).toBe(follow(page));
  });

  it('leaves a line that speaks of the rename, and a path that was written after it', () => {
    const old = 'Start in `src/api/cart.ts`.\n\n';
    const plan = 'Rename `src/api/user.ts` to `src/routes/user.ts`.\n';
    const repo = repository({ ...CODE, 'README.md': '# T\n', 'a.md': old, 'b.md': plan });
    const later = {
      'README.md': '# T\n`src/api/cart.ts` is now `src/routes/cart.ts`.\n',
      'a.md': `${old}It is \`src/routes/cart.ts\`.\nIt was \`src/api/cart.ts\`.\n`,
      'c.md': 'Your own is `src/api/cart.ts`.\n',
    };
    settle(repo.move('src/api', 'src/routes').commit(later), '--mentions');
    expect(repo.git('diff', '--name-only')).toBe('a.md\n');
    expect(repo.read('a.md')).toBe(later['a.md'].replace('src/api', 'src/routes'));
  });

  it('follows a chain, what is staged, and a page that moved before its target did', () => {
    const repo = repository({
      ...CODE,
      'a/guide.md': '[cart](../src/api/cart.ts) `../src/main.ts`\n',
    });
    repo.move('a/guide.md', 'b/c/guide.md').commit().move('src/api', 'src/routes').commit();
    settle(repo.move('src/routes/cart.ts', 'basket.ts').move('b', 'd/e'), '--mentions');
    expect(repo.read('d/e/c/guide.md')).toBe('[cart](../../../basket.ts) `../../../src/main.ts`\n');
  });

  it('makes no edit on a pair of empty files, and names the other as a candidate', () => {
    const page = '[a](empty.txt) `./empty.txt`\n';
    const repo = repository({ 'empty.txt': '', 'README.md': page }).move('empty.txt', 'other.txt');
    expect(settle(repo.commit(), '--mentions').stderr).toMatch(
      /^(?:README.md:1:\d+: warning.*may now be `other.txt`.*\n){2}$/,
    );
    expect(repo.read()).toBe(page);
  });

  it('follows copies that were each renamed within their own folder', () => {
    const copy = files('x').x;
    const repo = repository({
      'a/x.txt': copy,
      'b/x.txt': copy,
      'README.md': '`a/x.txt` `b/x.txt`',
    });
    settle(repo.move('a/x.txt', 'a/y.txt').move('b/x.txt', 'b/z.txt').commit(), '--mentions');
    expect(repo.read()).toBe('`a/y.txt` `b/z.txt`');
  });

  it('keeps the text of a link in step with its target', () => {
    const repo = repository({
      ...CODE,
      'docs/a.md':
        '[`cart.ts`](../src/api/cart.ts) [api/user.ts:3](../src/api/user.ts#L3) [user.ts](../src/api/user.ts)',
    });
    settle(
      repo.move('src/api', 'lib/routes').move('lib/routes/cart.ts', 'lib/bag.ts').commit(),
      '--mentions',
    );
    expect(repo.read('docs/a.md')).toBe(
      '[`bag.ts`](../lib/bag.ts) [routes/user.ts:3](../lib/routes/user.ts#L3) [user.ts](../lib/routes/user.ts)',
    );
  });

  it('escapes a new name for its place', () => {
    const repo = repository({
      ...CODE,
      'README.md':
        '[a](src/main.ts) src/main.ts `src/main.ts` `node src/main.ts`\n\n<p>src/main.ts</p>\n',
    });
    settle(repo.move('src/main.ts', 'src/[a] & (b)_c.ts').commit(), '--mentions');
    expect(repo.read()).toBe(
      "[a](src/%5Ba%5D%20%26%20%28b%29_c.ts) src/\\[a\\] & (b)\\_c.ts `src/[a] & (b)_c.ts` `node 'src/[a] & (b)_c.ts'`\n\n<p>src/[a] &amp; (b)_c.ts</p>\n",
    );
  });

  it('leaves what may still be true', () => {
    const pages = {
      'README.md': lines(
        'Copy it to `conf/local.ini`.',
        '',
        fence('cd web', 'node app/main.js'),
        '![](/img/a.png) in `setup.py`',
      ),
      'toc.md': '- [img/a.png](#imgapng)\n\n## `img/a.png`\n',
      'tree.md': fence('shop/', '├── conf/local.ini', '└── app/', '    img/'),
    };
    const repo = repository({
      ...files('conf/local.ini', 'app/main.js', 'img/a.png', 'setup.py', 'shop/a.py'),
      ...pages,
    });
    repo.move('conf/local.ini', 'conf/sample.ini').move('app', 'web/app').move('img', 'public/img');
    repo
      .move('setup.py', 'web/setup.py')
      .move('shop', 'src/shop')
      .commit({ '.gitignore': 'local.ini\n' });
    expect(settle(repo, '--mentions')).toMatchObject({ stderr: '' });
    expect(repo.git('diff')).toBe('');
  });

  it.each([
    [
      'source code, whose paths start from its own file',
      "```js\nfrom: './src/api'\n```\n",
      'web/src',
    ],
    ['the name of several folders', 'Each has its own src/.\n', 'web/src'],
    [
      'the text of a link to a fixed version',
      '[src/main.ts, line 3](https://a.example/v1/src/main.ts#L3)',
      'lib',
    ],
  ])('leaves %s', (_, page, to) => {
    const repo = repository({ ...CODE, ...files('old/src/a.ts'), 'README.md': page });
    settle(repo.move('src', to).commit(), '--mentions');
    expect(repo.read()).toBe(page);
  });

  it('does not find the old name again in a new one with a space', () => {
    const repo = repository({
      ...files('task.txt'),
      'README.md': '`task.txt` task.txt `cat task.txt`',
    });
    settle(repo.move('task.txt', 'main task.txt').commit(), '--mentions');
    expect(repo.read()).toBe("`main task.txt` main task.txt `cat 'main task.txt'`");
  });

  it('spares what a comment switches off, front matter, and pages that are not ours', () => {
    const link = '[a](/src/api/cart.ts) [b](nope.md)\n';
    const page = (last) =>
      `---\nalias: src/api/cart.ts\n---\n<!-- mentions off -->\n${link}\n<!-- mentions on -->\n\`<!-- mentions off -->\` ${last}\n`;
    const repo = renamed({
      'README.md': page('src/api/cart.ts'),
      'off.mdx': `{/* mentions off */}\n\n${link}`,
      'made.md': `<!-- Generated by make. Do not edit. -->\n${link}`,
      'vendor/a/README.md': link,
      'templates/a.md': link,
      'unchosen.md': link,
    });
    expect(settle(repo, '--mentions', '!unchosen.md').stderr).toBe('');
    expect(repo.git('diff', '--name-only')).toBe('README.md\n');
    expect(repo.read()).toBe(page('src/routes/cart.ts'));
  });

  it('warns of no link that is an example, or that a site or a build may serve', () => {
    const repo = repository({
      '.gitignore': 'out/\n',
      'b.md': '',
      'README.md': lines(
        '[a](b) [a](/blog) [a](b.html) [a](out/x.pdf) [a](../../issues) [a](#top) [a]({{url}})',
        '`[a](x.md)` <!-- [a](x.md) -->',
        fence('[a](x.md)'),
        '[a](x.md)',
      ),
    });
    expect(repo.run('check', '--mentions').stderr).toMatch(/^README.md:7:5: warning.*\n$/);
  });

  it('bears paths that no disk or git can be asked about', () => {
    const odd = `[a](a%00b/c.md) [a](%FF/x.md) [a](.git/x) [a](${'a/'.repeat(400)}b) ${'a/'.repeat(1e5)}`;
    const page = { 'README.md': `${odd} \`src/api/cart.ts\`\n` };
    const repo = renamed(page);
    settle(repo, '--mentions');
    settle(plainFolder(page), '--mentions');
    expect(repo.read()).toBe(follow(page['README.md']));
  });

  it('is off unless asked for, and a .treeignore can ask', () => {
    const repo = renamed({ 'README.md': '`src/api/cart.ts`\n', 'old/a.md': '`src/api/cart.ts`\n' });
    expect(repo.run('check').stderr).toContain('Found no tree block');
    repo.write({
      '.treeignore': 'tags = ["--mentions"]\n',
      'old/.treeignore': 'tags = ["--no-mentions"]\n',
    });
    expect(repo.run('check', '--no-mentions').stderr).toContain('Found no tree block');
    settle(repo);
    expect(repo.git('diff', '--name-only')).toBe('README.md\n');
  });

  it('is refused in a marker', () => {
    const { status, stderr } = repository({ 'README.md': '<!-- tree --mentions -->\n' }).run(
      'update',
    );
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^README.md:1:11: error: .*whole pages/),
    ]);
  });

  it('fails a check with the place, the diff and the command, and gives JSON', () => {
    const repo = renamed({ 'docs/a.md': 'See [it](../src/api/cart.ts).\n' });
    const commit = repo.git('rev-parse', 'HEAD').trim();
    const { status, stdout } = repo.spawn('check', '--mentions');
    expect(status).toBe(1);
    expect(stdout).toContain(
      `docs/a.md:1:10: stale: ../src/api/cart.ts is now ../src/routes/cart.ts (renamed in ${commit.slice(0, 7)})`,
    );
    expect(stdout).toContain('+See [it](../src/routes/cart.ts).');
    expect(stdout).toContain('Stale: 1 path in 1 file. To fix, run: treekeeper update --mentions');
    expect(JSON.parse(repo.run('check', '--mentions', '--json').stdout).files).toEqual([
      {
        path: 'docs/a.md',
        blocks: [],
        mentions: [
          {
            place: { file: 'docs/a.md', line: 1, column: 10 },
            text: '../src/api/cart.ts',
            newText: '../src/routes/cart.ts',
            kind: 'moved',
            path: 'src/api/cart.ts',
            to: 'src/routes/cart.ts',
            evidence: { certainty: 'proven', reason: 'renamed', commit },
          },
        ],
      },
    ]);
  });

  it('finds an old rename whatever the settings of `git log`', () => {
    const repo = renamed({ 'a/b.md': '[a](../src/api/cart.ts)\n' }).move('a/b.md', 'b.md').commit();
    repo.git('config', 'log.showRoot', 'false');
    repo.git('config', 'color.ui', 'always');
    repo.git('config', 'log.decorate', 'full');
    const commit = 'commit refs/heads/main\ncommitter t <t@example.com> 2000000000 +0000\ndata 0\n';
    execFileSync('git', ['fast-import', '--quiet'], {
      cwd: repo.root,
      input: `${commit}from refs/heads/main^0\n${commit.repeat(60)}`,
    });
    settle(repo, '--mentions');
    expect(repo.read('b.md')).toBe('[a](src/routes/cart.ts)\n');
  });

  it('says that it cannot tell without history', () => {
    const pages = { 'README.md': '`src/api/cart.ts`\n' };
    const clone = folderAt(scratch());
    clone.git('clone', '--quiet', '--depth=1', `file://${renamed(pages).root}`, '.');
    for (const folder of [clone, plainFolder(pages)])
      expect(folder.run('check', '--mentions').stderr).toMatch(
        /^warning: Cannot tell.*--unshallow/,
      );
  });
});

describe('--mentions beside blocks', () => {
  it('follows the root line and the links of a curated block', () => {
    const list = (name) =>
      lines(
        '<!-- tree --curated -->',
        '',
        `- [\`packages/${name}\`][db] - rows, as in [this](packages/${name}/index.ts)`,
        '- [`packages/ui`](packages/nope) - views',
        '',
        '<!-- /tree -->',
        '',
        `[db]: ./packages/${name}`,
      );
    const drawing = (name) => block('. --curated', `packages/${name}/`, '└── index.ts');
    const repo = repository({
      ...files('packages/ui/index.ts', 'packages/db/index.ts'),
      'README.md': list('db'),
      'packages/db/README.md': drawing('db'),
    });
    const { stderr } = settle(repo.move('packages/db', 'packages/database').commit(), '--mentions');
    expect(repo.read()).toBe(list('database'));
    expect(repo.read('packages/database/README.md')).toBe(drawing('database'));
    expect(stderr).not.toContain('packages/db');
  });

  it('follows a path in a note, around blocks that change, and leaves a kept line', () => {
    const kept = lines(
      '<!-- tree --curated --keep=src/api/user.ts -->',
      '- `src/api/user.ts` - to come',
      '- `src/main.ts` - start',
      '<!-- /tree -->',
    );
    const tree = block('./src -L 1', 'src/', '├── api/', '└── main.ts  # calls src/api/cart.ts');
    const repo = renamed({
      'README.md': `\`src/api/\`\n\n${tree}\n\`src/api/user.ts\`\n\n${kept}`,
    });
    settle(repo, '--mentions');
    expect(repo.read()).toBe(
      `\`src/routes/\`\n\n${follow(tree).replace('─ api', '─ routes')}\n\`src/routes/user.ts\`\n\n${kept}`,
    );
  });

  it('lets a generated block pad its table anew, and keep a note that comes from a file', () => {
    const repo = repository({
      ...CODE,
      ...files('bin/run.sh'),
      'bin/.info': 'run.sh\n\tstarts src/api/cart.ts\n',
      'a.md': '<!-- tree ./bin --format=table -->\n',
      'b.md': '<!-- tree ./bin --info -->\n',
    });
    settle(repo);
    repo.commit({
      'a.md': repo.read('a.md').replace(/(run\.sh.*?\|).*/, '$1 see `src/api/user.ts` |'),
    });
    settle(repo);
    settle(repo.commit().move('src/api', 'src/routes').commit(), '--mentions');
    expect(repo.read('a.md')).toContain('see `src/routes/user.ts`');
    expect(repo.read('b.md')).toContain('starts src/api/cart.ts');
  });
});
