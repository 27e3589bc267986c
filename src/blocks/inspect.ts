import type { Root } from 'mdast';
import { VFile } from 'vfile';
import type { Document } from '../markdown/document.js';
import { parseSparingly, processorFor } from '../markdown/parse.js';
import type { Project } from './project.js';
import { type Findings, remarkBlocks } from './plugin.js';

/** Runs the plugin on one document, in a pipeline of its own. */
export function inspectDocument(
  document: Document,
  project: Project,
  root: Root = parseSparingly(document),
): Findings {
  const file = new VFile(document.text);
  processorFor(document.isMdx)().use(remarkBlocks, project, document).runSync(root, file);
  return file.data.treekeeper as Findings;
}
