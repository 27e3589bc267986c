import { baseName, foldersUpFrom, parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import type { Fates } from '../layout/following/follow.js';
import type { Excuses } from '../layout/judging/judge.js';
import { type Item, labelLineOf } from '../layout/layout.js';
import { labelText } from '../layout/reading/name-reader.js';
import { placeholderWildcard } from '../layout/reading/names.js';
import { isCommonplace } from '../evidence/near.js';
import type { Excerpt } from './excerpts.js';
import type { Rooted } from './root.js';
import {
  announcesLayout,
  isCalledExample,
  isCalledOld,
  isGuide,
  isHeadedAsLayout,
  isHedged,
  isInSamples,
  isInSection,
  isPlan,
  isProposal,
  isRecordOfPast,
  isSample,
  isTestData,
} from './wording.js';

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

/** So many names are not all here by chance. */
const MANY_NAMES = 10;
const PLACEHOLDER_NAME = /^(?:my|your|some|sample|example|demo|foo)(?:[-_A-Z]|$)/;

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
  if (isRecordOfPast(document))
    return 'a changelog, a migration guide, a report or an archive shows the past';
  return isCalledOld(excerpt) ? 'the words around it say that it shows the past' : undefined;
}

/** A proposal shows what was meant on its day, however much came true. In any plan, a list of paths is work to do. */
function standsInPlan({ document, excerpt, layout }: Case): string | undefined {
  return isProposal(document, excerpt.title) || (isPlan(document) && layout.outline.isMarkup)
    ? 'it stands in a plan or a specification'
    : undefined;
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
    : `its root line, ${quoted(name)}, does not name the folder that it fits best`;
}

/** What lies in such a folder is made for other projects, unless the document is part of it. */
function showsATemplate(found: Case): string | undefined {
  const { path } = found.layout.root;
  // A root line with an earlier name of the folder may be the name that its copies have.
  const isMeant = found.isNearby || (found.isNamed && found.formerRoot === undefined);
  const isTemplate = /\{\{|\{%|<%/.test(path) || (isInSamples(path) && !isMeant);
  return isTemplate ? `it fits ${quoted(path)}, which is a template or an example` : undefined;
}

/** Such a document is text for other projects. It speaks for the samples around it at most. */
function standsInTemplate({ document, layout: { root } }: Case): string | undefined {
  if (isTestData(document)) return 'its document is test data';
  const isOwnFolder = root.path !== '' && root.path === parentOf(document);
  return isSample(document) && !isOwnFolder && !isInSamples(root.path)
    ? 'its document is a template or an example'
    : undefined;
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
  if (known.length >= all) return 'it is too short to tell which folder it shows';
  const share = known.length === 0 ? 'none of its' : `only ${known.length} of its ${all}`;
  return `${share} entries ${known.length <= 1 ? 'is' : 'are'} in any one folder of this repository, now or in history`;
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
    isCalledExample(excerpt) &&
    !(isNamed && isInSamples(layout.root.path)) &&
    !isInSamples(document);
  const isVague =
    isHedged(excerpt) ||
    isPlan(document) ||
    (label && !isNamed && PLACEHOLDER_NAME.test(labelText(label)));
  // A hedge such as "something like" is a slight doubt, which naming the file answers.
  if (!isCalledSo && (!isVague || (found.isAskedFor && found.isNamed))) return undefined;
  const unknown = unknownOf(found).length;
  const allowed = isCalledSo ? 0 : Math.floor(knownOf(found).length / 10);
  // A list of examples points at files, wherever they are.
  const isPlaced =
    !(isCalledSo && layout.outline.isMarkup) &&
    found.formerRoot === undefined &&
    (isNamed || isNearby || exact.length >= MANY_NAMES);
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

/**
 * Prose has many lists of paths, and only the words around one can tell that it is the layout.
 * A short drawing in a section on something else may illustrate that, so its names must prove it.
 */
function isUnannounced(found: Case): string | undefined {
  const { layout, excerpt, verdicts, former } = found;
  if (announcesLayout(excerpt)) return undefined;
  const reason = 'neither its heading nor the sentence before it calls it a layout';
  if (layout.outline.isMarkup) return reason;
  const isProven = knownOf(found).length >= MANY_NAMES || verdicts.missing.length === former.length;
  return isInSection(excerpt) && !isProven
    ? `${reason}, and some of its names were never here`
    : undefined;
}

/** A page on any other subject draws what its reader will have, or what its author saw, as often as what is here. */
function standsInOtherPage(found: Case): string | undefined {
  const { document, excerpt, layout, isAskedFor } = found;
  const isProminent =
    !layout.outline.isMarkup && (knownOf(found).length >= MANY_NAMES || !isInSection(excerpt));
  return isAskedFor || isProminent || isGuide(document) || isHeadedAsLayout(excerpt)
    ? undefined
    : 'its page is no guide to the repository, and no heading calls it the layout';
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
    standsInPlan,
    showsATemplate,
    standsInTemplate,
    isAnyProject,
    isAnExample,
    fitsSeveral,
    isUnannounced,
    standsInOtherPage,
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
    standsInPlan,
    showsATemplate,
    standsInTemplate,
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
