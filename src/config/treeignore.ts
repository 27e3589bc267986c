import { decodeSettingsLines } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { nearMiss, quoted } from '../base/phrases.js';
import { attempt, type Problem, UserError } from '../base/problem.js';
import { doubtAboutPattern } from '../options/doubts.js';
import { parseTagList, type Tag } from '../options/tags.js';
import { refuseCostlyPattern } from '../repository/rules.js';
import { parseStatements, type PlacedWord, trimPattern } from './syntax.js';

/** The patterns and tags of either the file's global section or one profile. */
export interface Layer {
  patterns: string[];
  tags: Tag[];
}

export interface Treeignore {
  file: string;
  global: Layer;
  /** The profiles by lower-case name, in file order. */
  profiles: Map<string, Layer>;
  problems: Problem[];
}

function checkedPatterns(items: readonly PlacedWord[], problems: Problem[]): string[] {
  const excess = items[limits.patterns];
  if (excess) {
    const message = `Found ${items.length} patterns; the limit is ${limits.patterns}. Combine some of them with wildcards.`;
    problems.push({ severity: 'error', message, place: excess.place });
    return [];
  }
  return items.flatMap(({ text, place }) => {
    const pattern = attempt(problems, place, () => refuseCostlyPattern(trimPattern(text)));
    const message = pattern && doubtAboutPattern(pattern);
    if (message) problems.push({ severity: 'warning', message, place });
    return pattern ?? [];
  });
}

export function parseTreeignore(file: string, bytes: Buffer): Treeignore {
  const problems: Problem[] = [];
  const lines = attempt(problems, undefined, () => decodeSettingsLines(file, bytes)) ?? [];
  const { patterns, assignments } = parseStatements(file, lines, problems);
  const global: Layer = { patterns: checkedPatterns(patterns, problems), tags: [] };
  const profiles = new Map<string, Layer>();
  const assigned = new Map<string, number>();

  for (const {
    name: { text, place },
    values,
  } of assignments) {
    const name = text.toLowerCase();
    if (name !== 'tags' && !name.startsWith('tree')) {
      const message = `Unknown name ${quoted(text)}, expected \`tags\` or a profile, which starts with \`tree\`.${nearMiss(name, ['tags'], 2) || ` Did you mean ${quoted(`tree_${name}`)}?`}`;
      problems.push({ severity: 'error', message, place });
      continue;
    }
    if (assigned.has(name)) {
      const message = `${quoted(name)} is also assigned on line ${assigned.get(name) ?? 0}; only this last list counts. Merge the two.`;
      problems.push({ severity: 'warning', message, place });
    }
    assigned.set(name, place.line);

    const profile = name.replace(/_tags$/, '');
    const layer = name === 'tags' ? global : (profiles.get(profile) ?? { patterns: [], tags: [] });
    if (layer !== global) profiles.set(profile, layer);
    if (layer !== global && profile === name) {
      layer.patterns = checkedPatterns(values, problems);
    } else {
      layer.tags = parseTagList(values, problems);
    }
  }
  return { file, global, profiles, problems };
}

/** `docs` and `tree_docs` name the same profile, in any letter case. */
export function findProfile(treeignore: Treeignore | undefined, name: string): Layer {
  const lower = name.toLowerCase();
  if (!treeignore) {
    const variable = lower.startsWith('tree') ? lower : `tree_${lower}`;
    throw new UserError(
      `The profile ${quoted(name)} needs a .treeignore, and there is none at or above the tree's root. Create one with ${quoted(`${variable} = []`)}.`,
    );
  }
  const { profiles, file } = treeignore;
  const profile = profiles.get(`tree_${lower}`) ?? profiles.get(lower);
  if (profile) return profile;
  const known = [...profiles.keys()].map((key) => key.replace(/^tree_/, ''));
  const defined = known.length > 0 ? known.map(quoted).join(', ') : 'none';
  throw new UserError(
    `Unknown profile ${quoted(name)}; ${file} defines ${defined}.${nearMiss(lower.replace(/^tree_/, ''), known)}`,
  );
}
