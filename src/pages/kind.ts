import { baseName, isVendored, parentOf, stemOf } from '../base/paths.js';
import { ignoringUserError } from '../base/problem.js';
import { isMdxPath } from '../markdown/document.js';
import { frontMatterEnd } from '../markdown/front-matter.js';
import { likelyHeadings } from '../markdown/headings.js';
import { indexPage } from '../markdown/page-index.js';
import type { Source } from '../repository/source.js';
import { generatedTest } from './attributes.js';
import { generatedNotice, sourceIn } from './generated.js';

// A page's sentences cannot tell a plan from a description in every language. Its name and place mostly can.

export interface PageInfo {
  /**
   * - `foreign`: vendored, test data, or in a folder with a placeholder for a name.
   * - `generated`: a program writes it, and would undo an edit.
   * - `record`: a changelog, plan, decision or post, which describes the day it was written.
   * - `sample`: a template or an example, whose paths may be those of another project.
   * - `front`: a README or the like, which introduces the repository or one of its folders.
   * - `rule`: instructions for this repository's coding agents, such as `.cursor/rules/api.mdc`.
   */
  kind: 'foreign' | 'generated' | 'record' | 'sample' | 'front' | 'rule' | 'other';
  /** The file that a generated page says it is made from, as it spells it. */
  source?: string;
  /** It is a front page, of the repository or of a sample such as `examples/basic/README.md`. People read it on GitHub. */
  isFront?: boolean;
}

const LEADING_NUMBER = String.raw`\d+[-_. ]*`;
const LANGUAGE_CODE = '[-_.][a-z]{2}(?:[-_](?:[a-z]{2}|han[st]))?';
const FRONT_NAMES = [
  'readme|agents?|claude|gemini|copilot-instructions',
  'contributing|hacking|develop(?:ment|ing)|architecture|codebase',
  '(?:(?:project|repo|repository|directory|folder|file|code)[-_ ]?)?(?:structure|layout|tree)',
].join('|');
/** `README`, `01-architecture` or `CONTRIBUTING.zh-CN`. */
const FRONT_NAME = new RegExp(
  `^(?:${LEADING_NUMBER})?(?:${FRONT_NAMES})(?:${LANGUAGE_CODE})?$`,
  'i',
);
/** Agents read `AGENTS.md` in capitals. `docs/agents.md` is a chapter about agents. */
const CHAPTER_ON_AGENTS = /\/(?:agents?|claude|gemini)\.[^/]*$/;
const DOT_FOLDER = /(?:^|\/)\.(?!github\/)[^/]*\//;
const RULE_FOLDER =
  /(?:^|\/)\.(?:claude|cursor|agents?|codex|gemini|windsurf|clinerules|roo|kiro|junie|continue|amazonq|github\/(?:instructions|prompts|agents|skills))\//;

/** `2024-03`, `2024/03` or `20240315`. */
const DATE = /(?<!\d)(?:19|20)\d\d(?:[-_/.](?:0[1-9]|1[0-2])(?!\d)|[01]\d[0-3]\d(?!\d))/;
/** `HISTORY`, `upgrading-to-v2` or `cache-plan`. */
const RECORD_NAME =
  /^(?:changes|history|news|releases?|migrat\w+|upgrad\w+)\b|(?:^|[-_. ])(?:change-?log|release[-_]notes|plan|spec|research|roadmap|todo|proposal|rfc|adr|report)s?(?:$|[-_. ])/i;
const RECORD_FOLDER =
  /(?:^|\/)[._]?(?:change(?:log|set)s?|releases|plans|specs|research|tasks|proposals|rfcs?|adrs?|decisions|reports|posts|archived?|versioned_docs)(?:\/|$)/i;
/** The heading `v1.2` or `1.2.3 (beta)`, but not the numbered section `1.2.3 Caching`. */
const VERSION = /^\W*(?:v(?:ersion )?\d+\.\d|\d+\.\d+\.\d+\S*\s*(?:$|[-–(]))/i;

/** `fixtures/basic/README.md`, but not `fixtures/README.md`, which describes the fixtures. */
const TEST_DATA = /(?:^|\/)_*(?:fixtures?|testdata|snapshots?|tests?\/resources)_*\/.*\//i;
const SAMPLE_FOLDER =
  /(?:^|\/)_*(?:templates?|examples?|samples?|fixtures?|testdata|skeletons?|boilerplates?)_*(?:\/|$)/i;
/** A name that a project generator fills in, such as `{{cookiecutter.name}}`. */
const PLACEHOLDER = /\{\{|\{%|<%/;
/** `README.example.md` or `template-issue.md`. */
const SAMPLE_NAME = /(?:^|[-_.])(?:example|sample|template)[-_.]/i;

/** Whether a path is, or lies in, a folder of templates or examples. */
export function isInSamples(path: string): boolean {
  return SAMPLE_FOLDER.test(path) || PLACEHOLDER.test(path);
}

/** Whether a page has the name and the place of a front page, whatever else it is. */
export function hasFrontName(path: string): boolean {
  return (
    FRONT_NAME.test(stemOf(baseName(path))) &&
    !DOT_FOLDER.test(path) &&
    !CHAPTER_ON_AGENTS.test(path)
  );
}

/** Whether the paths that a page of this kind names are those of this repository. */
export function isAboutRepository(kind: PageInfo['kind']): boolean {
  return kind === 'front' || kind === 'rule';
}

function areReleases(headings: readonly string[]): boolean {
  const dated = headings.filter((heading) => VERSION.test(heading) || DATE.test(heading)).length;
  // Each release may have a few headings of its own, such as "Fixed".
  return dated >= 2 && dated * 5 >= headings.length;
}

function isRecord(path: string, text: string): boolean {
  const name = stemOf(baseName(path));
  if (DATE.test(path)) return true;
  // `plans/README.md` is the index of the plans, while `plans/005-readme.md` is one of them.
  if (hasFrontName(path))
    return RECORD_FOLDER.test(/^\d/.test(name) ? parentOf(path) : parentOf(parentOf(path)));
  if (RECORD_NAME.test(name) || RECORD_FOLDER.test(parentOf(path))) return true;
  if (!areReleases(likelyHeadings(text))) return false;
  const headings = ignoringUserError(() => indexPage(path, text))?.headings;
  return !headings || areReleases(headings.map((heading) => heading.text));
}

/** A page below the root that is MDX or has front matter belongs to a site, whose subject may be the reader's project. */
function isSitePage(path: string, text: string): boolean {
  return parentOf(path) !== '' && (isMdxPath(path) || frontMatterEnd(text) > 0);
}

/** Makes a function that says what kind of page a document is. `documents` has the `.gitattributes`. */
export function pageReader(documents: Source): (path: string, text: string) => PageInfo {
  const isMarkedGenerated = generatedTest(documents);
  return (path, text) => {
    if (isVendored(path) || TEST_DATA.test(path) || PLACEHOLDER.test(path))
      return { kind: 'foreign' };
    const notice = generatedNotice(path, text);
    if (notice !== undefined || isMarkedGenerated(path))
      return { kind: 'generated', source: sourceIn(notice ?? '') };
    if (isRecord(path, text)) return { kind: 'record' };
    const isFront = hasFrontName(path) && !isSitePage(path, text);
    if (isInSamples(parentOf(path)) || SAMPLE_NAME.test(baseName(path)))
      return { kind: 'sample', isFront };
    if (RULE_FOLDER.test(path)) return { kind: 'rule' };
    return { kind: isFront ? 'front' : 'other', isFront };
  };
}
