import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
export interface Options {
    /** Tags that win over those of markers, such as `--level=2`. Default: none. */
    tags?: readonly string[] | null;
    /** Warn of stale trees and leave them as they are. Default: `false`. */
    check?: boolean | null;
}
/** Keeps the `<!-- tree -->` blocks of a document true to the repository that holds it. */
export default function remarkTreekeeper(this: Processor, options?: Readonly<Options> | null): (root: Root, file: VFile) => undefined;
