#!/usr/bin/env node
import module from 'node:module';

// From Node 22.8 on, this spares each later run the compiling of what is imported below.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
const { run } = await import('./run.js');

process.exitCode = await run(process.argv.slice(2));
