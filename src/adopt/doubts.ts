import { baseName, foldersUpFrom, parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import type { Fates } from '../layout/follow.js';
import type { Excuses } from '../layout/judge.js';
import { type Item, labelLineOf } from '../layout/layout.js';
import { labelText } from '../layout/name-reader.js';
import { placeholderWildcard } from '../layout/names.js';
import { isCommonplace } from '../layout/near.js';
import type { Excerpt } from './excerpts.js';
import type { Rooted } from './root.js';
import { announcesLayout, wordsAround } from './shape.js';

// Whether a layout surely shows this repository. A wrong adoption costs more than ten missed ones.

/** A layout at its likeliest root, with all that is known of it. */
export interface Case extends Rooted {
  excerpt: Excerpt;
  document: string;
  /** The user named that file. */
  isAskedFor: boolean;
  fates: Fates;
  /** The same layout at its other possible roots. */
  rivals: readonly Rooted[];
  isGitignored: Excuses['isGitignored'];
}

const PAST_FILE =
  /(?:^|\/)(?:\d{4}-\d\d-\d\d|(?:change(?:log|s)|history|news|releases?|migrat\w*|upgrad\w*)\b[^/]*$|(?:_posts|archived?|versioned_docs|changelogs?|\.changeset|adrs?)\/)/i;
const PAST_WORDS = /\b(?:deprecated|legacy|obsolete|archived|outdated)\b|已废弃|旧版/i;
const BEFORE =
  /^\W*(?:before|old|previous(?:ly)?|former(?:ly)?|original(?:ly)?)\b|\((?:before|old)\)|\bused to\b/i;
const EXAMPLE =
  /^#[^a-z]*examples\b|\b(?:example|e\.g|sample|for instance|exemple|ejemplo|exemplo|beispiel)\b|пример|示例|例如|例子|예시/i;
const NOT_YET =
  /\b(?:your|like this|something like|should|could|may|might|would|will|recommended|suggested|proposed|planned|target|typical|possible|generate[sd]|creates?|results? in|resulting)\b/i;
const PLAN_FILE = /(?:^|[/_-])(?:plans?|proposals?|rfcs?|roadmap|todo)(?:[/._-])/i;
const PLACEHOLDER_NAME = /^(?:my|your|some|sample|example|demo|foo)(?:[-_A-Z]|$)/;
const SAMPLE_FOLDER =
  /(?:^|\/)_*(?:templates?|examples?|samples?|fixtures?|testdata|skeletons?|boilerplates?)_*(?:\/|$)/i;

function knownOf({ exact, former }: Rooted): Item[] {
  return [...exact, ...former];
}

/** The names that this repository never had, nor anything like them. */
function unknownOf({ verdicts, former, fates }: Case): Item[] {
  const wasHere = new Set(former);
  return verdicts.missing.filter((item) => !wasHere.has(item) && !fates.destinations.has(item));
}

/** History knows every name in a picture of the past, and mending it would falsify that. */
function showsThePast({ document, excerpt }: Case): string | undefined {
  if (PAST_FILE.test(document))
    return 'a changelog, a migration guide or an archive shows the past';
  const { title, heading, lead } = excerpt;
  const isOld = PAST_WORDS.test(`${title} ${heading}`) || BEFORE.test(heading) || BEFORE.test(lead);
  return isOld ? 'the words around it say that it shows the past' : undefined;
}

/** A root line may call the repository anything, but a folder in it only by its name. */
function namesAnotherRoot(found: Case): string | undefined {
  const { layout, isNamed, isNearby, isGitignored } = found;
  const label = labelLineOf(layout);
  const name = label ? labelText(label) : '';
  const { path } = layout.root;
  if (name === '' || isNamed || (/\s/.test(name) && !name.includes('/'))) return undefined;
  const isPlaceholder = placeholderWildcard(name) !== undefined;
  const isRepository =
    path === '' &&
    (isPlaceholder ? /root|repo|home/i.test(name) && !name.includes('/') : !name.includes('/'));
  // A path from above the repository ends in the folder's own.
  const isFromAbove = path !== '' && isNearby && name.endsWith(`/${path}`);
  const isOutput = isGitignored({ name, path: name, kind: 'folder' }) && isCommonplace(name);
  return (isRepository && !isOutput) || isFromAbove
    ? undefined
    : `its root line, ${quoted(name)}, names no folder here`;
}

/** What lies in such a folder is made for other projects, unless the document is part of it. */
function showsATemplate({ layout: { root }, isNearby, isNamed }: Case): string | undefined {
  const isTemplate =
    /\{\{|\{%|<%/.test(root.path) || (SAMPLE_FOLDER.test(root.path) && !isNearby && !isNamed);
  return isTemplate ? `it fits ${quoted(root.path)}, which is a template or an example` : undefined;
}

function isMostlyUnknown(found: Case): string | undefined {
  const [known, unknown] = [knownOf(found), unknownOf(found)];
  const all = found.layout.all.filter(({ isLabel }) => !isLabel).length;

  const isSparse = known.length * 4 < all && known.length < 3;
  // Where the words and the place agree that it is the layout, half of a longer one is enough.
  const isAnnounced =
    announcesLayout(found.excerpt) && (found.isNearby || found.isNamed) && known.length >= 5;
  if (known.length >= 2 && known.length >= unknown.length * (isAnnounced ? 1 : 2) && !isSparse)
    return undefined;
  return `only ${known.length} of its ${all} entries ${known.length === 1 ? 'is' : 'are'} in any one folder of this repository, now or in history`;
}

function isAnyProject(found: Case): string | undefined {
  const [known, unknown] = [knownOf(found), unknownOf(found)];
  if (
    unknown.length * 4 <= known.length ||
    known.some(({ path }) => !isCommonplace(baseName(path)))
  )
    return undefined;
  return `it names ${unknown.length} of ${known.length + unknown.length} entries that this repository lacks, and the rest are in most projects`;
}

/** An example may be drawn from this repository. Then all of it is here, and at the place that it says. */
function isAnExample(found: Case): string | undefined {
  const { excerpt, layout, document, isNamed, isNearby, exact } = found;
  const label = labelLineOf(layout);
  const isCalledSo =
    EXAMPLE.test(wordsAround(excerpt)) &&
    !(isNamed && SAMPLE_FOLDER.test(layout.root.path)) &&
    !SAMPLE_FOLDER.test(document);
  const isHedged =
    NOT_YET.test(wordsAround(excerpt)) ||
    (label && !isNamed && PLACEHOLDER_NAME.test(labelText(label)));
  // In a plan, a list of paths is one of work to do.
  if (layout.outline.isMarkup && PLAN_FILE.test(document)) return 'it stands in a plan';
  // A hedge such as "something like" is a slight doubt, which naming the file answers.
  if (!isCalledSo && (!isHedged || (found.isAskedFor && found.isNamed))) return undefined;
  const unknown = unknownOf(found).length;
  const allowed = isCalledSo ? 0 : Math.floor(knownOf(found).length / 10);
  const isPlaced = found.formerRoot === undefined && (isNamed || isNearby || exact.length >= 10);
  return unknown <= allowed && isPlaced
    ? undefined
    : 'the words around it say that it is an example or a plan';
}

/** A layout that fits several folders shows what they have in common, not one of them. */
function fitsSeveral(found: Case): string | undefined {
  const { layout, isNearby, isNamed, rivals } = found;
  const label = labelLineOf(layout);
  const own = new Set(found.exact.map(({ path }) => path));
  if (isNearby || (isNamed && label && labelText(label) === layout.root.path)) return undefined;
  const rival = rivals.find(
    (other) =>
      other.exact.filter(({ path }) => !own.has(path)).length >= Math.max(2, own.size * 0.8) &&
      (other.isNamed || !isNamed),
  );
  const isOwn =
    isNamed &&
    found.formerRoot === undefined &&
    foldersUpFrom(parentOf(found.document)).includes(parentOf(layout.root.path));
  return rival && !isOwn
    ? `it fits ${quoted(layout.root.path)} and ${quoted(rival.layout.root.path || '.')} about equally well`
    : undefined;
}

/** Prose has many lists of paths, and only the words around one can tell that it is the layout. */
function isUnannounced({ layout, excerpt }: Case): string | undefined {
  return layout.outline.isMarkup && !announcesLayout(excerpt)
    ? 'neither its heading nor the sentence before it calls it a layout'
    : undefined;
}

/** In a fence, its markup would become text. */
function hasMarkup({ excerpt: { kind, lines } }: Case): string | undefined {
  const isMarked =
    kind === 'unfenced' && lines.some((line) => /<br|\\$|\*\*|\]\(|&\w+;|`[^-]|\\_/.test(line));
  return isMarked ? 'it holds Markdown and is not in a code block; put it in a fence' : undefined;
}

/** Why `init` leaves a layout alone; nothing if it surely shows this repository. */
export function doubtAbout(found: Case): string | undefined {
  for (const rule of [
    isMostlyUnknown,
    namesAnotherRoot,
    showsThePast,
    showsATemplate,
    isAnyProject,
    isAnExample,
    fitsSeveral,
    isUnannounced,
    hasMarkup,
  ]) {
    const doubt = rule(found);
    if (doubt !== undefined) return doubt;
  }
  return undefined;
}

/** Whether a layout, though left alone, is likely enough this repository's that a second one would be a nuisance. */
export function documentsRepository(found: Case): boolean {
  const known = knownOf(found).length;
  const isElsewhere = [
    namesAnotherRoot,
    showsThePast,
    showsATemplate,
    isAnExample,
    fitsSeveral,
  ].some((rule) => rule(found) !== undefined);
  return (
    !isElsewhere &&
    known > 0 &&
    known >= unknownOf(found).length &&
    (found.isNearby || found.isNamed || known >= 3)
  );
}
