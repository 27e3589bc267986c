import { baseName, isVendored, parentOf, stemOf } from '../base/paths.js';
import type { Source } from '../repository/source.js';
import { generatedTest } from './attributes.js';

// Words cannot tell a plan from a description in every language. A page's name mostly can.

export interface Page {
  /**
   * - `foreign`: vendored, test data, or in a folder with a placeholder for a name.
   * - `generated`: a program writes it, and would undo an edit.
   * - `record`: a changelog, plan, decision or post, which is true of its day.
   * - `sample`: a template or an example, whose paths may be those of another project.
   * - `front`: where people introduce a repository or a folder.
   */
  kind: 'foreign' | 'generated' | 'record' | 'sample' | 'front' | 'other';
  /** The file that a generated page says it is made from, as it spells it. */
  source?: string;
}

const FRONT_NAME =
  /^(?:\d+[-_. ]*)?(?:readme|agents?|claude|gemini|copilot-instructions|contributing|hacking|develop(?:ment|ing)|architecture|codebase|(?:(?:project|repo|repository|directory|folder|file|code)[-_ ]?)?(?:structure|layout|tree))(?:[-_.][a-z]{2}(?:[-_](?:[a-z]{2}|han[st]))?)?$/i;
const DOT_FOLDER = /(?:^|\/)\.(?!github\/)[^/]*\//;

const DATE = /(?<!\d)(?:19|20)\d\d(?:[-_/.](?:0[1-9]|1[0-2])(?!\d)|[01]\d[0-3]\d(?!\d))/;
const RECORD_NAME =
  /^(?:changes|history|news|releases?|migrat\w+|upgrad\w+)\b|(?:^|[-_. ])(?:change-?log|release[-_]notes|plan|spec|research|roadmap|todo|proposal|rfc|adr|report)s?(?:$|[-_. ])/i;
const RECORD_FOLDER =
  /(?:^|\/)[._]?(?:change(?:log|set)s?|releases|plans|specs|research|tasks|proposals|rfcs?|adrs?|decisions|reports|posts|archived?|versioned_docs)(?:\/|$)/i;
/** A version, but not the number of a section, which a title follows. */
const VERSION = /^\W*(?:v(?:ersion )?\d+\.\d|\d+\.\d+\.\d+\S*\s*(?:$|[-–(]))/i;

const TEST_DATA = /(?:^|\/)_*(?:fixtures?|testdata|snapshots?|tests?\/resources)_*\/.*\//i;
const SAMPLE_FOLDER =
  /(?:^|\/)_*(?:templates?|examples?|samples?|fixtures?|testdata|skeletons?|boilerplates?)_*(?:\/|$)/i;
const PLACEHOLDER = /\{\{|\{%|<%/;
const SAMPLE_NAME = /(?:^|[-_.])(?:example|sample|template)[-_.]/i;

const GENERATED =
  /@generated|\bdo not (?:edit|modify)(?: (?:this (?:file|page)|it|directly|manually|by hand)\b|\s*(?:[-.!*,;]|$))|\b(?:file|page|document|readme|\.md)\W* (?:is|was|has been) (?:auto\w*[- ]?)?generated\b|^\W*(?:auto\w*[- ]?|code )?generated (?:by|from|file)\b/im;
/** A notice that speaks of a part of the page, as that of a table of contents does. */
const OF_A_PART = /\b(?:start|begin|section|block|toc|below|between)\b/i;
const TOP_LINES = 5;

/** Whether a path is, or lies in, a folder of templates or examples. */
export function isInSamples(path: string): boolean {
  return SAMPLE_FOLDER.test(path) || PLACEHOLDER.test(path);
}

/** Whether a page has the name and the place of a front page, whatever else it is. */
export function hasFrontName(path: string): boolean {
  return FRONT_NAME.test(stemOf(baseName(path))) && !DOT_FOLDER.test(path);
}

/** The lines at the top of a page, from the one that says that it is generated. */
function noticeIn(text: string): string | undefined {
  const top = text
    .slice(0, 2000)
    .replace(/^---\r?\n[^]*?\n---/, (matter) => (GENERATED.test(matter) ? matter : ''));
  // Under a second heading, "do not edit" is advice on other files.
  const lines = (top.split(/^#{2,6} /m, 1)[0] ?? '').split(/\s*[\r\n]\s*/, TOP_LINES);
  const at = lines.findIndex((line) => GENERATED.test(line) && !/^[-*+] /.test(line));
  const isOfPart = lines.slice(0, at + 1).some((line) => /<!--/.test(line) && OF_A_PART.test(line));
  return at < 0 || isOfPart ? undefined : lines.slice(at, at + 2).join('\n');
}

function isRecord(path: string, text: string): boolean {
  if (DATE.test(path)) return true;
  // The front page of a folder of records is their index, and one with a changelog is still a front page.
  if (hasFrontName(path)) return RECORD_FOLDER.test(parentOf(parentOf(path)));
  if (RECORD_NAME.test(stemOf(baseName(path))) || RECORD_FOLDER.test(parentOf(path))) return true;
  const headings = text.match(/(?<=^#{1,3} ).{1,200}/gm) ?? [];
  const dated = headings.filter((heading) => VERSION.test(heading) || DATE.test(heading)).length;
  // Each release may have a few headings of its own.
  return dated >= 2 && dated * 5 >= headings.length;
}

/** Makes a function that says what kind of page a document is. `documents` has the `.gitattributes`. */
export function pageReader(documents: Source): (path: string, text: string) => Page {
  const isMarkedGenerated = generatedTest(documents);
  return (path, text) => {
    if (isVendored(path) || TEST_DATA.test(path) || PLACEHOLDER.test(path))
      return { kind: 'foreign' };
    const notice = noticeIn(text);
    if (notice !== undefined || isMarkedGenerated(path)) {
      const source = /\b(?:from|edit|source:?) [`'"[]?([\w./-]*\w\.[a-z]\w*)/i.exec(notice ?? '');
      return { kind: 'generated', source: source?.[1] };
    }
    if (isRecord(path, text)) return { kind: 'record' };
    if (isInSamples(parentOf(path)) || SAMPLE_NAME.test(baseName(path))) return { kind: 'sample' };
    return { kind: hasFrontName(path) ? 'front' : 'other' };
  };
}
