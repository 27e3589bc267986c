import { lazy } from '../base/collections.js';
import { DEFAULTS } from '../base/options.js';
import { baseName, isInside, isVendored, parentOf } from '../base/paths.js';
import { inspectDocument, type Project } from '../blocks/plugin.js';
import { drawingSyntax } from '../layout/drawing/syntax.js';
import { type Fates, followMissing } from '../layout/following/follow.js';
import { markupSyntax } from '../layout/markup/syntax.js';
import { documentOf, isMdxPath } from '../markdown/document.js';
import { closerFor } from '../markdown/markers.js';
import { entriesBelow } from '../repository/lookup.js';
import type { Entry } from '../repository/source.js';
import { type Case, doubtAbout, isWorthOffering } from './doubts.js';
import type { Excerpt } from '../markdown/excerpts.js';
import { type Opener, openerFor } from './opener.js';
import { type Rooted, rootFinder } from './root.js';
import { leadingNames, mayBeLayout, namesFiles, readsAsLayout } from './shape.js';

/** A layout that `init` adopts or offers. */
export interface Finding {
  folder: string;
  /** How many names can be checked, and how many of those are missing. */
  names: number;
  stale: number;
  /** Why it is only offered. */
  reason?: string;
  /** It asks history more, so it waits until the layout is chosen. `error` is what `update` would say to it. */
  marker: () => Opener & { error?: string };
}

/** The page of an excerpt, and who says that it is a layout: the user by its line, or another tool by its markers. */
type Setting = Pick<Case, 'document' | 'page'> & { voucher?: 'user' | 'tool' };

export interface Examiner {
  /** Whether anything in the repository has this name. */
  has: (name: string) => boolean;
  examine: (excerpt: Excerpt, setting: Setting) => Finding | undefined;
}

/** The first sentence of an error says what was found; the fix after it is for `update`. */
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
  function trial({ kind, lines }: Excerpt, opener: string, document: string): string | undefined {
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
    const missing = known.length > 0 ? verdicts.missing : [];
    return followMissing(layout, missing, { source, history, page, candidates, isPartial: true });
  }

  function examine(excerpt: Excerpt, setting: Setting): Finding | undefined {
    const { document, page, voucher } = setting;
    const isMarkup = excerpt.kind === 'list' || excerpt.kind === 'table';
    const isVouched = voucher === 'user';
    // Only on a front page is it worth finding a layout that history alone knows.
    const fewest = excerpt.kind === 'list' ? 2 : Math.max(2, excerpt.lines.length / 5);
    if (page !== 'front' && page !== 'named' && leadingNames(excerpt.lines, has) < fewest)
      return undefined;
    const folder = parentOf(document);
    const syntax = isMarkup
      ? markupSyntax(excerpt.lines, { folder, source, has, check: () => undefined })
      : drawingSyntax(String);
    const outline = syntax.read(excerpt.lines);
    if (!isVouched && !mayBeLayout(excerpt, outline)) return undefined;
    const isPromising = (known: number): boolean =>
      isVouched || namesFiles(outline) || known > Number(!outline.connected);
    const [best, ...rivals] = findRoots(outline, folder, excerpt, isPromising);
    if (!best || (!isVouched && !readsAsLayout(excerpt, best, page === 'named'))) return undefined;

    const isSure = isVouched || (voucher === 'tool' && best.known.length > 0);
    const fates = lazy(() => fatesOf(best, document));
    const found = { ...best, ...setting, excerpt, rivals, source, fates };
    // Who names a file is owed a word on each layout in it.
    if (!isSure && page !== 'named' && !isWorthOffering(found)) return undefined;
    const { found: here, missing } = best.verdicts;
    if (!isSure && best.known.length + missing.length === 0) return undefined;
    return {
      folder: best.layout.root.path,
      names: here.length + missing.length,
      stale: missing.length,
      reason: isSure ? undefined : doubtAbout(found),
      marker: lazy(() => {
        const opener = openerFor({ ...best, document, fates: fates() }, syntax, project);
        return { ...opener, error: trial(excerpt, opener.opener, document) };
      }),
    };
  }
  return { has, examine };
}
