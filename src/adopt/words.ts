import type { Excerpt } from '../markdown/excerpts.js';

// The only words that `init` heeds. Names, shapes and history decide the rest, in any language.

/** What a layout is called, in the languages that most READMEs use. */
const LAYOUT =
  /\bstru[ck]tur|estru|layout|organi[sz]ation|\bdirectories|\bfolders|структур|结构|結構|構成|構造|구조/i;
/** Words for an example, a plan or an old state. They can only turn an adoption into an offer. */
const ELSEWHERE =
  /\b(?:examples?|e\.g|sample|your|each|every|should|could|will|would|proposed|planned|generate[sd]|create[sd]|before|old|deprecated|legacy|removed)\b|пример|示例|例如|예시/i;

export function namesLayout(words: string): boolean {
  return LAYOUT.test(words);
}

/** Names in code spans and links are not the words of a sentence. */
function wordsAbove({ heading, lead }: Excerpt): string {
  return `${heading} ${lead}`.replace(/`[^`]*`|\]\([^)]*\)/g, '');
}

export function isCalledLayout(excerpt: Excerpt): boolean {
  return namesLayout(wordsAbove(excerpt));
}

/** The word above an excerpt that says it may not show what is here today. */
export function hedgeAbove(excerpt: Excerpt): string | undefined {
  return ELSEWHERE.exec(wordsAbove(excerpt))?.[0];
}
