import { lazy } from '../base/collections.js';
import { DEFAULTS } from '../base/options.js';
import { baseName, isInside, isVendored, parentOf } from '../base/paths.js';
import { inspectDocument, type Project } from '../blocks/plugin.js';
import { drawingSyntax } from '../layout/drawing/syntax.js';
import { followMissing } from '../layout/following/follow.js';
import { markupSyntax } from '../layout/markup/syntax.js';
import type { Syntax } from '../layout/syntax.js';
import { documentOf, isMdxPath } from '../markdown/document.js';
import { closerFor } from '../markdown/markers.js';
import { entriesBelow } from '../repository/lookup.js';
import type { Entry } from '../repository/source.js';
import { documentsRepository, doubtAbout } from './doubts.js';
import type { Excerpt } from './excerpts.js';
import { type Opener, openerFor } from './opener.js';
import { rootFinder } from './root.js';
import { mayBeLayout, namesFiles, readsAsLayout } from './shape.js';
import { announcesLayout } from './wording.js';

/** What `init` makes of an excerpt. With neither field, it is no layout. */
interface Finding {
  adopted?: Opener;
  doubt?: string;
  /** It is left alone, but seems to describe this repository. */
  isOfHere?: boolean;
}

/** The first sentence of an error says what was found; the fix after it is for `update`. */
export function withoutAdvice(message: string): string {
  return message.split('. ', 1).join();
}

/** Makes a function that examines an excerpt. If the user vouches for it, only its root is looked for.
 * Another tool's markers vouch for a layout of which some part is here. */
export function examiner(
  project: Project,
  isAskedFor: (document: string) => boolean,
): (excerpt: Excerpt, document: string, voucher?: 'user' | 'tool') => Finding {
  const { repository, isGitignored } = project.settings;
  const { history } = repository;
  const { source } = repository.treeSource(DEFAULTS);
  const findRoots = rootFinder({ source, history, isGitignored, isKept: () => false });
  const entries = lazy(() =>
    entriesBelow(source, '', (entry) => isGitignored(entry) || isVendored(entry.path)),
  );
  const names = lazy(() => new Set(entries().map(({ name }) => name)));

  function syntaxOf({ kind, lines }: Excerpt, document: string): Syntax {
    if (kind !== 'list' && kind !== 'table') return drawingSyntax(String);
    return markupSyntax(lines, {
      folder: parentOf(document),
      source,
      has: (name) => names().has(baseName(name)),
      check: () => undefined,
    });
  }

  /** The error that `update` would give for the excerpt under this opener. */
  function trial({ kind, lines }: Excerpt, opener: string, document: string): string | undefined {
    const edge = kind === 'list' || kind === 'table' ? '' : '~'.repeat(20);
    const text = [opener, edge, ...lines, edge, closerFor({ mdx: isMdxPath(document) })].join('\n');
    const error = inspectDocument(documentOf(document, text), project).problems.find(
      ({ severity }) => severity === 'error',
    );
    return error && withoutAdvice(error.message);
  }

  return (excerpt, document, voucher) => {
    const isVouched = voucher === 'user';
    // Most lists and tables are neither announced nor hold a folder, and reading one takes a parse.
    if (
      !isVouched &&
      ['list', 'table'].includes(excerpt.kind) &&
      !announcesLayout(excerpt) &&
      !excerpt.lines.some((line) => /\w\/[`*\]\s:]/.test(line))
    )
      return {};
    const syntax = syntaxOf(excerpt, document);
    const outline = syntax.read(excerpt.lines);
    if (!isVouched && !mayBeLayout(excerpt, outline)) return {};
    const [likeliest] = findRoots(outline, parentOf(document), false);
    const isPromising =
      isVouched ||
      namesFiles(outline) ||
      (likeliest?.exact.length ?? 0) > Number(!outline.connected);
    const [best, ...rivals] = isPromising ? findRoots(outline, parentOf(document), true) : [];
    if (!best || (!isVouched && !readsAsLayout(excerpt, best))) return {};

    const { layout, verdicts, exact, former } = best;
    const isOfHere = exact.length + former.length > 0;
    const candidates = (): Entry[] =>
      entries().filter(({ path }) => isInside(layout.root.path, path));
    const fates = followMissing(layout, isOfHere ? verdicts.missing : [], {
      source,
      history,
      page: document,
      candidates,
      isPartial: true,
    });
    const found = {
      ...best,
      excerpt,
      document,
      fates,
      rivals,
      isGitignored,
      isAskedFor: isAskedFor(document),
    };
    const doubt = isVouched || (voucher && isOfHere) ? undefined : doubtAbout(found);
    if (doubt !== undefined) return { doubt, isOfHere: documentsRepository(found) };
    const adopted = openerFor(found, syntax, project);
    const error = trial(excerpt, adopted.opener, document);
    return error === undefined ? { adopted } : { doubt: error, isOfHere };
  };
}
