/** What names a point on hover, focus and tap. It takes only CSS. */
import { cellOf, clamp, distance, type Place } from './geometry.js';
import { LINE_HEIGHT, fitted, listOf, tag, textAt, widthOf } from './markup.js';

export interface Target {
  place: Place;
  name: string;
  /** The lines of its tip, below the name. */
  details: string[];
}

/** How near a finger must come. */
const REACH = 20;

/** Marks that are nearer than this look like one, so each names the others. */
const HIDDEN = 4;

const PADDING = 6;
const TIP_GAP = 12;

function describe(own: Target, all: Target[]): string[] {
  const twins = all.filter((other) => other !== own && distance(other.place, own.place) < HIDDEN);
  return [
    own.name,
    ...own.details,
    ...(twins.length > 0 ? [`also here: ${twins.map(({ name }) => name).join(', ')}`] : []),
  ];
}

function drawTip(place: Place, description: string[], chartWidth: number): string {
  const lines = description.map((line) => fitted(line, chartWidth - 2 * PADDING - 2));
  const width = Math.max(...lines.map(widthOf)) + 2 * PADDING;
  const height = lines.length * LINE_HEIGHT + 2 * PADDING;
  const x = clamp(place.x - width / 2, 1, chartWidth - width - 1);
  const y = place.y > height + TIP_GAP ? place.y - TIP_GAP - height : place.y + TIP_GAP;
  return tag(
    'g',
    { class: 'tip' },
    tag('circle', { cx: place.x, cy: place.y, r: 8 }),
    tag('rect', { x, y, width, height, rx: 4 }),
    ...lines.map((line, index) => textAt({ x: x + PADDING, y: y + PADDING + (index + 0.5) * LINE_HEIGHT }, line)),
  );
}

/** They are invisible but for their tips, so drawn last they put a tip above all else. Tab goes from left to right. */
export function drawTargets(all: Target[], chartWidth: number): string[] {
  const places = all.map(({ place }) => place);
  return [...all]
    .sort((a, b) => a.place.x - b.place.x)
    .map((target) => {
      const description = describe(target, all);
      return tag(
        'g',
        { class: 'point', tabindex: 0, role: 'img', 'aria-label': description.join('; ') },
        tag('polygon', { points: listOf(cellOf(target.place, places, REACH)) }),
        drawTip(target.place, description, chartWidth),
      );
    });
}
