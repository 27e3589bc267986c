import { spawnSync } from 'node:child_process';

/** Whether the tests that need `what` run. If not, it says so. */
export function canTest(what, isAtHand) {
  if (!isAtHand) process.stderr.write(`Skipping the tests that need ${what}: .ci/run has them.\n`);
  return Boolean(isAtHand);
}

/**
 * Whether an outside program is there to compare with. Its tests are skipped, aloud, where it is
 * missing; `.ci/run` installs every one and makes a missing one a failure.
 */
export function hasTool(command, version = /./) {
  const { stdout } = spawnSync(command, ['--version'], { encoding: 'utf8' });
  if (version.test(stdout ?? '')) return true;
  if (process.env.TREEKEEPER_TEST_REQUIRE_TOOLS) throw new Error(`${command} is required`);
  process.stderr.write(`Skipping the tests that need ${command}: no suitable one is installed.\n`);
  return false;
}
