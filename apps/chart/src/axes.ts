import type { Box, Line } from './geometry.js';
import { LINE_HEIGHT, MARGIN, listOf, tag, textAt, widthOf, type Drawing } from './markup.js';
import type { Tick } from './scale.js';

export interface Axis {
  title: string;
  ticks: Tick[];
}

/** Between a tick's text and the plot, or the next tick's text. */
const TICK_GAP = 5;

/** Where a plot starts that has these ticks on its left. */
export const plotLeft = (ticks: Tick[]): number =>
  Math.max(44, ...ticks.map(({ text }) => MARGIN + widthOf(text) + TICK_GAP));

const areCrowded = (ticks: Tick[]): boolean =>
  ticks
    .slice(1)
    .some(({ pixel, text }, index) => pixel - ticks[index].pixel < widthOf(text + ticks[index].text) / 2 + TICK_GAP);

/** The plot's border and grid, with the ticks and titles. Crowded ticks below it alternate between two rows. */
export function drawAxes({ left, right, top, bottom }: Box, xAxis: Axis, yAxis: Axis): Drawing {
  const rule = (...line: Line): string => tag('polyline', { points: listOf(line) });
  const [middle, end] = [{ 'text-anchor': 'middle' }, { 'text-anchor': 'end' }];
  const secondRow = areCrowded(xAxis.ticks) ? LINE_HEIGHT : 0;
  const titleMiddle = bottom + 28 + secondRow;
  const markup = tag(
    'g',
    { class: 'axes' },
    tag('rect', { x: left, y: top, width: right - left, height: bottom - top, fill: 'none', stroke: '#c5ccd5' }),
    ...xAxis.ticks.map(({ pixel: x, text }, index) => {
      // The picture ends just after the plot, so a long last text moves to the left.
      const place = { x: Math.min(x, right - widthOf(text) / 2), y: bottom + 11 + (index % 2) * secondRow };
      return rule({ x, y: top }, { x, y: bottom }) + textAt(place, text, middle);
    }),
    ...yAxis.ticks.map(
      ({ pixel: y, text }) => rule({ x: left, y }, { x: right, y }) + textAt({ x: left - TICK_GAP, y }, text, end),
    ),
    textAt({ x: MARGIN, y: top - 11 }, yAxis.title),
    textAt({ x: right, y: titleMiddle }, xAxis.title, end),
  );
  return { markup, bottom: titleMiddle + LINE_HEIGHT / 2 };
}
