import { baseName } from '../base/paths.js';
import type { Excerpt } from './excerpts.js';

// What the path of a document and the words around an excerpt say of it, whatever the repository holds.

/** What a layout is called, in the languages that most READMEs use. */
const LAYOUT =
  /\bstru[ck]tur|estru|layout|organi[sz]ation|repo(?:sitory)? (?:map|overview|tour)|структур|结构|結構|構成|構造|구조/i;
/** Other words by which a heading or a sentence announces one. */
const CONTENTS =
  /directories|folders|this (?:directory|folder|repo\w*) (?:contains|holds)|\bfiles\b|modules|packages|crates|\btree\b|codebase|dossier|ordner|carpeta|pasta|каталог|папк|目录|目錄|模块|ディレクトリ|폴더|디렉/i;
/** The heading of a table's first column can say so too. */
const FOLDER_COLUMN = /^[\s|*]*(?:director(?:y|ies)|folders?)[\s*]*\|/i;
/** A list of paths is more often one of things to read, to change or to do. */
const POINTS_ELSEWHERE =
  /see also|related|further|referenc|\bread(?:ing)?\b|learn|\blinks?\b|resources|table of contents|\bsteps?\b|\bcheck|upstream|overrid|to-?do|modif|chang|creat|\badd(?:ed)?\b|updat|remov|delet|affect|touch|ignor|exclu|\bedit|review|\bnew\b|\bappl(?:y|ies)|\bscope|修改|新增|阅读|参考|适用/i;
/** Packages, classes and calls are drawn as trees too, and may bear the names of folders. */
const OTHER_TREE =
  /\b(?:dependenc(?:y|ies)|call|import|inheritance|class|type|component|widget|render)\s+(?:graph|tree|chain|stack|flow|hierarchy|relation)|\b(?:data|control|request)[ -]?flow/i;

/** The documents in which people introduce a repository to a newcomer or an agent. */
const GUIDE_FILE =
  /readme|^(?:agents?|claude|gemini)\b|instructions|contributing|hacking|develop(?:ment|ing|er)|architecture|codebase|overview|\.mdc$|架构/i;

const REPORT_FILE =
  /(?:^|[/_-])(?:research|notes|reports|reviews|audits|meetings|journal|tasks|tickets|stories|completed|done)\/|(?:20\d\d-?[01]\d-?[0-3]\d|[_-](?:report|summary|analysis|complete|review|audit)\b)[^/]*$/i;
const PAST_FILE =
  /(?:^|\/)(?:\d{4}-\d\d-\d\d|(?:change(?:log|s)|history|news|releases?|migrat\w*|upgrad\w*)\b[^/]*$|(?:_posts|archived?|versioned_docs|changelogs?|\.changeset|adrs?)\/)/i;
const PAST_WORDS =
  /\b(?:deprecated|legacy|obsolete|archived|outdated|deleted|removed|migrat\w+ from)\b|已废弃|旧版/i;
const BEFORE =
  /^\W*(?:before|old|previous(?:ly)?|former(?:ly)?|original(?:ly)?)\b|\((?:before|old)\)|\bused to\b/i;

const PROPOSAL_FILE =
  /(?:^|[/_-])(?:proposals?|rfcs?)[/._-]|(?:^|\/)(?:(?:plans|specifications?)\/|specs\/.*\/)/i;
const PROPOSAL_TITLE = /^\W*(?:proposal|rfc)\b/i;
const PLAN_FILE = /(?:^|[/_-])(?:plans?|roadmap|todo)[/._-]/i;

const EXAMPLE =
  /^#[^a-z]*examples\b|\bexamples:|\b(?:example|e\.g|sample|for instance|exemple|ejemplo|exemplo|beispiel)\b|пример|示例|例如|例子|예시/i;
const NOT_YET =
  /\b(?:your|like this|something like|should|could|may|might|would|will|recommended|suggested|proposed|planned|target|typical|each|every|possible|generate[sd]|creates?|results? in|resulting)\b|あなたの|(?:作成|生成|追加)され|[你您]的|安[装裝][后後]/i;
const SAMPLE_FOLDER =
  /(?:^|\/)_*(?:templates?|examples?|samples?|fixtures?|testdata|skeletons?|boilerplates?)_*(?:\/|$)/i;
const TEST_DATA = /(?:^|\/)_*(?:fixtures?|testdata|snapshots?|tests?\/resources)_*\/.*\//i;
const SAMPLE_FILE = /(?:^|[/_.-])(?:example|sample|template)[_.-][^/]*$/i;

/** Names in code spans and links are not the words of a sentence. */
function wordsAround({ heading, lead }: Excerpt): string {
  return `${heading} ${lead}`.replace(/`[^`]*`|\]\([^)]*\)/g, '');
}

export function announcesLayout(excerpt: Excerpt): boolean {
  return (
    [LAYOUT, CONTENTS].some((words) => words.test(wordsAround(excerpt))) ||
    (excerpt.kind === 'table' && FOLDER_COLUMN.test(excerpt.lines[0] ?? ''))
  );
}

export function isLayoutHeading(heading: string): boolean {
  return LAYOUT.test(heading);
}

export function pointsElsewhere(excerpt: Excerpt): boolean {
  return POINTS_ELSEWHERE.test(wordsAround(excerpt));
}

export function isCalledLayout(excerpt: Excerpt): boolean {
  return LAYOUT.test(wordsAround(excerpt));
}

export function announcesOtherTree(excerpt: Excerpt): boolean {
  return OTHER_TREE.test(wordsAround(excerpt)) && !isCalledLayout(excerpt);
}

/** Whether the heading, or a line that serves as one, calls it a layout and nothing else. */
export function isHeadedAsLayout(excerpt: Excerpt): boolean {
  // Not every language has spaces.
  const isCaption = excerpt.lead.split(/\s+/).length <= 4 && excerpt.lead.length <= 36;
  const headed = isCaption ? excerpt : { ...excerpt, lead: '' };
  return announcesLayout(headed) && !pointsElsewhere(headed);
}

/** Right under the title of a page, an excerpt is what the page is about. */
export function isInSection({ heading, title }: Excerpt): boolean {
  return heading !== title;
}

export function isGuide(document: string): boolean {
  return [GUIDE_FILE, LAYOUT].some((words) => words.test(baseName(document)));
}

export function isRecordOfPast(document: string): boolean {
  return (
    PAST_FILE.test(document) || (REPORT_FILE.test(document) && !/readme[^/]*$/i.test(document))
  );
}

export function isCalledOld({ title, heading, lead }: Excerpt): boolean {
  return PAST_WORDS.test(`${title} ${heading}`) || BEFORE.test(heading) || BEFORE.test(lead);
}

/** One of a series of plans, which nobody keeps current once it is carried out. */
export function isProposal(document: string, title = ''): boolean {
  return PROPOSAL_FILE.test(document) || PROPOSAL_TITLE.test(title);
}

export function isPlan(document: string): boolean {
  return PLAN_FILE.test(document);
}

export function isCalledExample(excerpt: Excerpt): boolean {
  return EXAMPLE.test(wordsAround(excerpt));
}

export function isHedged(excerpt: Excerpt): boolean {
  return NOT_YET.test(wordsAround(excerpt));
}

/** Whether a path is, or lies in, a folder of templates or examples. */
export function isInSamples(path: string): boolean {
  return SAMPLE_FOLDER.test(path);
}

export function isTestData(document: string): boolean {
  return TEST_DATA.test(document);
}

export function isSample(document: string): boolean {
  return isInSamples(document) || SAMPLE_FILE.test(document);
}
