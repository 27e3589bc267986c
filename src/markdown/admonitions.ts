import { firstIndexWhere, lazy } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { type Candidate, findCandidates } from './markers.js';

/**
 * The first line of a MkDocs admonition or tab (`!!! note`, `??? note` or `=== "Tab"`), if the next
 * non-blank line is indented by four more spaces.
 */
const OPENING_LINE =
  /^([ \t>]{0,200})(?:(?:!!!|\?\?\?\+?) ?[\w"].|===[!+]{0,2} {1,9}")(?=[^\r\n]*(?:[\r\n][ \t>]{0,200}){0,20}[\r\n]\1(?: {4}|\t)[ \t]*\S)/gm;

/**
 * Whether an opening marker follows the admonition at `offset` with no blank line between, while
 * its closing marker is not indented. Such a block is not inside the admonition. Earlier releases
 * wrote blocks in that form, and they must keep working.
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
 * Rewrites the first line of each MkDocs admonition or tab as a list item (`-   ___`) of the same
 * length. remark then parses the indented lines below it as its content rather than as code, and
 * all offsets stay the same.
 */
export function withAdmonitionsAsItems(text: string): string {
  const markers = lazy(() => findCandidates(text));
  return text.replace(OPENING_LINE, (found, prefix: string, offset: number) =>
    opensBlockBeside(text, offset, prefix, markers())
      ? found
      : `${prefix}-   `.padEnd(found.length, '_'),
  );
}
