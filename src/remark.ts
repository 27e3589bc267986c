import { dirname, resolve } from 'node:path';
import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import { append } from './base/collections.js';
import { quoted } from './base/phrases.js';
import { attempt, hasErrors, inFileOrder, type Place, type Problem } from './base/problem.js';
import { applySplices } from './base/splice.js';
import { type Findings, findingsIn, projectOf } from './blocks/plugin.js';
import { documentOf, isWorthParsing } from './markdown/document.js';
import { replaceNodes } from './markdown/replace-nodes.js';
import { forUpdate, refuseBadOptions, tagsFromStrings } from './options/tags.js';
import { pathFromRoot } from './repository/locate.js';
import { workingCopyFor } from './repository/working-copy.js';
import { describePlace, tally } from './update/describe.js';
import { halfStagedFinder } from './update/half-staged.js';

export interface Options {
  /** Tags that win over those of markers, such as `--level=2`. Default: none. */
  tags?: readonly string[] | null;
  /** Warn of stale trees and leave them as they are. Default: `false`. */
  check?: boolean | null;
}

/** A file without a path is taken to lie in its `cwd`. */
function inspect(
  root: Root,
  file: VFile,
  text: string,
  { tags, check }: Readonly<Options>,
): Pick<Findings, 'stale' | 'problems'> & { path?: string } {
  const problems: Problem[] = [];
  const found = attempt(problems, undefined, () => {
    const absolute = resolve(file.cwd, file.path || 'untitled.md');
    const workingCopy = workingCopyFor(file.cwd, dirname(absolute));
    const path = pathFromRoot(workingCopy.root, absolute);
    const parsed = tagsFromStrings(tags ?? [], problems);
    const project = projectOf(workingCopy, check ? parsed : forUpdate(parsed));
    const findings = findingsIn(root, documentOf(path, text), project);
    append(problems, [...findings.problems, ...project.settings.problems]);
    const warningFor = halfStagedFinder(workingCopy);
    const stale = findings.stale.filter((block) => {
      const warning = check ? undefined : warningFor(block);
      if (warning) problems.push(warning);
      return !warning;
    });
    return { path, stale };
  });
  return { stale: [], ...found, problems: inFileOrder(problems) };
}

/**
 * Parses the updated text into nodes that match those which this plugin was given.
 *
 * Before any user's plugin runs, MDX's compiler lifts JSX out of paragraphs and marks it with
 * `_mdxExplicitJsx`. Without that step, a new `<details>` would end up inside a `<p>`. There is no
 * supported way to run it: `@mdx-js/mdx` does not export it, `processor.run` would run every plugin a
 * second time, and a copy here would have to track MDX's private mark. So the step is picked from the
 * pipeline by that mark in its source text, which survives minification, unlike the function's name.
 * If MDX renames the mark, the step is skipped, and the tests that compile MDX fail.
 */
function parseAsPipeline(processor: Processor, text: string): Root {
  // remark drops one BOM, which must not be a second one that `text` starts with.
  const root = processor.parse(`\ufeff${text}`) as Root;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- unified has no other view of a pipeline
  const { attachers } = processor;
  const earlier = attachers.slice(
    0,
    attachers.findIndex(([plugin]) => Object.is(plugin, remarkTreekeeper)),
  );
  const [step] = earlier.find(([plugin]) => String(plugin).includes('_mdxExplicitJsx')) ?? [];
  (step as (() => (tree: Root) => undefined) | undefined)?.()(root);
  return root;
}

/** Keeps the `<!-- tree -->` blocks of a document true to the repository that holds it. */
export default function remarkTreekeeper(
  this: Processor,
  options?: Readonly<Options> | null,
): (root: Root, file: VFile) => undefined {
  refuseBadOptions(options ?? {}, ['tags'], ['check']);
  return (root, file) => {
    const text = String(file).replace(/^\ufeff/, '');
    if (!isWorthParsing(text)) return;
    const { path, stale, problems } = inspect(root, file, text, options ?? {});
    const report = (
      reason: string,
      place: Place | undefined,
      ruleId: string,
      fatal: boolean | undefined,
    ): void => {
      const isHere = place?.file === path;
      const prefix = place && !isHere ? `${describePlace(place)}: ` : '';
      const point = place && isHere ? { line: place.line, column: place.column } : undefined;
      file.message(prefix + reason, {
        place: point,
        ancestors: [root],
        ruleId,
        source: 'treekeeper',
      }).fatal = fatal;
    };

    for (const { severity, message, place } of problems)
      report(
        message,
        place,
        severity === 'error' ? 'invalid-input' : 'doubtful-input',
        severity === 'error',
      );
    // Throwing keeps a pipeline from writing a document with a broken block.
    if (hasErrors(problems))
      throw file.messages.find(({ fatal, source }) => fatal && source === 'treekeeper') as Error;
    for (const block of stale) {
      const { place, dropped } = block;
      if (options?.check)
        report(
          `Found a stale tree (${tally(block)}), expected one that matches the repository`,
          place,
          'stale-tree',
          false,
        );
      else
        for (const { path: entry, note } of dropped)
          report(`Dropped the note on ${quoted(entry)}: ${note}`, place, 'dropped-note', false);
    }
    if (options?.check || stale.length === 0) return;
    const splices = stale.map(({ splice }) => splice);
    replaceNodes(root, parseAsPipeline(this, applySplices(text, splices)), splices);
  };
}
