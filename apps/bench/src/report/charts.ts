/** Charts as SVG, so that the report needs no script. */
import { lineChart, scatterChart, tradeOffChart, type TradeOffSetup } from '@lz/chart';
import { METHODS } from '@lz/registry';
import type { Comparison } from '../published.js';
import { PEERS, type Measurement } from './measurement.js';

export interface Total {
  name: string;
  /** In per cent. */
  size: number;
  compressMBps: number;
  decompressMBps: number;
  rows: Measurement[];
}

/** Sums the rows that have the same key. */
export function totalsBy(all: Measurement[], key: (row: Measurement) => string): Total[] {
  return [...new Set(all.map(key))].map((name) => {
    const rows = all.filter((row) => key(row) === name);
    const sum = (figure: (row: Measurement) => number): number => rows.reduce((total, row) => total + figure(row), 0);
    const bytes = sum((row) => row.originalBytes);
    const speed = (which: 'compressMBps' | 'decompressMBps'): number =>
      bytes / sum((row) => row.originalBytes / row[which]);
    return {
      name,
      rows,
      size: (100 * sum((row) => row.compressedBytes)) / bytes,
      compressMBps: speed('compressMBps'),
      decompressMBps: speed('decompressMBps'),
    };
  });
}

export function speedChart(totals: Total[], direction: TradeOffSetup['direction'], width: number): string {
  const points = totals.map(({ name, size, compressMBps, decompressMBps }) => ({
    name,
    method: name in PEERS ? undefined : name,
    size,
    speed: direction === 'compression' ? compressMBps : decompressMBps,
  }));
  return tradeOffChart(points, { direction, width, methods: METHODS });
}

/** What an experiment's chart can show on its y axis. */
const FIGURES = {
  size: { yTitle: 'size in % of the original', yScale: 'linear', of: ({ size }: Total): number => size },
  time: {
    yTitle: 'milliseconds to compress',
    yScale: 'log',
    of: ({ rows, compressMBps }: Total): number => rows[0].originalBytes / 1000 / compressMBps,
  },
} as const;

export interface Experiment {
  title: string;
  xTitle: string;
  figure: keyof typeof FIGURES;
  rows: Measurement[];
}

export function experimentChart({ title, xTitle, figure, rows }: Experiment, width: number): string {
  const { of, ...yAxis } = FIGURES[figure];
  const series = totalsBy(rows, (row) => row.series).map((line) => ({
    name: line.name,
    points: totalsBy(line.rows, (row) => String(row.x)).map((total) => ({ x: total.name, y: of(total) })),
  }));
  return lineChart(series, { title, xTitle, ...yAxis, width });
}

export function publishedChart(rows: Comparison[], width: number): string {
  const series = [...new Set(rows.map((row) => row.method))].map((name) => ({
    name,
    points: rows
      .filter((row) => row.method === name)
      .map(({ published, ours, setting, file }) => ({ x: published, y: ours, note: `${setting} on ${file}` })),
  }));
  return scatterChart(series, {
    title: 'Our ratios beside the published ones',
    xTitle: 'published size ÷ original',
    yTitle: 'our size ÷ original',
    width,
  });
}
