import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cleanEnv, filesAt, plainFolder, posix, projectRoot } from '../support/repository';
import { createRepository } from './replay.js';

const releases = join(projectRoot, 'fixtures/releases');
const samples = readdirSync(releases).flatMap((release) =>
  readdirSync(join(releases, release), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${release}/${name}`),
);

const BLOCK = /((?:<!--|\{\/\*) tree\b.*)([^]*?)((?:<!--|\{\/\*) \/tree)/g;
const blocksOf = (text) => [...text.matchAll(BLOCK)].map(([, opener, body]) => ({ opener, body }));
const wordsOf = (text) => text.replaceAll('\\n', ' ').match(/\p{L}+/gu) ?? [];
const stem = (path) => parse(path).name;

/** Each name in a block, with the words of notes that stand after it, whatever the format's look. */
function notesIn(body, names, noteWords) {
  const notes = {};
  let owner = 'no entry';
  // A link's address repeats names, and may stand on either side of the one that is shown.
  for (const word of wordsOf(body.replace(/href="[^"]*"|\]\([^)]*\)/g, ' '))) {
    if (names.includes(word)) notes[(owner = word)] ??= [];
    else if (noteWords.includes(word)) (notes[owner] ??= []).push(word);
  }
  return notes;
}

describe.skipIf(!posix).each(samples)('the files of %s', (sample) => {
  const read = (path) => readFileSync(join(releases, sample, path), 'utf8');
  const { files, change } = JSON.parse(read('repository.json'));
  const written = Object.fromEntries(
    readdirSync(join(releases, sample), { recursive: true })
      .filter((path) => path.endsWith('.txt'))
      .map((path) => [path.slice(0, -'.txt'.length), read(path)]),
  );

  function restore() {
    const repo = plainFolder();
    createRepository(repo.root, { ...files, ...written }, cleanEnv);
    return repo;
  }

  test('are fresh', () => {
    const { status, stdout } = restore().run('check', '--json');
    const report = JSON.parse(stdout);
    expect(report.files).toEqual([]);
    expect(report.blocks).toBe(Object.values(written).flatMap(blocksOf).length);
    expect(status, stdout).toBe(0);
  });

  test('keep their notes through a rename, an addition and a deletion', () => {
    const { moves, deleted, added, kept } = change;
    const repo = restore();
    for (const [from, to] of moves) repo.move(from, to);
    repo.remove(deleted).commit(filesAt(added.path));
    const { status, stdout } = repo.run('update', '--json');
    expect(status, stdout).toBe(0);
    expect(repo.run('check').status).toBe(0);

    const renamed = new Map(moves.map((paths) => paths.map(stem)));
    const names = [...wordsOf(change.names), ...renamed.values(), stem(added.path)];
    const noteWords = wordsOf(change.noteWords);
    const reports = JSON.parse(stdout).files;
    const seen = [];

    for (const [path, before] of Object.entries(written)) {
      const after = repo.read(path);
      expect(after.replace(BLOCK, '$1$3'), path).toBe(before.replace(BLOCK, '$1$3'));
      const bodies = blocksOf(after).map(({ body }) => body);
      const lost = [];

      for (const [at, { opener, body }] of blocksOf(before).entries()) {
        const place = `${path}: ${opener}`;
        const { [stem(deleted)]: dropped = [], ...staying } = notesIn(body, names, noteWords);
        const expected = Object.fromEntries(
          Object.entries(staying).map(([name, words]) => [renamed.get(name) ?? name, words]),
        );
        const grows = !opener.includes('--curated') || opener.includes('--complete');
        if (grows && added.beside in staying) expected[stem(added.path)] = [];
        expect.soft(notesIn(bodies[at], names, noteWords), place).toEqual(expected);
        for (const text of kept.filter((text) => body.includes(text)))
          expect.soft(bodies[at], place).toContain(text);
        lost.push(...dropped);
        seen.push(...dropped, ...Object.values(staying).flat());
      }

      const quoted = (reports.find((file) => file.path === path)?.blocks ?? [])
        .flatMap(({ droppedNotes }) => droppedNotes.flatMap(({ note }) => wordsOf(note)))
        .filter((word) => noteWords.includes(word));
      expect.soft(quoted, `the notes dropped from ${path}`).toEqual(lost);
    }
    expect(new Set(seen)).toEqual(new Set(noteWords));
  });
});
