import { lazy } from '../base/collections.js';
import { locator } from '../base/lines.js';
import { type Problem, startOf } from '../base/problem.js';
import { tagsFromStrings } from '../options/tags.js';
import type { Repository } from '../repository/source.js';
import { chooseFiles, EVERY_PAGE } from '../update/files.js';
import type { Focus } from '../mentions/survey.js';
import { isAboutRepository } from '../pages/kind.js';
import { type FileChange, planEdits } from '../update/plan.js';
import { failsCheck } from '../update/report.js';
import { detectForge } from './forge.js';
import { strictMentionsChange } from './mentions-setting.js';
import type { Survey } from './survey.js';
import { ciFilesWithTreekeeper, type CiSetup, ciSetupFor } from './workflow.js';

// What `init` adds besides markers: the mentions setting, and a workflow or job for CI.

export interface Setup {
  /** The change to `.treeignore` that turns strict mentions on. */
  mentions?: FileChange;
  ci?: CiSetup;
}

/** The paths in the pages that are wrong already, before `init` changes anything. */
export interface Backlog {
  /** How many were renamed, so that `update` can mend them. */
  renamed: number;
  /** How many lead nowhere and need a person. */
  broken: number;
}

/** Warnings for what would keep CI from seeing the setting, and so from agreeing with the terminal. */
export function warningsOnMentions({ path, before }: FileChange, { project }: Survey): Problem[] {
  const { repository, isGitignored } = project.settings;
  const warnings = ciFilesWithTreekeeper(repository.documents).flatMap((file): Problem[] => {
    const offset = file.text.search(/(?<=^[ \t]*)mentions: *['"]?(?:true|false)\b/m);
    const message =
      'This input overrides `--mentions=strict` in .treeignore. Remove it, so that CI and your terminal agree.';
    if (offset < 0) return [];
    return [{ severity: 'warning', message, place: locator(file.path, file.text)(offset) }];
  });
  if (!before && isGitignored({ name: path, path, kind: 'file' })) {
    const message = `Git ignores this file, so CI would not see it. Run \`git add --force ${path}\`.`;
    warnings.push({ severity: 'warning', message, place: startOf(path) });
  }
  return warnings;
}

/** The parts of the set-up that are `wanted` and that the repository still lacks. */
export function proposeSetup(
  { project: { settings } }: Survey,
  wanted: { mentions: boolean; workflow: boolean },
  defaultBranch: () => string,
  problems: Problem[],
): Setup {
  const { repository } = settings;
  const trees = lazy(
    () => planEdits(repository, EVERY_PAGE, tagsFromStrings(['--no-mentions'], [])).selections,
  );
  return {
    mentions: wanted.mentions ? strictMentionsChange(settings, trees, problems) : undefined,
    ci: wanted.workflow
      ? ciSetupFor(detectForge(repository), repository.documents, defaultBranch())
      : undefined,
  };
}

export function hasPages(repository: Repository): boolean {
  return chooseFiles(repository, EVERY_PAGE, []).length > 0;
}

/** Undefined if the clone lacks part of its history, since the counts would then be too low. */
export function countBacklog(repository: Repository): Backlog | undefined {
  if (repository.hasWholeHistory?.() !== true) return undefined;
  // Guesses are not counted, and on most pages every word would be one.
  const focus: Focus = () => (suspect, kind) =>
    isAboutRepository(kind) || suspect.mention.kind !== 'word';
  repository.history.expectMany?.();
  const plan = planEdits(repository, EVERY_PAGE, tagsFromStrings(['--mentions=strict'], []), {
    focus,
  });
  return {
    renamed: plan.edits.flatMap(({ blocks }) => blocks).filter(({ mention }) => mention).length,
    broken: plan.deadMentions.filter(failsCheck).length,
  };
}
