import { remark } from 'remark';
import { check, update } from 'treekeeper';
import treekeeper from 'treekeeper/remark';
import { describe, expect, test } from 'vitest';
import { describeEntry, prefetchDescriptions } from '../../src/describe/describe';
import { commitRepository } from '../../src/repository/commit';
import { findEntry } from '../../src/repository/lookup';
import { block, fenceOf, settle } from '../support/markdown';
import { plainFolder, repository } from '../support/repository';

/** A commit that is known as the API lists it, with no blob at hand. */
function remoteCommit(files) {
  const blobs = new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
  const listed = [...blobs.keys()].sort().map((path) => ({ path, id: path, mode: '100644' }));
  const ids = listed.map((file, at) => ({ ...file, id: String(at).padStart(40, '0') }));
  const commit = commitRepository('0', ids, { disk: { list: () => [] } });
  const byId = (value) => new Map(ids.map(({ id, path }) => [id, value(blobs.get(path))]));
  return {
    ...commit,
    sizes: byId(({ length }) => length),
    blobs: byId((bytes) => bytes),
    wanted: () => ids.filter(({ id }) => commit.lacking.blobs.has(id)).map(({ path }) => path),
  };
}

function described(files, path) {
  const { source, supply, sizes, blobs } = remoteCommit(files);
  supply({ sizes, blobs });
  return describeEntry(source, findEntry(source, path));
}

const LICENCE =
  'Copyright (c) the authors.\n\nPermission is granted to anyone.\nNo warranty is given.';
const commented = (mark, text) => `${text.replace(/^/gm, `${mark} `)}\n`;

test.each([
  [
    'a.py',
    '#!/usr/bin/env python\n# -*- coding: utf-8 -*-\n"""Loads __all__ rows. More."""',
    'Loads __all__ rows',
  ],
  [
    'a.py',
    `${commented('#', LICENCE)}r'''\nSends mail\nin batches.\n\nMore.'''`,
    'Sends mail in batches',
  ],
  ['a.py', '# pylint: disable=all\n# type: ignore\n\nimport os', undefined],
  ...[
    ['Tool for Dr. Smith. More.', 'Tool for Dr. Smith'],
    ['Maps St. Louis for Prof. Li.', 'Maps St. Louis for Prof. Li'],
    ['Follows Li et al. (2020), Fig. 3. More.', 'Follows Li et al. (2020), Fig. 3'],
    ['Bills Acme Inc. each month.', 'Bills Acme Inc. each month'],
    ['Bills Acme Inc. It runs daily.', 'Bills Acme Inc'],
    ['Waits 5 ms. Then stops.', 'Waits 5 ms'],
    ['Wraps :class:`~acme.Frame` objects.', 'Wraps Frame objects'],
    [':py:meth:`.Frame.draw` and :func:`!acme.run`.', 'Frame.draw and acme.run'],
    ['Reads :ref:`the index <index-page>`.', 'Reads the index'],
    ['Talks to `Bank <https://example.com>`_ and `Shop`_.', 'Talks to Bank and Shop'],
    ['Wraps {py:class}`~acme.Frame` and [`Pane`].', 'Wraps Frame and Pane'],
    ['Reads ``~/.acme`` and `List <T>`.', 'Reads ~/.acme and List <T>'],
  ].map(([words, note]) => ['a.py', `"""${words}"""`, note]),
  ['a.py', 'import os\n"""Not the docstring."""', undefined],
  [
    'a.py',
    '"""pkg.a\n~~~~~\n\nKeeps sessions, e.g. cookies.\n\n:copyright: (c) us\n"""',
    'Keeps sessions, e.g. cookies',
  ],
  [
    'a.ts',
    `/*\n${commented(' *', LICENCE)} */\n/** Talks to {@link Bank}. */\nimport x from 'x';`,
    'Talks to Bank',
  ],
  [
    'a.ts',
    '/**\n * @file Parses `flags`\n * @author someone\n */\nexport const a = 1;',
    'Parses flags',
  ],
  ['a.ts', "'use client';\n// Draws the cart.\n\nexport const a = 1;", 'Draws the cart'],
  ['a.ts', '/** Adds two numbers. */\nexport function add() {}\n', 'Adds two numbers'],
  [
    'a.ts',
    '/** Adds two numbers. */\nexport function add() {}\nexport function sub() {}',
    undefined,
  ],
  ['a.ts', '// Seconds to wait\nconst WAIT = 1;', undefined],
  [
    'a.ts',
    '/* eslint-disable no-console */\n// @ts-check\n/// <reference types="x" />\n\n',
    undefined,
  ],
  ['a.ts', '/* eslint no-console: 0,\n  curly: 2 */\n\n', undefined],
  ['a.ts', "// import a from 'a'\n\n", undefined],
  ['a.ts', '// TODO: split this file\n\n', undefined],
  [
    'a.c',
    '/* SPDX-License-Identifier: MIT */\n/* a.c - walks the disk */\n#include <x.h>',
    'walks the disk',
  ],
  ['a.go', '//go:build linux\n\n// Package a counts sheep.\npackage a', 'Counts sheep'],
  ['a.rs', '//! Reads the [index](crate::index).\nmod b;', 'Reads the index'],
  [
    'a.sh',
    '#!/bin/sh\r\n# shellcheck disable=SC1\r\n# Builds the site.\r\nmake',
    'Builds the site',
  ],
  ['a.sh', '#!/bin/sh\nmake', undefined],
  ['a.rb', '# frozen_string_literal: true\n\nrequire "x"', undefined],
  ['a.sql', '-- 创建用户表。其他\n\n', '创建用户表'],
  ['a.c', '/*\n * Math kernels\n * Adapted from elsewhere\n */\n\n', 'Math kernels'],
  ['a.py', '"""This file contains the routes."""', 'The routes'],
  ['a.rs', '/// Scrolls by one.\nfn up() {}\nfn down() {}', undefined],
  ['a.js', '// /* global document window */\n\n', undefined],
  ['a.yml', '# Default settings\n# encoding: utf-8\n\n', 'Default settings'],
  ['a.sh', '#!/bin/sh\n\n# for the provider\nexport A=1', undefined],
  ['api.md', '# API — moved\n', 'API — moved'],
  ['a.md', '<!-- x -->\n# How *we* [ship](x) ![badge](y)\n', 'How we ship'],
  ['a.mdx', '---\ntitle: "Ship: how"\n---\n# Other\n', 'Ship: how'],
  ['a.md', '```sh\n# a comment\n```\n\n## Section\n', undefined],
  ['getting-started.md', '# Getting Started\n', undefined],
  ['LICENSE.md', '# MIT License\n', undefined],
  ['a.md', `# ${'Long words '.repeat(20)}`, `${'Long words '.repeat(7).trim()}...`],
  [
    'a.md',
    `# Holds the settings of the app (${'and more '.repeat(9)})`,
    'Holds the settings of the app',
  ],
  ['a.md', '# Binary\0 data', undefined],
  ['a.md', Buffer.from('# Caf\xe9 menu', 'latin1'), undefined],
  ['a.md', Buffer.from('\ufeff# Wide text', 'utf16le'), 'Wide text'],
  ['a.md', `${'> '.repeat(700)}x\n\n# Too deep`, undefined],
])('%s, case %#', (name, text, expected) => {
  expect(described({ [name]: text }, name)).toBe(expected);
});

test.each([
  [{ 'package.json': '{"description":"The API"}', 'README.md': 'Other words.' }, 'The API'],
  [{ 'package.json': '{"description":', 'readme.md': 'Other words.' }, 'Other words'],
  [{ 'package.json': 'null' }, undefined],
  [
    { 'pyproject.toml': '[x]\ndescription="No"\n[project]\ndescription="""\nA \\\n tool"""' },
    'A tool',
  ],
  [{ 'pyproject.toml': "[tool.poetry]\ndescription = 'A tool'" }, 'A tool'],
  [{ 'Cargo.toml': '[package]\ndescription = "A crate."' }, 'A crate'],
  [{ 'Cargo.toml': '[package]\ndescription.workspace = true' }, undefined],
  [
    {
      'README.md': '# D\n\n[![a][b]][c] [Docs](x) | [Chat](y)\n\n> Runs `jobs`\n> at night. Fast.',
    },
    'Runs jobs at night',
  ],
  [{ 'README.md': '<h1>D</h1>\n<p>Runs jobs &amp; more.</p>' }, 'Runs jobs & more'],
  [{ 'README.md': '# D\n\n## Overview\n\nRuns jobs.' }, 'Runs jobs'],
  [{ '__init__.py': '# Licensed under MIT\n"""Runs jobs."""' }, 'Runs jobs'],
  [{ '__init__.py': '# Makes this a package\n\nimport os' }, undefined],
  [{ '__init__.py': '"""Other words."""', 'README.md': 'Runs jobs.' }, 'Runs jobs'],
  [{ 'mod.rs': '//! Runs jobs.\nmod a;' }, 'Runs jobs'],
  [{ 'mod.rs': '/// Runs one job.\npub mod a;' }, undefined],
  [{ 'lib.rs': '//! Runs jobs.\nmod a;' }, 'Runs jobs'],
  [{ 'doc.go': '/*\nPackage d runs jobs.\n*/\npackage d' }, 'Runs jobs'],
  [{ 'package-info.java': '/** Runs jobs. */\npackage d;' }, 'Runs jobs'],
  [{ 'README.md': '# D\n\n## Install\n\nRun the script.' }, undefined],
  [{ 'README.md': '# D\n\nStep1. Clone it.' }, undefined],
  [{ 'README.md': '# D\n\n> :x: **IMPORTANT**: Keep out.' }, undefined],
  [{ 'README.rst': 'D\n===\n\n.. image:: x\n\nRuns jobs.' }, 'Runs jobs'],
])('a folder with %j', (files, expected) => {
  const inside = Object.entries(files).map(([name, text]) => [`d/${name}`, text]);
  expect(described(Object.fromEntries(inside), 'd')).toBe(expected);
});

test('a file that speaks for its folder does not say the same again', () => {
  const files = { 'd/__init__.py': '"""Runs jobs."""' };
  expect(described(files, 'd/__init__.py')).toBe(undefined);
  expect(described({ ...files, 'd/README.md': 'Other words.' }, 'd/__init__.py')).toBe('Runs jobs');
});

test('the API is asked once for all blobs, and for none that is large or of an unknown kind', () => {
  const { source, supply, sizes, wanted } = remoteCommit({
    'a.py': '"""Small one."""',
    'big.js': `// Large one\n\n${' '.repeat(600_000)}`,
    'c.png': 'bytes',
    'd/package.json': '{}',
    'd/e.py': '"""Not shown."""',
  });
  prefetchDescriptions(source, source.list(''));
  expect(wanted()).toEqual([]);
  supply({ sizes });
  prefetchDescriptions(source, source.list(''));
  expect(wanted()).toEqual(['a.py', 'd/package.json']);
});

describe('in a block', () => {
  const FILES = { 'src/a.py': '"""First file."""', 'src/b.py': '"""Second file."""' };
  const BLANK = ['src/', '├── a.py  # mine', '└── b.py'];

  test("an entry gets a note when it enters, and that is then the author's", () => {
    const repo = repository({ ...FILES, 'README.md': '<!-- tree ./src --describe -->\n' });
    settle(repo);
    expect(fenceOf(repo.read())).toEqual([
      'src/',
      '├── a.py  # First file',
      '└── b.py  # Second file',
    ]);

    repo.commit({
      'README.md': repo.read().replace('  # Second file', ''),
      'src/a.py': '"""New words."""',
    });
    expect(repo.run('check', '--describe').status).toBe(0);
    settle(repo.move('src/b.py', 'src/c.py').commit({ 'src/d.py': '"""Third one."""' }));
    expect(fenceOf(repo.read())).toEqual([
      'src/',
      '├── a.py  # First file',
      '├── c.py',
      '└── d.py  # Third one',
    ]);
  });

  test('the tags of an update fill the blanks, and those of a check or a marker do not', async () => {
    const path = plainFolder(FILES).path('README.md');
    const run = (words, options) =>
      remark()
        .use(treekeeper, options)
        .process({ path, cwd: path.replace('README.md', ''), value: block(words, ...BLANK) });
    const lines = async (...args) => fenceOf(String(await run(...args)));
    expect(await lines('./src', { tags: ['--describe'] })).toEqual(
      BLANK.with(2, '└── b.py  # Second file'),
    );
    expect(await lines('./src --describe', { tags: ['-a'] })).toEqual(BLANK);
    expect(await lines('./src', { tags: ['--describe', '--no-describe'] })).toEqual(BLANK);
    expect((await run('./src', { tags: ['--describe'], check: true })).messages).toEqual([]);
  });

  test('`update --describe` fills the blanks, which `check --describe` does not mind', async () => {
    const filled = BLANK.with(2, '└── b.py  # Second file');
    const folder = plainFolder({ ...FILES, 'README.md': block('./src', ...BLANK) });
    expect(folder.run('check', '--describe').status).toBe(0);
    settle(folder, '--describe');
    expect(fenceOf(folder.read())).toEqual(filled);

    const options = { cwd: folder.root, tags: ['--describe'] };
    folder.write({ 'README.md': block('./src', ...BLANK) });
    expect(await check(options)).toMatchObject({ changed: false });
    await update(options);
    expect(fenceOf(folder.read())).toEqual(filled);
  });

  test('a file in a legacy code page gets only the notes that are ASCII', () => {
    const folder = plainFolder({
      ...FILES,
      'src/b.py': '"""Café menu."""',
      'README.md': Buffer.from('\xe9\n\n<!-- tree ./src --describe -->\n', 'latin1'),
    });
    settle(folder);
    expect(fenceOf(folder.read())).toEqual(['src/', '|-- a.py  # First file', '`-- b.py']);
  });
});
