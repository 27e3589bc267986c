import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { isThorough } from '../support/environment';
import { cmark, fenceOf, hasCmark, settle } from '../support/markdown';
import { filesAt, posix, projectRoot, repository } from '../support/repository';
import { canTest, hasTool } from '../support/tools';

const NAMES = ['__init__.py', 'a (1)#.md', '[id].tsx', '100%.txt', 'a?b&c.txt', '说明.md'];
const HOSTILE = [
  'end',
  '1. a',
  '- b',
  '**c**',
  '`d`',
  '<img src=x>',
  '"e"',
  '$$f$$',
  'fa:fa-user',
  'direction TB',
  '#35;',
  '&amp;',
  'g\\nh',
  'www.a.io',
  '%%{i}%%',
  'j --> k',
];

const hasBrowser = posix && canTest('a browser', isThorough) && hasTool('chromium');

describe.skipIf(!hasBrowser || !hasCmark)('in Chromium', () => {
  let repo, server, browser, page, origin;

  beforeAll(async () => {
    const pages = ['links', 'list', 'details'].map((format) => [
      `docs/${format}.md`,
      `<!-- tree /src --format=${format} -->\n`,
    ]);
    repo = repository({
      ...filesAt(
        ...NAMES.map((name) => `src/outer/inner/${name}`),
        ...HOSTILE.map((name) => `odd/${name}`),
      ),
      ...Object.fromEntries(pages),
      'docs/looks.md': '<!-- tree /looks --format=details --open=1 -->\n',
      ...filesAt('looks/a/b/c', 'looks/a/d', 'looks/a/e', 'looks/f/g', 'looks/h', 'looks/i'),
      'docs/mermaid.md': '<!-- tree /odd --format=mermaid -->\n',
    });
    settle(repo);
    server = createServer(({ url }, response) => {
      const path = decodeURIComponent(new URL(url, 'http://localhost').pathname);
      const isPage = path.startsWith('/docs/');
      response.setHeader('content-type', `text/${isPage ? 'html' : 'plain'}; charset=utf-8`);
      response.end(
        existsSync(repo.path(path))
          ? isPage
            ? cmark(repo.read(path))
            : repo.read(path)
          : 'Not found',
      );
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
    const executablePath = process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
    browser = await chromium.launch({
      executablePath,
      args: [
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
      ],
    });
    page = await browser.newPage();
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  test.each(['links', 'list', 'details'])('each link of %s leads to its file', async (format) => {
    for (const name of NAMES) {
      await page.goto(`${origin}/docs/${format}.md`);
      const link = page
        .locator('a')
        .getByText(name, { exact: true })
        .or(page.getByRole('link', { name, exact: true }))
        .first();
      for (const folder of format === 'details' ? ['outer/', 'inner/'] : []) {
        expect(await link.isVisible()).toBe(false);
        await page.getByText(folder, { exact: true }).click();
      }
      await Promise.all([page.waitForURL(/inner/), link.click()]);
      expect(await page.textContent('body')).toBe(`content of src/outer/inner/${name}\n`);
    }
  });

  test("with GitHub's stylesheet, details indents children, and sets files close", async () => {
    await page.goto(`${origin}/docs/looks.md`);
    await page.addStyleTag({
      path: join(projectRoot, 'node_modules/github-markdown-css/github-markdown-light.css'),
    });
    await page.locator('body').evaluate((body) => body.classList.add('markdown-body'));
    const at = (name) => page.getByText(name, { exact: true }).boundingBox();
    const [a, b, d, e, h, i] = await Promise.all(['a/', 'b/', 'd', 'e', 'h', 'i'].map(at));
    expect(d.x - a.x).toBeGreaterThan(15);
    for (const gap of [d.x - b.x, h.x - a.x]) expect(Math.abs(gap)).toBeLessThan(2);
    for (const step of [e.y - d.y, i.y - h.y]) expect(step).toBeLessThanOrEqual(b.y - a.y);
  });

  test('mermaid draws each name as that text', async () => {
    await page.goto(`${origin}/docs/mermaid.md`);
    await page.addScriptTag({
      content: readFileSync(join(projectRoot, 'node_modules/mermaid/dist/mermaid.min.js'), 'utf8'),
    });
    await page.evaluate(
      async (source) => {
        globalThis.document.body.innerHTML = (
          await globalThis.mermaid.render('diagram', source)
        ).svg;
      },
      fenceOf(repo.read('docs/mermaid.md')).join('\n'),
    );
    expect((await page.locator('.node').allTextContents()).sort()).toEqual(
      ['odd/', ...HOSTILE].sort(),
    );
    expect(await page.locator('.node :is(a, img, em, strong, code, i)').count()).toBe(0);
  });
});
