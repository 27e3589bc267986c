import { isCancel, MultiSelectPrompt } from '@clack/core';
import type { Found } from '../adopt/search.js';
import { counted } from '../base/phrases.js';
import { visibleName } from '../base/visible.js';
import { displayWidth } from '../base/width.js';
import { painter, STDOUT } from './terminal.js';

/** The lines around the list, and the columns of a row that hold no cell. */
const FRAME = { lines: 9, columns: 13 };
/** A narrower cell would say nothing. */
const NARROWEST = 8;

/** `text` in at most `width` columns. A path is told by its end, and words by their start. */
function cut(text: string, width: number, keeps: 'start' | 'end' = 'start'): string {
  let shown = text;
  for (const letters = Array.from(text); displayWidth(shown) > Math.max(1, width);) {
    letters.splice(keeps === 'end' ? 0 : -1, 1);
    shown = keeps === 'end' ? `…${letters.join('')}` : `${letters.join('')}…`;
  }
  return shown;
}

type Cells = [place: string, heading: string, folder: string, state: string];

function cellsOf(found: Found, showPath: (path: string) => string): Cells {
  const { place, heading, folder, names, stale } = found;
  return [
    `${visibleName(showPath(place.file))}:${place.line}`,
    visibleName(heading.replace(/[*`]/g, '').slice(0, 100).toWellFormed()),
    `${visibleName(folder || '.')}/`,
    stale > 0 ? `${stale}/${names} stale` : 'fresh',
  ];
}

/** Makes a function that sets a row in columns. The place is served first, and a narrow terminal shows only that and the state. */
function rowSetter(rows: readonly Cells[], columns: number): (row: Cells) => string {
  const widest = (at: number): number =>
    rows.reduce((most, row) => Math.max(most, displayWidth(row[at] ?? '')), 0);
  const room = columns - FRAME.columns - widest(3);
  const place = Math.min(widest(0), Math.max(room >> 1, room - widest(1) - widest(2)));
  const folder = Math.min(widest(2), Math.max((room - place) >> 1, room - place - widest(1)));
  const heading = Math.min(widest(1), room - place - folder);
  const widths =
    room < 4 * NARROWEST ? [Math.min(widest(0), room + 4), 0, 0] : [place, heading, folder];
  return (row) =>
    widths
      .flatMap((width, at) => {
        const cell = cut(row[at] ?? '', width, at === 1 ? 'start' : 'end');
        return width > 0 ? `${cell}${' '.repeat(width - displayWidth(cell))}  ` : [];
      })
      .join('') + row[3];
}

/** Asks which layouts to adopt, with the sure ones ticked and first. Nothing after Ctrl-C. */
export async function chooseLayouts(
  found: readonly Found[],
  showPath: (path: string) => string,
): Promise<Found[] | undefined> {
  const sure = found.filter(({ reason }) => reason === undefined);
  const options = [...sure, ...found.filter(({ reason }) => reason !== undefined)].map((value) => ({
    value,
    cells: cellsOf(value, showPath),
  }));
  const paint = painter(STDOUT);

  function screen(cursor: number, ticked: readonly Found[]): string {
    const [columns, lines] = [process.stdout.columns || 80, process.stdout.rows || 24];
    const setRow = rowSetter(
      options.map(({ cells }) => cells),
      columns,
    );
    const height = Math.max(1, lines - FRAME.lines);
    const first = Math.max(0, Math.min(cursor - (height >> 1), options.length - height));
    const rows = options.slice(first, first + height).map(({ value, cells }, at) => {
      const row = `[${ticked.includes(value) ? 'x' : ' '}] ${setRow(cells)}`;
      return first + at === cursor ? paint('cyan', `> ${row}`) : `  ${row}`;
    });
    const { value, cells: [place, heading, folder] = [] } = options[cursor] ?? {};
    const fit = (line: string): string => cut(line, columns - 1);
    return [
      fit(`Found ${counted(options.length, 'layout')}. Which should be kept true?`),
      '',
      ...rows,
      '',
      fit(`${cursor + 1} of ${options.length}: ${place ?? ''}`),
      fit(`Shows ${folder ?? ''}${heading ? `, under "${heading}"` : ''}`),
      fit(value?.reason === undefined ? '' : `Offered: ${visibleName(value.reason)}`),
      fit(`Space ticks, Enter adopts ${ticked.length}, Ctrl-C quits`),
    ].join('\n');
  }

  const chosen = await new MultiSelectPrompt({
    options,
    initialValues: sure,
    render() {
      const isOver = this.state === 'submit' || this.state === 'cancel';
      return isOver ? '' : screen(this.cursor, this.value ?? []);
    },
  }).prompt();
  return isCancel(chosen) ? undefined : chosen;
}
