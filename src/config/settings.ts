import { append, memoize } from '../base/collections.js';
import { DEFAULTS, type MentionMode, type Options } from '../base/options.js';
import { childPath, foldersUpFrom, leadsOut, parentOf, relativePath } from '../base/paths.js';
import { nearMiss, quoted } from '../base/phrases.js';
import { placing, type Problem, startOf, ignoringUserError, UserError } from '../base/problem.js';
import { misplacedTags } from '../options/scope.js';
import { applyTags, type Tag } from '../options/tags.js';
import { gitignoreTest, type PatternFile } from '../repository/gitignore.js';
import { findChild, readInside, resolveInside } from '../repository/lookup.js';
import { refuseCostlyPattern } from '../repository/rules.js';
import type { Entry, Repository, Source } from '../repository/source.js';
import { infoLookup } from '../select/info.js';
import { patternTest } from '../select/patterns.js';
import type { Selection } from '../select/selection.js';
import { refuseCostlyWildcards } from '../select/wildcard.js';
import { findProfile, parseTreeignore, type Treeignore } from './treeignore.js';

const TREEIGNORE = '.treeignore';

const MENTIONS_ARE_GLOBAL =
  '`--mentions` applies to whole pages, not to one tree. Pass it to the command, or put it in the `tags` of a .treeignore. To exclude a passage, write `<!-- mentions off -->`.';

const isAboutMentions = ({ spec }: Tag): boolean => spec.flags.includes('--mentions');

/** A tree as a marker or the command line asks for it. */
export interface TreeRequest {
  use: 'block' | 'print';
  /** The folder that `path`, and a file named on the command line, are relative to. */
  from: string;
  path: string | undefined;
  profile: string | undefined;
  tags: readonly Tag[];
}

/**
 * The path to write in a marker in the folder `from` to refer to `folder`: `./src` if it is below
 * `from`, and otherwise `/src`, from the repository root.
 */
export function markerPath(from: string, folder: string): string {
  const relative = relativePath(from, folder);
  return leadsOut(relative) ? `/${folder}` : relative ? `./${relative}` : '.';
}

/** Turns requests into selections, reading each settings file of a repository once. */
export class Settings {
  /** The problems found in settings files, and in the tags of requests. */
  readonly problems: Problem[] = [];
  readonly filesRead: string[] = [];
  readonly isGitignored: (entry: Entry) => boolean;

  constructor(readonly repository: Repository) {
    this.isGitignored = gitignoreTest(repository.documents);
  }

  private readonly treeignoreIn = memoize((folder: string): Treeignore | undefined => {
    const { documents } = this.repository;
    if (!findChild(documents, folder, TREEIGNORE)) return undefined;
    const file = childPath(folder, TREEIGNORE);
    const treeignore = parseTreeignore(file, this.readNamed(folder, TREEIGNORE, startOf(file)));
    this.filesRead.push(file);
    append(this.problems, treeignore.problems);
    return treeignore;
  });

  private readNamed(folder: string, path: string, place: Tag['place']): Buffer {
    const bytes = placing(place, () => readInside(this.repository.documents, folder, path));
    if (bytes) return bytes;
    throw new UserError(
      `${quoted(path)} is not a file, seen from ${quoted(folder || '.')}. Create it or correct the path.`,
      place,
    );
  }

  nearestTreeignore(folder: string): Treeignore | undefined {
    for (const candidate of foldersUpFrom(folder)) {
      const treeignore = this.treeignoreIn(candidate);
      if (treeignore) return treeignore;
    }
    return undefined;
  }

  /**
   * The `--mentions` mode for the pages in a folder. It comes from `tags`, or else from the nearest
   * `.treeignore` whose global tags have `--mentions` or `--no-mentions`.
   */
  mentionMode(folder: string, tags: readonly Tag[]): MentionMode {
    const last =
      tags.findLast(isAboutMentions) ??
      foldersUpFrom(folder)
        .map((at) =>
          ignoringUserError(() => this.treeignoreIn(at))?.global.tags.findLast(isAboutMentions),
        )
        .find(Boolean);
    return applyTags(DEFAULTS, last ? [last] : []).mentions;
  }

  /**
   * The `--keep` patterns for the mentions in a folder's pages, from `tags` and every `.treeignore`
   * at or above the folder. `home` is the folder that a list's patterns are relative to.
   */
  keptPatterns(folder: string, tags: readonly Tag[]): { home: string; patterns: string[] }[] {
    const lists = foldersUpFrom(folder).map((home) => ({
      home,
      own: ignoringUserError(() => this.treeignoreIn(home))?.global.tags ?? [],
    }));
    return [...lists, { home: '', own: tags }]
      .map(({ home, own }) => ({
        home,
        patterns: applyTags(DEFAULTS, own).keep.flatMap(
          (one) => ignoringUserError(() => refuseCostlyPattern(one)) ?? [],
        ),
      }))
      .filter(({ patterns }) => patterns.length > 0);
  }

  /** The root of a tree whose marker names no PATH. */
  defaultRoot(from: string): string {
    return parentOf(this.nearestTreeignore(from)?.file ?? '');
  }

  /**
   * The source in which a tree's root is looked up first. If git is unavailable, this is no error
   * yet, because a `.treeignore` may still set `--source=disk`.
   */
  sourceFor(tags: readonly Tag[]): Source {
    const { repository } = this;
    return (
      ignoringUserError(() => repository.treeSource(applyTags(DEFAULTS, tags)).source) ??
      repository.documents
    );
  }

  hasProfile(from: string, name: string): boolean {
    return ignoringUserError(() => findProfile(this.nearestTreeignore(from), name)) !== undefined;
  }

  private findRoot({ from, path, tags }: TreeRequest): Entry {
    const { documents } = this.repository;
    const wanted = path ?? `/${this.defaultRoot(from)}`;
    // The source is not final yet: the `.treeignore` that may set it is found from the root. So
    // accept a root that exists in either source.
    const root =
      resolveInside(this.sourceFor(tags), from, wanted) ?? resolveInside(documents, from, wanted);
    if (root?.kind === 'folder') return root;
    if (root)
      throw new UserError(
        `${quoted(wanted)} is a file, expected a folder. Name the folder that holds it.`,
      );
    const near = (documents.list(from) ?? [])
      .filter(({ kind }) => kind === 'folder')
      .map(({ name }) => `./${name}`);
    throw new UserError(
      `There is no folder ${quoted(wanted)}, seen from ${quoted(from || '.')}. A path that starts with / is from the repository root.${nearMiss(wanted, near, 2)}`,
    );
  }

  /** The files that --gitfile or --infofile name, each relative to where its tag is written. */
  private namedFiles(
    flag: string,
    paths: readonly string[],
    tags: readonly Tag[],
    from: string,
    root: string,
  ): PatternFile[] {
    return paths.map((path) => {
      const place = tags.findLast((tag) => tag.flag === flag && tag.value === path)?.place;
      const folder = place ? parentOf(place.file) : from;
      return {
        file: childPath(folder, path),
        folder: root,
        bytes: this.readNamed(folder, path, place),
      };
    });
  }

  select(request: TreeRequest): Selection {
    const { repository } = this;
    const root = this.findRoot(request);
    const treeignore = this.nearestTreeignore(root.path);
    const layers = treeignore ? [treeignore.global] : [];
    if (request.profile !== undefined) layers.push(findProfile(treeignore, request.profile));
    const tags = [...layers.flatMap((layer) => layer.tags), ...request.tags];
    const options: Options = applyTags(DEFAULTS, tags);
    append(this.problems, misplacedTags(tags, request.use, options));

    const ofOneTree = tags.slice(treeignore?.global.tags.length);
    for (const { place } of ofOneTree.filter((tag) => tag.place && isAboutMentions(tag)))
      this.problems.push({ severity: 'error', message: MENTIONS_ARE_GLOBAL, place });

    refuseCostlyWildcards([...options.include, ...options.exclude]);

    repository.expectTree?.(options);
    const { source, origin } = repository.treeSource(options);
    if (resolveInside(source, '', root.path)?.kind !== 'folder') {
      throw new UserError(
        `Git tracks no file in ${quoted(root.path)}. Run \`git add\` on its files, or set \`--untracked\` or \`--source=disk\`.`,
      );
    }
    const gitFiles = this.namedFiles('--gitfile', options.gitFiles, tags, request.from, root.path);
    const infoFiles = this.namedFiles(
      '--infofile',
      options.infoFiles,
      tags,
      request.from,
      root.path,
    );
    const usesGitignore = options.gitignore || (!treeignore && origin === 'disk');
    const isGitignored =
      gitFiles.length > 0
        ? gitignoreTest(repository.documents, gitFiles)
        : usesGitignore
          ? this.isGitignored
          : undefined;
    const byPatterns = patternTest(
      parentOf(treeignore?.file ?? ''),
      layers.flatMap((layer) => layer.patterns),
    );
    return {
      source,
      root,
      options,
      judge: isGitignored
        ? (entry) => byPatterns(entry) ?? (isGitignored(entry) ? 'hide' : undefined)
        : byPatterns,
      info:
        options.info || infoFiles.length > 0
          ? infoLookup(repository.documents, infoFiles, true)
          : undefined,
    };
  }
}
