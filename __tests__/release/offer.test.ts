import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from '../support/cli';
import { cleanEnv, projectRoot, scratch } from '../support/repository';
import { declaredIn } from './offer.js';
import { createRepository, outcomeOf } from './replay.js';

const releases = join(projectRoot, 'fixtures/releases');
const current = await declaredIn(projectRoot);
const missing = (offered, now = []) => offered.filter((line) => !now.includes(line));

describe.each(readdirSync(releases))('what %s offered', (release) => {
  const { declared, files, moves, runs } = JSON.parse(
    readFileSync(join(releases, release, 'offer.json'), 'utf8'),
  );

  test.each(Object.keys(declared))('its %s are still there', (kind) => {
    expect(declared[kind]).not.toEqual([]);
    expect(missing(declared[kind], current[kind])).toEqual([]);
  });

  test('its commands, flags and tags give the same exit codes and JSON keys', () => {
    const cwd = scratch();
    createRepository(cwd, files, cleanEnv, moves);
    for (const { line, exitCode, jsonKeys = [] } of runs) {
      const now = outcomeOf(line, { cwd, run: runCli });
      expect.soft(now.exitCode, line).toBe(exitCode);
      expect.soft(missing(jsonKeys, now.jsonKeys), line).toEqual([]);
    }
  });
});
