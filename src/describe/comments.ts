import { isLegal } from './sentence.js';

/** Room for a whole licence before the comment. */
const HEAD_CHARACTERS = 8000;
/** A shorter line was not wrapped. */
const FULL_LINE = 65;

/** Each pattern takes one comment from the start of a text. Its group is what the comment holds. */
const STARS = /^\/\*[*!]*([^]*?)\*+\//;
const SLASHES = /^((?:[ \t]*\/\/.*(?:\n|$))+)/;
const HASHES = /^((?:[ \t]*#.*(?:\n|$))+)/;
const DASHES = /^((?:[ \t]*--.*(?:\n|$))+)/;
const DOCSTRING = /^[ru]?(?:"""|''')([^]*?)(?:"""|''')/i;

/** By extension, or by the whole name. Nothing else is read, so a binary file costs nothing. */
const LANGUAGES: [names: string, comments: RegExp[]][] = [
  ['js jsx mjs cjs ts tsx mts cts css scss less php', [STARS, SLASHES]],
  ['c h cc cpp cxx hpp cu m mm cs go rs zig swift dart proto sol', [STARS, SLASHES]],
  ['java kt kts scala groovy gradle', [STARS, SLASHES]],
  ['py pyi pyx', [DOCSTRING, HASHES]],
  ['sh bash zsh fish ps1 rb pl pm r jl ex exs nix tf', [HASHES]],
  ['yml yaml toml cmake mk makefile dockerfile', [HASHES]],
  ['sql lua hs elm', [DASHES, STARS]],
];

/** What may stand above a file's comment. */
const PREAMBLE = /^(?:\s+|#!.*|<\?php|---\n|(["'])use \w+\1;?|#pragma once)*/;
/** A comment above one of these is not about it. */
const OPENS_FILE =
  /^(?:\n|$|(?:import|from|package|module|use|using|require|set|#include|#ifndef|#pragma)\b|["']use )/;
/** These speak of the file by their kind. */
const OF_THE_FILE = /^(?:\/\/!|[ru]?["'])|[@\\](?:file|overview|module|packageDocumentation)/i;

const LINE_MARK = /^\s*(?:\/\/[/!]?(?: *\/\*+)?|#+|--+|\*+(?!\S))?/;
const RULE = /([-=*#~_/+─═━])\1{2,}/g;
const SUMMARY_TAG =
  /^(?:[@\\](?:file(?:overview)?|overview|desc(?:ription)?|brief|summary)\b:?|(?:description|purpose|summary) ?:)\s*/i;
/** A tag, a setting or a pragma: a line for a tool, or a field such as `Author: `. */
const DIRECTIVE = new RegExp(
  [
    String.raw`^(?:[@<$!+%]|-\*-|[a-z][\w-]*(?::|\s?=))`,
    String.raw`^\S+[- ](?:disable|enable|ignore|env|nocheck)\b`,
    String.raw`^(?:eslint|[jt]s[hl]int|jscs|globals?|exported|noqa|nolint|noinspection|shellcheck|region|SBATCH|NOLINT\w*)\b`,
    String.raw`^(?:Authors?|Date|Version|File(?: ?name)?|Usage|Examples?|Maintainer|E-?mail) ?:`,
    String.raw`^(?:Created|Written|Modified) (?:by|on)\b`,
  ].join('|'),
);

/** A tag, a field or a bullet starts something new. So does a capital below a line that was not full. */
function continues(above: string, line: string): boolean {
  const mayEnd = above.length < FULL_LINE && !/(?:,|\b(?:an?|the|and|of|to|for|with))$/.test(above);
  return (
    !DIRECTIVE.test(line) &&
    !/^(?:[-*] |\w+ ?: )/.test(line) &&
    !(mayEnd && /^[A-Z][a-z]/.test(line))
  );
}

/** The first paragraph of words in a comment, unless a licence comes before it. */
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
    // What follows a tag or a field may be its value.
    if (start > 0 && /^@\w+ |[:,]$/.test(lines[start - 1] ?? '')) return undefined;
    const end = lines.findIndex((line, at) => at > start && !continues(lines[at - 1] ?? '', line));
    const words = start < 0 ? '' : lines.slice(start, end < 0 ? undefined : end).join('\n');
    // A single word is the file's name, or a label.
    if (/\S\s+\S|\p{Lo}{2}/u.test(words)) return words;
  }
  return undefined;
}

/** Whether the declaration that `code` starts with is what the file is for: its only one, or its namesake. */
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
    // Any other comment is about the line right below it, except at the top of a script.
    const below = whole.endsWith('\n') ? rest : rest.replace(/^ *\n/, '');
    const followsShebang = /^#!.*\n$/.test(text.slice(0, text.indexOf(whole)));
    const documentsMain = /^\/(?:\*\*|\/\/)/.test(whole) && isMainDeclaration(below, name);
    if (OPENS_FILE.test(below) || documentsMain || followsShebang) first ??= summary;
  }
}

/** What finds the docstring or leading comment in a file of this name, if its language is known. */
export function commentReaderFor(name: string): ((text: string) => string | undefined) | undefined {
  const kind = name.toLowerCase().split('.').at(-1) ?? '';
  const [, comments] = LANGUAGES.find(([names]) => names.split(' ').includes(kind)) ?? [];
  return comments && ((text) => leadingComment(text, name, comments));
}

/** The files in which a language documents a folder. A plain comment in `__init__.py` or `mod.rs` does not. */
export const PACKAGE_DOCS = Object.entries<(text: string) => string | undefined>({
  '__init__.py': (text) => leadingComment(text, '', [DOCSTRING, HASHES], true),
  'mod.rs': (text) => leadingComment(text, '', [STARS, SLASHES], true),
  'lib.rs': (text) => leadingComment(text, '', [STARS, SLASHES], true),
  'doc.go': (text) => leadingComment(text, '', [STARS, SLASHES]),
  'package-info.java': (text) => leadingComment(text, '', [STARS, SLASHES]),
});
