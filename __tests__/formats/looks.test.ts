import { expect, test } from 'vitest';
import { block, settle } from '../support/markdown';
import { filesAt, plainFolder } from '../support/repository';

const between = (format, ...lines) =>
  [`<!-- tree ./src --format=${format} -->`, '', ...lines, '', '<!-- /tree -->', ''].join('\n');

const NOTES = {
  list: '(src/a.ts) — calls `a_b()` for #1\n    \\- twice\n',
  table: '| calls `a_b()` for #1<br />- twice |',
  details: '</a> — calls <code>a_b()</code> for #1<br />- twice</div>',
  mermaid: '<br>calls <code>a#95;b#40;#41;</code> for #35;1<br>#45; twice")',
};

test.each(Object.keys(NOTES).flatMap((format) => ['#', '//', '<-'].map((mark) => [format, mark])))(
  'a note that is carried into %s loses its %s, and shows code as code',
  (format, mark) => {
    const drawing = [
      'src/',
      `└── a.ts  ${mark} calls \`a_b()\` for #1`,
      `          ${mark} - twice`,
    ];
    const folder = plainFolder({
      ...filesAt('src/a.ts'),
      'README.md': block(`./src --format=${format}`, ...drawing),
    });
    settle(folder);
    expect(folder.read()).toContain(NOTES[format]);
    for (const [other, note] of Object.entries(NOTES)) {
      settle(folder, `--format=${other}`);
      expect(folder.read().replace('<br />\\', '<br />')).toContain(note);
    }
  },
);

test.each([
  [
    'list',
    '- [`src/`](src/)',
    '  - [`a.ts`](src/a.ts) # calls \\`a\\_b()\\` for #1',
    '    \\# - twice',
  ],
  [
    'details',
    '<div><a href="src/"><code>src/</code></a></div>',
    '<dl><dd>',
    '  <div><a href="src/a.ts"><code>a.ts</code></a> # calls `a_b()` for #1<br /># - twice</div>',
    '</dd></dl>',
  ],
  [
    'details',
    '<div><a href="src/"><code>src/</code></a></div>',
    '<blockquote>',
    '  <p>&emsp;<a href="src/a.ts"><code>a.ts</code></a> — calls <code>a_b()</code> for #1<br />- twice</p>',
    '</blockquote>',
  ],
])("an earlier release's %s takes the new look only when its tree changes", (format, ...lines) => {
  const folder = plainFolder({ ...filesAt('src/a.ts'), 'README.md': between(format, ...lines) });
  expect(folder.run('check').status).toBe(0);
  settle(folder.write(filesAt('src/b.ts')));
  expect(folder.read()).toContain(NOTES[format]);
  expect(folder.read()).not.toContain('<dl>');
});

test.each(Object.keys(NOTES))('a note from .info in %s is not dropped at each change', (format) => {
  const folder = plainFolder({
    ...filesAt('src/a.ts'),
    'src/.info': 'a.ts\n\tcalls `a_b()` for #1\n\t- twice\n',
    'README.md': `<!-- tree ./src --info --format=${format} -->\n`,
  });
  settle(folder);
  expect(settle(folder.write(filesAt('src/b.ts'))).stdout).not.toContain('twice');
  expect(folder.read()).toContain(NOTES[format]);
  expect(folder.write({ 'src/.info': 'a.ts\n\tother\n' }).run('check').status).toBe(1);
});

test('details puts a name in code only where GitHub would change it', () => {
  const folder = plainFolder({
    ...filesAt('src/@types/a.ts', 'src/ui/$x$', 'src/a  b'),
    'README.md': '<!-- tree ./src --format=details -->\n',
  });
  settle(folder);
  const inCode = folder.read().match(/(?<=<code>)[^<]*/g);
  expect(inCode).toEqual(['@types/', '$x$', 'a  b']);
  expect(folder.read()).toContain('<summary><b>ui/</b></summary>');
});

test("a link to the web in details is a person's, and no entry", () => {
  const row = '<div><a href="https://example.com/mine">Manual</a></div>';
  const folder = plainFolder({
    ...filesAt('src/a.ts'),
    'README.md': between('details', '<div><a href="src/"><b>src/</b></a></div>', row),
  });
  expect(folder.run('update')).toMatchObject({ status: 2, stderr: expect.stringContaining(row) });
});
