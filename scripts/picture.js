// Renders the bot's comment on a pull request that renames a folder and deletes a linked page, to
// docs/comment.png. The words are what the built Action posts to the tests' fake GitHub.
// Needs `chromium` and `cmark-gfm` on the PATH.
// Usage: npm run bundle && node scripts/picture.js
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const README = `# Shop

<!-- tree ./src -->

\`\`\`text
src/
├── api/           # request handlers
│   └── orders.ts
├── ui/            # one file for each page
│   └── home.tsx
└── main.ts        # start here
\`\`\`

<!-- /tree -->

To go live, see [Deploying](docs/deploy.md).
`;

const WORKFLOW = 'on: [pull_request, issue_comment]\n';

/** The frame of a comment, and the colours of a diff. Both lie outside GitHub's Markdown stylesheet. */
const FRAME = `
  body { margin: 0; width: 760px; }
  article { border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden; }
  header { padding: 8px 16px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; color: #59636e; }
  header b { color: #1f2328; }
  article, article .markdown-body { font: 14px/1.5 'Noto Sans', Lato, Helvetica, Arial, sans-serif; }
  article .markdown-body { padding: 16px; }`;
const DIFF_CLASSES = { '+': 'pl-mi1', '-': 'pl-md', '@': 'pl-mdr' };

/** Bundles the tests' fake GitHub, which is TypeScript. It must land two folders below the project's root, which it finds that way. */
async function loadFake() {
  const outfile = inProject('.cache/picture/fake.js');
  const modules = ['runner', 'repository', 'github/server', 'github/checkouts', 'github/events'];
  await build({
    stdin: {
      contents: modules.map((name) => `export * from './${name}';`).join(''),
      resolveDir: inProject('__tests__/support'),
    },
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  return import(pathToFileURL(outfile).href);
}

async function postedComment() {
  const { checkout, filesAt, onPull, runAction, startGitHub } = await loadFake();
  const github = await startGitHub({
    ...filesAt('src/api/orders.ts', 'src/ui/home.tsx', 'src/main.ts', 'docs/deploy.md'),
    'README.md': README,
    '.treeignore': 'tags = ["--mentions=strict"]\n',
    '.github/workflows/trees.yml': WORKFLOW,
  });
  try {
    const event = onPull(
      github.propose((folder) => folder.move('src/api', 'src/routes').remove('docs/deploy.md')),
    );
    const workspace = checkout(github, event, { depth: 0 });
    const variables = { GITHUB_ACTION_REPOSITORY: 'OWNER/treekeeper' };
    const { log } = await runAction({ apiUrl: github.apiUrl, event, workspace, variables });
    if (github.comments.length !== 1) throw new Error(`Expected one comment. The log:\n${log}`);
    return github.comments[0];
  } finally {
    await github.close();
  }
}

function htmlOf({ author, body }) {
  const coloured = (line) => `<span class="${DIFF_CLASSES[line[0]]}">${line}</span>`;
  const html = execFileSync('cmark-gfm', ['--unsafe', '--hardbreaks', '-e', 'table'], {
    input: body,
    encoding: 'utf8',
  }).replace(/(?<=class="language-diff">)[^<]*/g, (diff) => diff.replace(/^[-+@].*/gm, coloured));
  return `<article><header><b>${author}</b> commented</header><div class="markdown-body">${html}</div></article>`;
}

async function photograph(html, path) {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  if (!executablePath) throw new Error('Found no `chromium` on the PATH. Install it.');
  const browser = await chromium.launch({ executablePath, args: ['--disable-lcd-text'] });
  try {
    const page = await browser.newPage({ deviceScaleFactor: 1.25 });
    await page.setContent(html);
    await page.addStyleTag({
      path: inProject('node_modules/github-markdown-css/github-markdown-light.css'),
    });
    await page.addStyleTag({ content: FRAME });
    await page.locator('article').screenshot({ path });
  } finally {
    await browser.close();
  }
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'treekeeper-picture-')));
try {
  // This stands in for the tests' global setup. The thorough mode runs the real bundle in its own process.
  Object.assign(process.env, { TREEKEEPER_TEST_SCRATCH: scratch, TREEKEEPER_TEST_THOROUGH: '1' });
  execFileSync('git', ['init', '--quiet', '--initial-branch=main', 'empty'], { cwd: scratch });
  const comment = await postedComment();
  await photograph(htmlOf(comment), inProject('docs/comment.png'));
  console.log(`${comment.body}\nSaved docs/comment.png.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
