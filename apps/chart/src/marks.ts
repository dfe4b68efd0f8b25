/** A colour and a shape for each family or series, so that readers need not rely on colour alone. */
import { cornersAround, type Place } from './geometry.js';
import { listOf, tag } from './markup.js';

export const MARK_RADIUS = 5.5;

/** Okabe and Ito's colours, which stay distinct in colour blindness, without their yellow. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];

/** As polygons: the number of corners, and which of them are used. Five shapes and six colours make thirty pairs. */
const SHAPES = [
  { corners: 16, radius: 4.2, uses: (): boolean => true },
  { corners: 8, radius: 5.3, uses: (index: number): boolean => index % 2 === 1 },
  { corners: 3, radius: MARK_RADIUS, uses: (): boolean => true },
  { corners: 6, radius: MARK_RADIUS, uses: (index: number): boolean => index % 2 === 1 },
  { corners: 4, radius: MARK_RADIUS, uses: (): boolean => true },
];

/** Draws a mark with its middle at a place. */
export type Mark = (place: Place) => string;

export const colourOf = (number: number): string => COLOURS[number % COLOURS.length];

export function filledMark(number: number): Mark {
  const { corners, radius, uses } = SHAPES[number % SHAPES.length];
  return (place) => {
    const points = listOf(cornersAround(place, radius, corners).filter((_, index) => uses(index)));
    return tag('polygon', { points, fill: colourOf(number), stroke: '#fff', 'stroke-width': 0.7 });
  };
}

export const ringMark: Mark = ({ x, y }) =>
  tag('circle', { cx: x, cy: y, r: 4.2, fill: 'none', stroke: '#000', 'stroke-width': 1.6 });
