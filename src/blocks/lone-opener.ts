import { closesFence, openingFence, readContent } from '../markdown/content.js';
import { isTree } from '../layout/layout.js';
import { readOutline } from '../layout/drawing/reader.js';
import { readDrawing } from '../layout/read.js';
import { transcribe } from '../formats/reading/transcript.js';
import type { Selection } from '../select/selection.js';
import { isBlank, lineEnd, nextLineStart } from '../base/lines.js';
import { prefixRemover } from '../markdown/containers.js';
import type { Block } from '../markdown/find-blocks.js';

/** The lines from a lone opener to the end of the fenced tree right below it, if there is one. */
export function adoptable(
  text: string,
  { opener, prefix }: Block,
  { source, root }: Selection,
): { lines: string[]; end: number } | undefined {
  const unprefixed = prefixRemover(prefix);
  const lines: string[] = [];
  let fence;
  for (let end = opener.lineEnd; end < text.length;) {
    const start = nextLineStart(text, end);
    end = lineEnd(text, start);
    const line = text.slice(start, end);
    lines.push(line);
    if (isBlank(unprefixed(line))) continue;
    if (!line.startsWith(prefix)) return undefined;
    if (fence && closesFence(unprefixed(line), fence)) {
      const { body } = readContent(lines.map(unprefixed));
      const transcript = body && transcribe(body, () => false);
      const isOurs = transcript
        ? !('foreign' in transcript)
        : body && isTree(readDrawing(readOutline(body.lines), source, root));
      return isOurs ? { lines, end } : undefined;
    }
    fence ??= openingFence(unprefixed(line));
    if (!fence) return undefined;
  }
  return undefined;
}
