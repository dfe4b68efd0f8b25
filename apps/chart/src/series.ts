/** Line charts and scatter plots: named series of points, each series with its own colour and shape. */
import { drawAxes, plotLeft } from './axes.js';
import type { Box, Place } from './geometry.js';
import { colourOf, filledMark } from './marks.js';
import { LINE_HEIGHT, MARGIN, listOf, tag, widthOf } from './markup.js';
import { drawPicture, plotTop } from './picture.js';
import { categoryScale, fitsScale, numberScale, type NumberScaleKind, type Scale } from './scale.js';

export interface Series<X> {
  name: string;
  points: {
    x: X;
    y: number;
    /** Follows the name of the series in the point's tip. */
    note?: string;
  }[];
}

export interface SeriesSetup {
  title: string;
  /** Each axis's title has its unit, since the tips show it beside the value. */
  xTitle: string;
  yTitle: string;
  /** Default: linear. */
  yScale?: NumberScaleKind;
  /** In pixels, from about 280. It is laid out for this width, so that its text need not be scaled. */
  width: number;
}

/** How the two kinds of chart differ. */
interface Variant<X> {
  xScaleOf: (values: X[], area: Box) => Scale<X>;
  hasLines: boolean;
}

const PLOT_HEIGHT = 280;

/** Between the outermost marks and the plot's edges. */
const INSET = 16;

/** Four digits show the differences between neighbouring settings. */
const rounded = (value: number): number => Number(value.toPrecision(4));

function drawSeries<X>(all: Series<X>[], setup: SeriesSetup, { xScaleOf, hasLines }: Variant<X>): string {
  const { title, xTitle, yTitle, yScale = 'linear', width } = setup;
  const series = all.map(({ name, points }) => ({ name, points: points.filter(({ y }) => fitsScale(yScale, y)) }));
  const allPoints = series.flatMap(({ points }) => points);
  const top = plotTop(title, width);
  const bottom = top + PLOT_HEIGHT;
  const ys = numberScale(
    yScale,
    allPoints.map(({ y }) => y),
    [bottom - INSET, top + INSET],
    2 * LINE_HEIGHT,
  );
  const area = { left: plotLeft(ys.ticks), right: width - MARGIN, top, bottom };
  const xs = xScaleOf(
    allPoints.map(({ x }) => x),
    area,
  );

  const drawn = series.map(({ name, points }, number) => ({
    text: name,
    mark: filledMark(number),
    line: hasLines
      ? (places: Place[]): string =>
          tag('polyline', { class: 'line', stroke: colourOf(number), points: listOf(places) })
      : undefined,
    targets: points.map(({ x, y, note }) => ({
      place: { x: xs.at(x), y: ys.at(y) },
      name: note === undefined ? name : `${name} ${note}`,
      details: [`${xTitle}: ${String(x)}`, `${yTitle}: ${rounded(y)}`],
    })),
  }));
  return drawPicture({
    kind: 'series',
    title,
    width,
    axes: drawAxes(area, { title: xTitle, ticks: xs.ticks }, { title: yTitle, ticks: ys.ticks }),
    plot: [
      ...drawn.map(({ line, targets }) => line?.(targets.map(({ place }) => place)) ?? ''),
      tag('g', { class: 'marks' }, ...drawn.flatMap(({ mark, targets }) => targets.map(({ place }) => mark(place)))),
    ],
    legend: drawn,
    targets: drawn.flatMap(({ targets }) => targets),
  });
}

/**
 * The values of x are settings, evenly spaced in the order in which they first come. Names stay text. A point whose y has
 * no place on the scale is left out.
 */
export const lineChart = (series: Series<string>[], setup: SeriesSetup): string =>
  drawSeries(series, setup, {
    xScaleOf: (values, { left, right }) => categoryScale(values, [left, right]),
    hasLines: true,
  });

/** As `lineChart`, but x is a finite number on a linear axis, and no line joins the points. */
export const scatterChart = (series: Series<number>[], setup: SeriesSetup): string =>
  drawSeries(series, setup, {
    xScaleOf: (values, { left, right }) =>
      numberScale('linear', values, [left + INSET, right - INSET], widthOf('100000')),
    hasLines: false,
  });
