import type { Syntax } from '../syntax.js';
import { LIST_START, listSyntax } from './list.js';
import type { Site } from './name.js';
import { tableSyntax } from './table.js';

/** Whether a line may be the first of a list or a table. */
export function startsMarkupLayout(line: string): boolean {
  return LIST_START.test(line) || /^ {0,3}(?:\||[^\s<`~].*\S \| \S)/.test(line);
}

/** The syntax of a layout that is written in Markdown. */
export function markupSyntax([first = '']: readonly string[], site: Site): Syntax {
  return (LIST_START.test(first) ? listSyntax : tableSyntax)(site);
}
