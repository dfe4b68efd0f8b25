/** The chart of size against speed. */
import { drawAxes, plotLeft } from './axes.js';
import type { Box, Line, Place } from './geometry.js';
import { placeLabels, type Label } from './labels.js';
import { filledMark, ringMark, type Mark } from './marks.js';
import { LINE_HEIGHT, MARGIN, fitted, listOf, tag, textAt, widthOf } from './markup.js';
import { drawPicture, plotTop } from './picture.js';
import { PEERS, frontOf, groupOf, groupsOf, isLandmark, type MethodFacts, type Point } from './points.js';
import { fitsScale, numberScale, type Scale } from './scale.js';
import type { Target } from './targets.js';

export interface TradeOffSetup {
  /** Which speed the points have. */
  direction: 'compression' | 'decompression';
  /** In pixels, from about 280. It is laid out for this width, so that its text need not be scaled. */
  width: number;
  /** All of the registry's, in its order. */
  methods: readonly MethodFacts[];
}

const PLOT_HEIGHT = 420;
const MAX_LABEL_WIDTH = 170;

/** A plot in which some needed label finds no room is made higher by this much, and so many times at most. */
const GROWTH = 200;
const MAX_GROWTHS = 5;

/** Between the outermost marks and the plot's edges. Most is below, where the labels of the front go. */
const INSET = { side: 16, top: 16, bottom: 40 };

interface Plotted {
  point: Point;
  place: Place;
  group: string;
  isOnFront: boolean;
}

interface Layout {
  area: Box;
  speeds: Scale;
  sizes: Scale;
  plotted: Plotted[];
  front: Plotted[];
  labels: Label[];
}

const titleOf = ({ direction }: TradeOffSetup): string => `Size against speed of ${direction}`;

/** Both axes are logarithmic: speeds span three powers of ten, and the sizes that matter crowd at the low end. */
function layOut(points: Point[], setup: TradeOffSetup, growths = 0): Layout {
  const { width, methods } = setup;
  const top = plotTop(titleOf(setup), width);
  const bottom = top + PLOT_HEIGHT + growths * GROWTH;
  const sizes = numberScale(
    'log',
    points.map(({ size }) => size),
    [bottom - INSET.bottom, top + INSET.top],
    2 * LINE_HEIGHT,
  );
  const area = { left: plotLeft(sizes.ticks), right: width - MARGIN, top, bottom };
  const speeds = numberScale(
    'log',
    points.map(({ speed }) => speed),
    [area.left + INSET.side, area.right - INSET.side],
    widthOf('100000'),
  );
  const best = frontOf(points);
  const plotted = points.map((point) => ({
    point,
    place: { x: speeds.at(point.speed), y: sizes.at(point.size) },
    group: groupOf(point, methods),
    isOnFront: best.includes(point),
  }));
  const front = best.map((point) => plotted[points.indexOf(point)]);
  const wishes = plotted.map(({ point, place, isOnFront }) => ({
    place,
    text: fitted(point.name, MAX_LABEL_WIDTH),
    isNeeded: isOnFront || isLandmark(point, methods),
  }));
  const frontLines = front.slice(1).map(({ place }, index): Line => [front[index].place, place]);
  const labels = placeLabels(wishes, area, frontLines);
  const lacksRoom = wishes.some((wish) => wish.isNeeded && !labels.some(({ place }) => place === wish.place));
  if (lacksRoom && growths < MAX_GROWTHS) return layOut(points, setup, growths + 1);
  return { area, speeds, sizes, plotted, front, labels };
}

const drawLabel = ({ text, box, isNeeded }: Label): string =>
  textAt({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 }, text, {
    class: `label ${isNeeded ? 'needed' : 'spare'}`,
    'text-anchor': 'middle',
  });

const drawFront = (places: Place[]): string => tag('polyline', { class: 'front', points: listOf(places) });

const figure = (value: number): string => String(value < 100 ? Number(value.toPrecision(3)) : Math.round(value));

const targetOf = ({ point: { name, size, speed }, place, group, isOnFront }: Plotted): Target => ({
  place,
  name,
  details: [
    `${size.toFixed(size < 10 ? 2 : 1)}% at ${figure(speed)} MB/s`,
    group + (isOnFront ? ', a best trade-off' : ''),
  ],
});

/** The markup of the chart. Names stay text. A point with a figure that is not positive and finite is left out. */
export function tradeOffChart(all: Point[], setup: TradeOffSetup): string {
  const points = all.filter(({ size, speed }) => fitsScale('log', size) && fitsScale('log', speed));
  const { area, speeds, sizes, plotted, front, labels } = layOut(points, setup);
  const groups = groupsOf(setup.methods);
  const markOf = (group: string): Mark => (group === PEERS ? ringMark : filledMark(groups.indexOf(group)));
  const shownGroups = groups.filter((group) => plotted.some((each) => each.group === group));
  return drawPicture({
    kind: 'trade-offs',
    title: titleOf(setup),
    width: setup.width,
    axes: drawAxes(
      area,
      { title: 'MB/s: further right is faster', ticks: speeds.ticks },
      { title: 'size in % of the original: lower is better', ticks: sizes.ticks },
    ),
    plot: [
      drawFront(front.map(({ place }) => place)),
      ...labels.map(({ leader }) => (leader ? tag('polyline', { class: 'leader', points: listOf(leader) }) : '')),
      tag('g', { class: 'marks' }, ...plotted.map(({ group, place }) => markOf(group)(place))),
      ...labels.map(drawLabel),
    ],
    legend: [
      ...shownGroups.map((text) => ({ text, mark: markOf(text) })),
      { text: 'best trade-offs', line: drawFront },
    ],
    targets: plotted.map(targetOf),
  });
}
