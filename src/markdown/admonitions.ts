import { firstIndexWhere, lazy } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { type Candidate, findCandidates } from './markers.js';

/** `!!! note`, `??? note` or `=== "Tab"`, if the next line with text is indented by four more. */
const OPENING_LINE =
  /^([ \t>]{0,200})(?:(?:!!!|\?\?\?\+?) ?[\w"].|===[!+]{0,2} {1,9}")(?=[^\r\n]*(?:[\r\n][ \t>]{0,200}){0,20}[\r\n]\1(?: {4}|\t)[ \t]*\S)/gm;

/**
 * Whether an opener goes on with the paragraph at `offset`, and its closer is indented no further
 * than that. Such a block stands beside the admonition, and stored files have it so.
 */
function opensBlockBeside(
  text: string,
  offset: number,
  prefix: string,
  markers: readonly Candidate[],
): boolean {
  const next = firstIndexWhere(0, markers.length, (at) => (markers[at]?.offset ?? 0) > offset);
  const [opener, closer] = [markers[next], markers[next + 1]];
  if (!opener || !closer?.closes || closer.offset - closer.lineStart > prefix.length) return false;
  return (
    opener.offset - offset < limits.markerLength &&
    !/(?:\n|\r(?!\n))[ \t>]*[\r\n]/.test(text.slice(offset, opener.offset))
  );
}

/**
 * MkDocs' admonitions and tabs hold what is indented by four below them, as a list item that starts
 * with `-   ` does. This respells each as one, and keeps every offset.
 */
export function withAdmonitionsAsItems(text: string): string {
  const markers = lazy(() => findCandidates(text));
  return text.replace(OPENING_LINE, (found, prefix: string, offset: number) =>
    opensBlockBeside(text, offset, prefix, markers())
      ? found
      : `${prefix}-   `.padEnd(found.length, '_'),
  );
}
