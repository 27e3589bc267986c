import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { block, settle } from '../support/markdown';
import { filesAt, repository } from '../support/repository';
import { hasTool } from '../support/tools';

const OPENERS = ['=== "Tab"', '!!! note', '??? note "Layout"', '???+ tip'];
const indented = (text, by = '    ') => text.replace(/^(?=.)/gm, by);
const under = (line, text, by) => `${line}\n\n${indented(text, by)}`;
const marker = '<!-- tree /src -->\n';
const fresh = block('/src', 'src/', '├── a.ts', '└── b.ts');
const drawing = '```text\nsrc/\n├── a.ts  # first\n└── b.ts\n```\n';
const project = (page) => repository({ ...filesAt('src/a.ts', 'src/b.ts'), 'docs/index.md': page });

describe('an admonition or tab of MkDocs is a container', () => {
  test.each([
    ...OPENERS.map((line) => [line, (text) => under(line, text)]),
    ['no blank line', (text) => `!!! note\n${indented(text)}`],
    ['text before', (text) => under('!!! note', `Words\n\n${text}\nMore\n`)],
    ['tabs', (text) => under('!!! note', text, '\t')],
    ['CRLF', (text) => under('!!! note', text).replaceAll('\n', '\r\n')],
    ['a tab in a note', (text) => under('!!! note', under('=== "A"', text))],
    ['a note in a list', (text) => under('1. Step', under('!!! note', text))],
    ['a second tab', (text) => `${under('=== "A"', 'Words\n')}\n${under('=== "B"', text)}`],
  ])('with %s', (_, page) => {
    const repo = project(page(marker));
    settle(repo);
    expect(repo.read('docs/index.md')).toBe(page(fresh));
  });

  test('an example stays text where it is code', () => {
    const examples = [
      under('Write this:', marker),
      under('Title\n===', marker),
      under('!!! note', indented(marker)),
      under('!!! note', `\`\`\`md\n${marker}\`\`\`\n`),
      `${under('!!! note', 'Words\n')}\n${under('Outside again:', marker)}`,
      `!!! note\n${under('Not in it:', marker)}`,
      `Like so:\n\n${indented(under('!!! note', marker))}`,
      `\`\`\`md\n${under('!!! note', marker)}\`\`\`\n`,
    ].join('\n');
    const repo = project(`${examples}\n${marker}`);
    settle(repo);
    expect(repo.read('docs/index.md')).toBe(`${examples}\n${fresh}`);
  });

  test('a stored block that starts under the title and goes on beside it stays fresh', () => {
    const stored = block('/ -P a.ts', '.', '├── docs/', '└── src/', '    └── a.ts  # first');
    expect(project(`!!! note\n    ${stored}`).run('check').status).toBe(0);
  });

  test('init puts its markers inside', () => {
    const repo = project(under('=== "Tab"', drawing));
    expect(repo.run('init', 'docs/index.md').status).toBe(0);
    expect(repo.read('docs/index.md').replace(/<!-- tree.*/, 'OPENER')).toBe(
      under('=== "Tab"', `OPENER\n\n${drawing}\n<!-- /tree -->\n`),
    );
    settle(repo.move('src/a.ts', 'src/a2.ts'));
    expect(repo.read('docs/index.md')).toMatch(/^ {4}├── a2\.ts +# first$/m);
  });

  test.skipIf(!hasTool('mkdocs'))('MkDocs builds each with its tree inside', () => {
    const repo = project(OPENERS.map((line) => under(line, marker)).join('\n')).write({
      'mkdocs.yml': JSON.stringify({
        site_name: 'site',
        markdown_extensions: [
          'admonition',
          ...['details', 'superfences', 'tabbed'].map((name) => `pymdownx.${name}`),
        ],
      }),
    });
    settle(repo);
    execFileSync('mkdocs', ['build', '--strict', '--quiet'], { cwd: repo.root });
    const html = repo.read('site/index.html');
    const tree = String.raw`\s*<!-- tree /src -->\s*(<div class="highlight">)?<pre.*src/\n├── a.ts\n└── b.ts\s*</code></pre>(</div>)?\s*<!-- /tree -->\s*`;
    for (const [before, after] of [
      ['class="tabbed-(content|block)">', '</div>'],
      ['class="admonition-title">Note</p>', '</div>'],
      ['<summary>Layout</summary>', '</details>'],
      ['<summary>Tip</summary>', '</details>'],
    ])
      expect(html).toMatch(new RegExp(before + tree + after));
  });
});
