import { isLegal } from './sentence.js';

/** How much of a file is searched. It is enough for a whole licence before the comment. */
const HEAD_CHARACTERS = 8000;
/** A comment line this long was probably wrapped. A shorter one may have been ended on purpose. */
const FULL_LINE = 65;

/** Each pattern matches one comment at the start of a text, and captures its contents. */
const STARS = /^\/\*[*!]*([^]*?)\*+\//;
const SLASHES = /^((?:[ \t]*\/\/.*(?:\n|$))+)/;
const HASHES = /^((?:[ \t]*#.*(?:\n|$))+)/;
const DASHES = /^((?:[ \t]*--.*(?:\n|$))+)/;
const DOCSTRING = /^[ru]?(?:"""|''')([^]*?)(?:"""|''')/i;

/**
 * The comment syntaxes of each file extension, or of a whole name such as `makefile`. Other files
 * are never read.
 */
const LANGUAGES: [names: string, comments: RegExp[]][] = [
  ['js jsx mjs cjs ts tsx mts cts css scss less php', [STARS, SLASHES]],
  ['c h cc cpp cxx hpp cu m mm cs go rs zig swift dart proto sol', [STARS, SLASHES]],
  ['java kt kts scala groovy gradle', [STARS, SLASHES]],
  ['py pyi pyx', [DOCSTRING, HASHES]],
  ['sh bash zsh fish ps1 rb pl pm r jl ex exs nix tf', [HASHES]],
  ['yml yaml toml cmake mk makefile dockerfile', [HASHES]],
  ['sql lua hs elm', [DASHES, STARS]],
];

/**
 * What is skipped above a file's comment: a shebang, `<?php`, `---`, `'use strict'` or
 * `#pragma once`.
 */
const PREAMBLE = /^(?:\s+|#!.*|<\?php|---\n|(["'])use \w+\1;?|#pragma once)*/;
/**
 * A blank line, the end of the file, or a line such as an import. A comment directly above one of
 * these describes the file rather than that line.
 */
const OPENS_FILE =
  /^(?:\n|$|(?:import|from|package|module|use|using|require|set|#include|#ifndef|#pragma)\b|["']use )/;
/** Comments that always describe the whole file: Rust's `//!`, a docstring, or one with `@file`. */
const OF_THE_FILE = /^(?:\/\/!|[ru]?["'])|[@\\](?:file|overview|module|packageDocumentation)/i;

/** The comment marker at the start of a line, such as `//`, `#`, `--` or ` *`. */
const LINE_MARK = /^\s*(?:\/\/[/!]?(?: *\/\*+)?|#+|--+|\*+(?!\S))?/;
/** A decorative rule, such as `-----` or `=====`. */
const RULE = /([-=*#~_/+─═━])\1{2,}/g;
/** A label before the description itself, such as `@brief` or `Purpose:`. */
const SUMMARY_TAG =
  /^(?:[@\\](?:file(?:overview)?|overview|desc(?:ription)?|brief|summary)\b:?|(?:description|purpose|summary) ?:)\s*/i;
/**
 * A comment line that is no description: `@param x`, `eslint-disable`, `noqa`, `Author: Ann` or
 * `Created by Ann`.
 */
const DIRECTIVE = new RegExp(
  [
    String.raw`^(?:[@<$!+%]|-\*-|[a-z][\w-]*(?::|\s?=))`,
    String.raw`^\S+[- ](?:disable|enable|ignore|env|nocheck)\b`,
    String.raw`^(?:eslint|[jt]s[hl]int|jscs|globals?|exported|noqa|nolint|noinspection|shellcheck|region|SBATCH|NOLINT\w*)\b`,
    String.raw`^(?:Authors?|Date|Version|File(?: ?name)?|Usage|Examples?|Maintainer|E-?mail) ?:`,
    String.raw`^(?:Created|Written|Modified) (?:by|on)\b`,
  ].join('|'),
);

/**
 * Whether `line` continues the sentence in the line `above`. It does not if it is a directive, a
 * bullet or a `Field: value`, or if it starts with a capital and `above` looks finished.
 */
function continues(above: string, line: string): boolean {
  const mayEnd = above.length < FULL_LINE && !/(?:,|\b(?:an?|the|and|of|to|for|with))$/.test(above);
  return (
    !DIRECTIVE.test(line) &&
    !/^(?:[-*] |\w+ ?: )/.test(line) &&
    !(mayEnd && /^[A-Z][a-z]/.test(line))
  );
}

/** The first paragraph of prose in a comment. Undefined if a licence notice comes before it. */
function summaryOf(comment: string): string | undefined {
  const paragraphs = comment
    .split('\n')
    .map((line) => line.replace(LINE_MARK, '').replace(RULE, '').trim().replace(SUMMARY_TAG, ''))
    .join('\n')
    .split(/\n{2,}/);
  for (const paragraph of paragraphs) {
    if (isLegal(paragraph)) return undefined;
    const lines = paragraph.split('\n').filter((line) => line !== '');
    const start = lines.findIndex((line) => !DIRECTIVE.test(line));
    // Text below `@param x` or `Usage:` probably belongs to that tag or field.
    if (start > 0 && /^@\w+ |[:,]$/.test(lines[start - 1] ?? '')) return undefined;
    const end = lines.findIndex((line, at) => at > start && !continues(lines[at - 1] ?? '', line));
    const words = start < 0 ? '' : lines.slice(start, end < 0 ? undefined : end).join('\n');
    // Require two words, or two letters of a script such as Chinese. A single word is usually just
    // the file's name or a label.
    if (/\S\s+\S|\p{Lo}{2}/u.test(words)) return words;
  }
  return undefined;
}

/**
 * Whether the declaration at the start of `code` is the file's main one: it has the file's name
 * (`class UserStore` in `user-store.ts`), or no other declaration follows.
 */
function isMainDeclaration(code: string, name: string): boolean {
  const stem = name.split('.', 1).join().replace(/[-_]/g, '').toLowerCase();
  const words = code.split('\n', 1).join().replaceAll('_', '').toLowerCase().split(/\W+/);
  return (
    words.includes(stem) || !/\n(?:\/\*\*|\/\/\/|(?:export|function|class|pub|fn) )/.test(code)
  );
}

function leadingComment(
  text: string,
  name: string,
  comments: readonly RegExp[],
  docstringOnly = false,
): string | undefined {
  let rest = text.slice(0, HEAD_CHARACTERS);
  let first: string | undefined;
  for (;;) {
    rest = rest.replace(PREAMBLE, '');
    const [whole, inside = ''] = comments.map((comment) => comment.exec(rest)).find(Boolean) ?? [];
    if (whole === undefined) return docstringOnly ? undefined : first;
    rest = rest.slice(whole.length);
    const summary = summaryOf(inside);
    if (summary !== undefined && OF_THE_FILE.test(whole)) return summary;
    // Other comments describe the file only if no code follows directly, if they document its main
    // declaration, or if they come right after a shebang.
    const below = whole.endsWith('\n') ? rest : rest.replace(/^ *\n/, '');
    const followsShebang = /^#!.*\n$/.test(text.slice(0, text.indexOf(whole)));
    const documentsMain = /^\/(?:\*\*|\/\/)/.test(whole) && isMainDeclaration(below, name);
    if (OPENS_FILE.test(below) || documentsMain || followsShebang) first ??= summary;
  }
}

/**
 * Returns a function that extracts the docstring or leading comment from a file with this name.
 * Undefined if the language is unknown.
 */
export function commentReaderFor(name: string): ((text: string) => string | undefined) | undefined {
  const kind = name.toLowerCase().split('.').at(-1) ?? '';
  const [, comments] = LANGUAGES.find(([names]) => names.split(' ').includes(kind)) ?? [];
  return comments && ((text) => leadingComment(text, name, comments));
}

/**
 * The files that document their folder, each with a function that extracts the text. In
 * `__init__.py`, `mod.rs` and `lib.rs` an ordinary comment does not count, only one such as a
 * docstring or `//!`.
 */
export const PACKAGE_DOCS = Object.entries<(text: string) => string | undefined>({
  '__init__.py': (text) => leadingComment(text, '', [DOCSTRING, HASHES], true),
  'mod.rs': (text) => leadingComment(text, '', [STARS, SLASHES], true),
  'lib.rs': (text) => leadingComment(text, '', [STARS, SLASHES], true),
  'doc.go': (text) => leadingComment(text, '', [STARS, SLASHES]),
  'package-info.java': (text) => leadingComment(text, '', [STARS, SLASHES]),
});
