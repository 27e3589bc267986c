import { displayWidth } from '../base/width.js';

const MOST_COLUMNS = 80;
/** A shorter clause would say too little. */
const LEAST_CLAUSE = 25;

const LEGAL =
  /copyright|©|\(c\)|spdx-|rights reserved|licen[sc]ed (?:under|to)|@licen[sc]e|licen[sc]e(?::| file| agreement)|\b(?:mit|bsd|isc|apache|public|a?l?gpl\S*|the) licen[sc]e\b|under the terms|hereby granted|file is part of|free software|public domain|redistribution and use|proprietary and confidential/i;

export function isLegal(text: string): boolean {
  return LEGAL.test(text.replace(/\s+/g, ' '));
}

/**
 * Words that describe nothing: a reminder, a story, a pointer, a step, a bare name, a template's
 * filler, or code that was switched off.
 */
const NO_DESCRIPTION = [
  /^(?:todo|fixme|xxx|hack|wip|work in progress)\b|^(?:note|important|warning)[:!]|^(?:I|we) |^(?:see|refer to|for (?:more|details)|learn more|read more|please)\b/i,
  /^[Ss]tep ?\d|^[a-z-]+$/,
  /^(?:add your description here|this (?:project|library) was (?:bootstrapped|generated))/i,
  /:\/\/|\w@\w+\.\w|[;:{}=]$|\s=>?\s|^(?:import|export|const|let|var|from|require|include)\b.*["'<(]|^[\w.]+\(.*\)$/,
];
/** Controls, and the bytes of a legacy code page. */
const UNREADABLE = /[\p{Cc}\p{Cs}\ufffd\u202a-\u202e\u2066-\u2069]/u;
/** More always follows these. */
const LEADS_ON = String.raw`e\.g|i\.e|etc|vs|incl|approx|cf|[A-Z]|Dr|Mrs?|Ms|Prof|St|Mt`;
/** These may also end a sentence, which the capital of the next one shows. */
const MAY_END = 'al|Inc|Ltd|Corp|Co|Jr|Sr|[Nn]o|[Ff]ig|[Ee]q|[Ss]ec|[Cc]h|[Vv]ol|resp|esp|excl';
const SENTENCE_END = new RegExp(
  String.raw`(?<!\b(?:${LEADS_ON})|^\d+|\.)(?!(?<=\b(?:${MAY_END}))\. [^A-Z])[.!?](?=\s|$)|[。！？]`,
);
/** Where a sentence can stop and still be true. A bare comma may part the items of a list. */
const CLAUSE_END =
  /[;:](?=\s)|\s(?:[(—–]|--?\s)|[；：（]|,\s(?:so|but|while|with|including|using)\s|,?\s(?:that|which|where|used by)\s/g;
const WORD_END = /(?<!\b(?:an?|the|and|or|of|to|in|for|with)|,),?\s/g;
const NEEDLESS_START =
  /^(?:This (?:file|module|package|directory|folder) (?:contains|holds|provides)|Package \w+(?: contains| is| provides)?) (.)/;

/** A role of Sphinx or MyST, or a link of reStructuredText. */
const REFERENCE = /(?:(?::[\w-]+)+:|\{[\w:-]+\})`([^`]+)`|`([^`\s][^`]*)`__?(?!\w)/g;

/** What Sphinx shows of a reference: its title, or after `~` the last part of its target. */
function shownReference(_: string, role: string | undefined, link: string): string {
  return (role ?? link).replace(/(?<=\S)\s+<[^<>]*>$|^~(?:\w*\.)*|^[.!]/g, '');
}

/** On one line, and without the markup that is usual in comments. */
function unmarked(text: string): string {
  return text
    .replace(/\{@\w+ ([^{}]*)\}|\[([^[\]]*)\]\([^()]*\)/g, '$1$2')
    .replace(REFERENCE, shownReference)
    .replace(/\[`([^`]+)`\]|`/g, '$1')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(?:[^\p{L}\p{N}\s]+\s+|:\w+:\s+)+/u, '');
}

/** `Getting started` adds nothing to `getting-started.md`. */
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

/** The first sentence of `words`, cut to fit a line; nothing if it describes nothing. `path` is that of their entry. */
export function shortLine(words: string, path: string): string | undefined {
  const text = unmarked(words.slice(0, 1000));
  // As in `walk.c - visits each folder`.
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
