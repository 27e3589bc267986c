import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.ts'],
    globalSetup: '__tests__/support/global-setup.ts',
    maxWorkers: Math.max(2, availableParallelism()),
    // Every core has a worker already, so threads that collect garbage would only wait for each other.
    execArgv: ['--single-threaded-gc', '--min-semi-space-size=16'],
    // Files share a worker's modules: the CLI's thread, GitHub's description and its validators.
    isolate: false,
    // Tests that overlap share one clock, so too many at once would all time out on a busy machine.
    maxConcurrency: process.env.TREEKEEPER_TEST_THOROUGH ? 8 : 3,
    // Generous, because tests spawn processes and none of them measures speed.
    // Seeded runs are ten times as wide in the thorough pass.
    testTimeout: process.env.TREEKEEPER_TEST_THOROUGH ? 900_000 : 120_000,
    hookTimeout: 120_000,
  },
});
