// Imports run one way: each folder may use only those that come after it here.
const ORDER = [
  'cli',
  'action',
  'adopt',
  'update',
  'mentions',
  'blocks',
  'config',
  'options',
  'formats',
  'layout',
  'describe',
  'pages',
  'markdown',
  'select',
  'evidence',
  'repository',
  'base',
];

const forbid = (name, from, to, more = {}) => ({
  name,
  severity: 'error',
  from: { path: `^src/(${from})`, ...more },
  to: { path: to },
});

export default {
  forbidden: [
    {
      name: 'no-cycle',
      severity: 'error',
      from: { path: '^src' },
      to: { circular: true, path: '^src' },
    },
    ...ORDER.slice(1).map((folder, at) =>
      forbid(
        `${folder}-imports-downwards`,
        `${folder}/`,
        `^src/(${ORDER.slice(0, at + 1).join('|')})/|^src/[^/]+$`,
      ),
    ),
    forbid('every-folder-has-a-place', `(?!(${ORDER.join('|')})/|(index|remark)\\.ts)`, '.'),
    forbid('entries-are-apart', 'cli/|[^/]+$', '^src/action/'),
    forbid('markdown-knows-no-repository', 'markdown/', '^src/(select|evidence|repository)/'),
    forbid(
      'layout-knows-no-syntax',
      'layout/(?!drawing/|markup/)',
      '^src/layout/(drawing|markup)/',
    ),
    forbid('describe-has-one-door', '(?!describe/)', '^src/describe/(?!describe\\.ts)'),
    forbid('only-the-action-knows-github', '(?!action/)', '@(actions|octokit)/'),
    forbid(
      'the-core-does-no-io',
      'adopt|blocks|config|options|formats|layout|describe|markdown|select|evidence|base',
      '^(node:)?(fs|child_process|os|net|https?)(/|$)',
    ),
  ],
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
