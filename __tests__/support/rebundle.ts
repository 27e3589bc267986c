import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { actionBundle, projectRoot } from './environment';

/** A function cannot hold `import` statements, so Node's modules are required instead. */
const requireBuiltins = {
  name: 'require-builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      isBuiltin(path) ? { path, namespace: 'builtin' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = requireBuiltin(${JSON.stringify(path)});`,
    }));
  },
};

/** Writes the CLI and the Action into `folder`, each as a function that can be called many times. */
export async function rebundle(folder) {
  await Promise.all([
    build({
      entryPoints: [join(projectRoot, 'src/cli/run.ts')],
      outfile: join(folder, 'cli.cjs'),
      bundle: true,
      platform: 'node',
    }),
    build({
      entryPoints: [actionBundle],
      outfile: join(folder, 'action.cjs'),
      bundle: true,
      platform: 'node',
      format: 'esm',
      logLevel: 'error',
      ignoreAnnotations: true,
      plugins: [requireBuiltins],
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(actionBundle)) },
      banner: {
        js: `'use strict'; const requireBuiltin = require; module.exports = async () => {`,
      },
      footer: { js: '};' },
    }),
  ]);
}
