import type { Format } from './format.js';
import { readDrawnTree } from './reading/drawing.js';
import { drawPage, drawPre } from './writing/drawing.js';

export const textFormat: Format = {
  name: 'text',
  fence: 'text',
  noteMarkup: 'plain',
  write: (page) => drawPage(page, 'plain'),
  writeInHtml: (page) => drawPre(page),
  read: (body, context) => readDrawnTree(body, context),
};
