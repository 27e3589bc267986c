import { displayWidth } from '../base/width.js';

const MOST_COLUMNS = 80;
/** A long sentence is never cut to fewer columns than this, since too little would be left. */
const LEAST_CLAUSE = 25;

const COPYRIGHT = String.raw`copyright|©|\(c\)|spdx-|rights reserved`;
const LICENCE_REFERENCE = 'licen[sc]ed (?:under|to)|@licen[sc]e|licen[sc]e(?::| file| agreement)';
const LICENCE_NAME = String.raw`\b(?:mit|bsd|isc|apache|public|a?l?gpl\S*|the) licen[sc]e\b`;
const LICENCE_TEXT =
  'under the terms|hereby granted|file is part of|free software|public domain|redistribution and use|proprietary and confidential';
/** A copyright or licence notice, such as `Licensed under the MIT License`. */
const LEGAL = new RegExp([COPYRIGHT, LICENCE_REFERENCE, LICENCE_NAME, LICENCE_TEXT].join('|'), 'i');

export function isLegal(text: string): boolean {
  return LEGAL.test(text.replace(/\s+/g, ' '));
}

/** Sentences that do not describe a file, and so are never used as its note. */
const NO_DESCRIPTION = [
  // A reminder: `TODO: split this` or `Note: slow`.
  /^(?:todo|fixme|xxx|hack|wip|work in progress)\b|^(?:note|important|warning)[:!]/i,
  // The author's story, or a pointer elsewhere: `We tried a cache` or `See the wiki`.
  /^(?:I|we) |^(?:see|refer to|for (?:more|details)|learn more|read more|please)\b/i,
  // A step or a bare name: `Step 1` or `my-package`.
  /^[Ss]tep ?\d|^[a-z-]+$/,
  // The placeholder text of a project template.
  /^(?:add your description here|this (?:project|library) was (?:bootstrapped|generated))/i,
  // A URL or an e-mail address.
  /:\/\/|\w@\w+\.\w/,
  // Commented-out code: `x = 1`, `import 'a'` or `run(args)`.
  /[;:{}=]$|\s=>?\s|^(?:import|export|const|let|var|from|require|include)\b.*["'<(]|^[\w.]+\(.*\)$/,
];
/** Control characters, bidirectional overrides, and bytes that were not valid UTF-8. */
const UNREADABLE = /[\p{Cc}\p{Cs}\ufffd\u202a-\u202e\u2066-\u2069]/u;
/** Abbreviations whose full stop never ends a sentence, as in `e.g. this` or `Dr. Who`. */
const LEADS_ON = String.raw`e\.g|i\.e|etc|vs|incl|approx|cf|[A-Z]|Dr|Mrs?|Ms|Prof|St|Mt`;
/** Abbreviations whose full stop ends a sentence only if a capital follows: not in `Fig. 2`. */
const MAY_END = 'al|Inc|Ltd|Corp|Co|Jr|Sr|[Nn]o|[Ff]ig|[Ee]q|[Ss]ec|[Cc]h|[Vv]ol|resp|esp|excl';
/** The stop is not that of `e.g.`, of a leading `1.` or of an ellipsis. */
const NOT_AFTER_LEAD = String.raw`(?<!\b(?:${LEADS_ON})|^\d+|\.)`;
const NOT_MID_SENTENCE = String.raw`(?!(?<=\b(?:${MAY_END}))\. [^A-Z])`;
const SENTENCE_END = new RegExp(
  String.raw`${NOT_AFTER_LEAD}${NOT_MID_SENTENCE}[.!?](?=\s|$)|[。！？]`,
);
/**
 * Where a long sentence can be cut without changing its meaning: before `;`, `(`, a dash, `, but`
 * or `which`. A comma alone is not enough, because it may separate the items of a list.
 */
const CLAUSE_END =
  /[;:](?=\s)|\s(?:[(—–]|--?\s)|[；：（]|,\s(?:so|but|while|with|including|using)\s|,?\s(?:that|which|where|used by)\s/g;
/** A space between words, except after a word such as `the` or `of` that cannot end a phrase. */
const WORD_END = /(?<!\b(?:an?|the|and|or|of|to|in|for|with)|,),?\s/g;
/** An opening that adds nothing, such as `This file contains`. Captures the next letter. */
const NEEDLESS_START =
  /^(?:This (?:file|module|package|directory|folder) (?:contains|holds|provides)|Package \w+(?: contains| is| provides)?) (.)/;

/** A Sphinx or MyST role, such as :class:`Cart`, or a reStructuredText link, such as `Cart`_. */
const REFERENCE = /(?:(?::[\w-]+)+:|\{[\w:-]+\})`([^`]+)`|`([^`\s][^`]*)`__?(?!\w)/g;

/**
 * The text that Sphinx renders for a reference: `Cart` for both `Cart <shop.Cart>` and
 * `~shop.Cart`.
 */
function shownReference(_: string, role: string | undefined, link: string): string {
  return (role ?? link).replace(/(?<=\S)\s+<[^<>]*>$|^~(?:\w*\.)*|^[.!]/g, '');
}

/** Joins the text into one line, and strips `{@link}` tags, links, backticks and leading emoji. */
function unmarked(text: string): string {
  return text
    .replace(/\{@\w+ ([^{}]*)\}|\[([^[\]]*)\]\([^()]*\)/g, '$1$2')
    .replace(REFERENCE, shownReference)
    .replace(/\[`([^`]+)`\]|`/g, '$1')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(?:[^\p{L}\p{N}\s]+\s+|:\w+:\s+)+/u, '');
}

/** Whether the line only repeats the path, as `Getting started` repeats `getting-started.md`. */
function repeatsName(line: string, path: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return letters(path).includes(letters(line));
}

function shortened(sentence: string): string {
  const fits = (text: string): boolean => displayWidth(text) <= MOST_COLUMNS;
  if (fits(sentence)) return sentence;
  const cuts = (at: RegExp): string[] =>
    [...sentence.slice(0, 2 * MOST_COLUMNS).matchAll(at)]
      .map(({ index }) => sentence.slice(0, index))
      .filter((start) => displayWidth(start) >= LEAST_CLAUSE && fits(`${start}...`));
  const clause = cuts(CLAUSE_END).findLast((start) => !/\([^)]*$/.test(start));
  return clause ?? `${(cuts(WORD_END).at(-1) ?? cuts(/[^]/gu).at(-1) ?? '').trimEnd()}...`;
}

/**
 * The first sentence of `words`, shortened to fit a line, as a note for the entry at `path`.
 * Undefined if the sentence is not a useful description.
 */
export function shortLine(words: string, path: string): string | undefined {
  const text = unmarked(words.slice(0, 1000));
  // Drop the file's own name from the start, as in `walk.c - visits each folder`.
  const [, label = '', told = ''] = /^(\S+?) ?[-–—:]+ (.*)/.exec(text) ?? [];
  const [first = ''] = (`/${path}`.endsWith(`/${label}`) ? told : text).split(SENTENCE_END, 1);
  const sentence = first
    .trim()
    .replace(NEEDLESS_START, (_, letter: string) => letter.toUpperCase());
  const isRefused =
    !/\p{L}/u.test(sentence) ||
    repeatsName(sentence, path) ||
    UNREADABLE.test(sentence) ||
    isLegal(sentence) ||
    NO_DESCRIPTION.some((pattern) => pattern.test(sentence));
  return isRefused ? undefined : shortened(sentence);
}
