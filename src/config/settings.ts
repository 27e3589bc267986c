import { append, memoize } from '../base/collections.js';
import { DEFAULTS, type Options } from '../base/options.js';
import { childPath, foldersUpFrom, leadsOut, parentOf, relativePath } from '../base/paths.js';
import { nearMiss, quoted } from '../base/phrases.js';
import { placing, type Problem, startOf, unlessRefused, UserError } from '../base/problem.js';
import { misplacedTags } from '../options/scope.js';
import { applyTags, type Tag } from '../options/tags.js';
import { gitignoreTest, type PatternFile } from '../repository/gitignore.js';
import { findChild, readInside, resolveInside } from '../repository/lookup.js';
import type { Entry, Repository, Source } from '../repository/source.js';
import { infoLookup } from '../select/info.js';
import { patternTest } from '../select/patterns.js';
import type { Selection } from '../select/selection.js';
import { refuseCostlyWildcards } from '../select/wildcard.js';
import { findProfile, parseTreeignore, type Treeignore } from './treeignore.js';

const TREEIGNORE = '.treeignore';

const MENTIONS_ARE_GLOBAL =
  '`--mentions` is about whole pages, not one tree. Give it to the command, or put it in the `tags` of a .treeignore. To spare a passage, write `<!-- mentions off -->`.';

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

/** How a marker in the folder `from` names `folder`. */
export function markerPath(from: string, folder: string): string {
  const relative = relativePath(from, folder);
  return leadsOut(relative) ? `/${folder}` : relative ? `./${relative}` : '.';
}

/** Turns requests into selections, reading each settings file of a repository once. */
export class Settings {
  /** What is wrong in those files, and with the tags of requests. */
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

  /** Whether the pages of a folder follow renames. Each `.treeignore` from the top down has a say, and `tags` the last. */
  followsMentions(folder: string, tags: readonly Tag[]): boolean {
    const last =
      tags.findLast(isAboutMentions) ??
      foldersUpFrom(folder)
        .map((at) =>
          unlessRefused(() => this.treeignoreIn(at))?.global.tags.findLast(isAboutMentions),
        )
        .find(Boolean);
    return last?.negated === false;
  }

  /** The root of a tree whose marker names no PATH. */
  defaultRoot(from: string): string {
    return parentOf(this.nearestTreeignore(from)?.file ?? '');
  }

  /** Where a root is looked for first. Without git, a `.treeignore` may yet choose the disk. */
  sourceFor(tags: readonly Tag[]): Source {
    const { repository } = this;
    return (
      unlessRefused(() => repository.treeSource(applyTags(DEFAULTS, tags)).source) ??
      repository.documents
    );
  }

  hasProfile(from: string, name: string): boolean {
    return unlessRefused(() => findProfile(this.nearestTreeignore(from), name)) !== undefined;
  }

  private findRoot({ from, path, tags }: TreeRequest): Entry {
    const { documents } = this.repository;
    const wanted = path ?? `/${this.defaultRoot(from)}`;
    // The root decides which .treeignore applies, and that may choose the source, so any source may hold it.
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
