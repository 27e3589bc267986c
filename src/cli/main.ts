#!/usr/bin/env node
import module from 'node:module';

// From Node 22.8 on, this caches the compiled code of the imports below, so later runs start
// faster.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
const { run } = await import('./run.js');

process.exitCode = await run(process.argv.slice(2));
