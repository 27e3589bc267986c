import { lazy, memoize } from '../base/collections.js';
import { DEFAULTS } from '../base/options.js';
import { baseName, isInside, isVendored, parentOf } from '../base/paths.js';
import { inspectDocument, type Project } from '../blocks/plugin.js';
import { drawingSyntax } from '../layout/drawing/syntax.js';
import { type Fates, followMissing } from '../layout/following/follow.js';
import { markupSyntax } from '../layout/markup/syntax.js';
import { documentOf, isMdxPath } from '../markdown/document.js';
import type { Excerpt } from '../markdown/excerpts.js';
import { closerFor } from '../markdown/markers.js';
import { entriesBelow } from '../repository/lookup.js';
import type { Entry } from '../repository/source.js';
import { type Case, doubtAbout, isWorthOffering } from './doubts.js';
import { type Opener, openerFor } from './opener.js';
import { type Rooted, rootFinder } from './root.js';
import { hasConnectors, hasLeadingNames, mayBeLayout, namesFiles, readsAsLayout } from './shape.js';
import { namesLayout } from './words.js';

/** A layout that `init` adopts or offers. */
export interface Finding {
  /** The folder that it shows. */
  folder: string;
  /** How many names can be checked, and how many of those are missing. */
  names: number;
  stale: number;
  /** Why it is only offered. */
  reason?: string;
  /**
   * Works out the opening marker. That reads history, so it is left until the layout is chosen.
   * `error` is the error that `update` would give for the block.
   */
  marker: (drawsLacking: boolean) => Opener & { error?: string };
}

/** Where an excerpt stands. */
interface Setting extends Pick<Case, 'document' | 'page'> {
  /** The page is a guide on a documentation site. */
  isGuide: boolean;
  /** Who says that the excerpt is a layout: the user, by naming its line, or another tool, by its markers. */
  voucher?: 'user' | 'tool';
}

export interface Examiner {
  /** Whether anything in the repository has this name. */
  has: (name: string) => boolean;
  /** Undefined if the excerpt is no layout, or too unlikely to be this repository's to report. */
  examine: (excerpt: Excerpt, setting: Setting) => Finding | undefined;
}

/** The first sentence of an error. The rest is advice for `update`, which would mislead in `init`. */
export function withoutAdvice(message: string): string {
  return message.split('. ', 1).join();
}

export function examiner(project: Project): Examiner {
  const { repository, isGitignored } = project.settings;
  const { history } = repository;
  const { source } = repository.treeSource(DEFAULTS);
  const entries = lazy(() =>
    entriesBelow(source, '', (entry) => isGitignored(entry) || isVendored(entry.path)),
  );
  const findRoots = rootFinder({ source, history, isGitignored, isKept: () => false }, entries);
  const names = lazy(() => new Set(entries().map(({ name }) => name)));
  const has = (name: string): boolean => names().has(baseName(name));

  /** The error that `update` would give for the excerpt under this opener. */
  function errorUnder(
    { kind, lines }: Excerpt,
    opener: string,
    document: string,
  ): string | undefined {
    // A drawing goes into a fence that is too long for any of its own lines to close.
    const edge = kind === 'list' || kind === 'table' ? '' : '~'.repeat(20);
    const text = [opener, edge, ...lines, edge, closerFor({ mdx: isMdxPath(document) })].join('\n');
    const error = inspectDocument(documentOf(document, text), project).problems.find(
      ({ severity }) => severity === 'error',
    );
    return error && withoutAdvice(error.message);
  }

  function fatesOf({ layout, verdicts, known }: Rooted, page: string): Fates {
    const candidates = (): Entry[] =>
      entries().filter(({ path }) => isInside(layout.root.path, path));
    // If no name is known, the root is a guess, and following its names would only find namesakes.
    const missing = known.length > 0 ? verdicts.missing : [];
    return followMissing(layout, missing, { source, history, page, candidates, isPartial: true });
  }

  function examine(excerpt: Excerpt, setting: Setting): Finding | undefined {
    const { document, page, isGuide, voucher } = setting;
    const isMarkup = excerpt.kind === 'list' || excerpt.kind === 'table';
    const isVouched = voucher === 'user';
    // A guide's lists nearly always show the reader's project, so they need a heading such as "Structure".
    const needsConnectors = isGuide && !voucher && !namesLayout(excerpt.heading);
    if (needsConnectors && !hasConnectors(excerpt.lines.join('\n'))) return undefined;
    // Outside front pages, some names must exist today. A layout that only history knows is not worth the time.
    const fewest = excerpt.kind === 'list' ? 2 : Math.max(2, excerpt.lines.length / 5);
    if (page !== 'front' && page !== 'named' && !hasLeadingNames(excerpt.lines, fewest, has))
      return undefined;
    const folder = parentOf(document);
    const syntax = isMarkup
      ? markupSyntax(excerpt.lines, { folder, source, has, check: () => undefined })
      : drawingSyntax(String);
    const outline = syntax.read(excerpt.lines);
    if (!isVouched && !mayBeLayout(excerpt, outline)) return undefined;
    const isPromising = (known: number): boolean =>
      isVouched || namesFiles(outline) || known >= (outline.connected ? 1 : 2);
    const [best, ...rivals] = findRoots(outline, folder, excerpt, isPromising);
    if (!best || (!isVouched && !readsAsLayout(excerpt, best, page === 'named'))) return undefined;

    const isSure = isVouched || (voucher === 'tool' && best.known.length > 0);
    const fates = lazy(() => fatesOf(best, document));
    const found = { ...best, ...setting, excerpt, rivals, source, fates };
    // In a file that the user named, every layout is reported, however unlikely.
    if (!isSure && page !== 'named' && !isWorthOffering(found)) return undefined;
    const { found: here, missing } = best.verdicts;
    if (!isSure && best.known.length + missing.length === 0) return undefined;
    return {
      folder: best.layout.root.path,
      names: here.length + missing.length,
      stale: missing.length,
      reason: isSure ? undefined : doubtAbout(found),
      marker: memoize((drawsLacking: boolean) => {
        const opener = openerFor(
          { ...best, document, fates: fates() },
          syntax,
          project,
          drawsLacking,
        );
        return { ...opener, error: errorUnder(excerpt, opener.opener, document) };
      }),
    };
  }
  return { has, examine };
}
