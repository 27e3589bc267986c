import { expect } from 'vitest';
import { noCheckout } from '../support/github/checkouts.js';
import { onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { fenceOf } from '../support/markdown';

test('the Action describes entries that it knows only through the API', async ({ host }) => {
  const github = await host({
    'README.md': '<!-- tree ./src --describe -L 1 -->\n',
    'src/a.py': '"""First file."""',
    'src/d/Cargo.toml': '[package]\ndescription = "A crate"\n',
  });
  const run = await github.run(onPush(github), { mode: 'commit' }, { workspace: noCheckout() });
  expect(run).toSucceed();
  expect(fenceOf(github.read())).toEqual(['src/', '├── d/    # A crate', '└── a.py  # First file']);
});
