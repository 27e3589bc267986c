import type { Excerpt } from '../markdown/excerpts.js';

// The only words that `init` looks for above a layout. Everything else is decided by names, shapes
// and history, which work in any language.

/** "Structure", "layout", "folders" and the like, in the languages that most READMEs use. */
const LAYOUT =
  /\bstru[ck]tur|estru|layout|organi[sz]ation|\bdirectories|\bfolders|структур|结构|結構|構成|構造|구조/i;
/** Words for an example, a plan or an old state. They can only turn an adoption into an offer. */
const ELSEWHERE =
  /\b(?:examples?|e\.g|sample|your|each|every|should|could|will|would|proposed|planned|generate[sd]|create[sd]|before|old|deprecated|legacy|removed)\b|пример|示例|例如|예시/i;

export function namesLayout(words: string): boolean {
  return LAYOUT.test(words);
}

/** The heading and the sentence above an excerpt, without code spans and link targets: `examples/` is a name, not a word. */
function wordsAbove({ heading, lead }: Excerpt): string {
  return `${heading} ${lead}`.replace(/`[^`]*`|\]\([^)]*\)/g, '');
}

export function isCalledLayout(excerpt: Excerpt): boolean {
  return namesLayout(wordsAbove(excerpt));
}

/** A word above an excerpt, such as "example", which suggests that it does not show this repository today. */
export function hedgeAbove(excerpt: Excerpt): string | undefined {
  return ELSEWHERE.exec(wordsAbove(excerpt))?.[0];
}
