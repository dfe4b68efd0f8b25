import type { Line, Place } from './geometry.js';
import type { Mark } from './marks.js';
import { LINE_HEIGHT, fitted, tag, textAt, widthOf, type Drawing } from './markup.js';

export interface LegendItem {
  text: string;
  mark?: Mark;
  line?: (places: Line) => string;
}

const SAMPLE_WIDTH = 14;
const TEXT_INDENT = SAMPLE_WIDTH + 4;
const ITEM_GAP = 14;
const ROW_HEIGHT = LINE_HEIGHT + 3;

/** In rows, from `start` on. */
export function drawLegend(items: LegendItem[], start: Place, right: number): Drawing {
  let { x, y } = start;
  const drawn = items.map(({ text, mark, line }) => {
    const shown = fitted(text, right - start.x - TEXT_INDENT);
    const width = TEXT_INDENT + widthOf(shown);
    if (x > start.x && x + width > right) [x, y] = [start.x, y + ROW_HEIGHT];
    const along = (offset: number): Place => ({ x: x + offset, y });
    const parts = [
      line?.([along(0), along(SAMPLE_WIDTH)]),
      mark?.(along(SAMPLE_WIDTH / 2)),
      textAt(along(TEXT_INDENT), shown),
    ];
    x += width + ITEM_GAP;
    return parts.join('');
  });
  return { markup: tag('g', { class: 'legend' }, ...drawn), bottom: y + ROW_HEIGHT / 2 };
}
