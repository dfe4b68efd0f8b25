/** The table and the chart. */
import { tradeOffChart } from '@lz/chart';
import { METHODS } from '@lz/registry';
import { TOO_SMALL_TO_TIME, type Outcome } from '@lz/registry/internal';
import { buttonFor, byId, count, element } from './dom.js';

export interface Row extends Outcome {
  method: string;
  /** The method with any options. */
  label: string;
  /** In per cent of the original. */
  size: number;
  save: () => void;
}

let rows: { row: Row; line: HTMLElement }[] = [];
let chartWidth = 0;

function drawChart(): void {
  const direction = byId('by-decompression').checked ? 'decompression' : 'compression';
  const points = rows.flatMap(({ row: { label, method, size, compressMBps, decompressMBps } }) => {
    const speed = direction === 'compression' ? compressMBps : decompressMBps;
    return speed === null ? [] : [{ name: label, method, size, speed }];
  });
  byId('speeds').hidden = points.length === 0;
  chartWidth = byId('chart').clientWidth;
  byId('chart').innerHTML =
    points.length === 0 ? '' : tradeOffChart(points, { direction, width: chartWidth, methods: METHODS });
}

function lineOf(row: Row): HTMLElement {
  const speeds = [row.compressMBps, row.decompressMBps].map((speed) => speed?.toFixed(1) ?? '–');
  const cells = [row.label, count(row.compressedBytes), `${row.size.toFixed(1)}%`, ...speeds];
  const button = buttonFor('Download', row.label, row.save);
  return element('tr', {}, ...[...cells, button].map((cell) => element('td', {}, cell)));
}

export function clearResults(): void {
  rows = [];
  byId('rows').replaceChildren();
  byId('results').hidden = true;
}

/** It replaces a row of the same label. The others stay as they are, and so keep the focus. */
export function addResult(row: Row): void {
  rows.find((other) => other.row.label === row.label)?.line.remove();
  rows = rows.filter((other) => other.row.label !== row.label);
  const line = lineOf(row);
  const place = rows.filter((other) => other.row.compressedBytes <= row.compressedBytes).length;
  byId('rows').insertBefore(line, rows.at(place)?.line ?? null);
  rows.splice(place, 0, { row, line });
  byId('results').hidden = false;
  byId('untimed').textContent = row.compressMBps === null ? TOO_SMALL_TO_TIME : '';
  drawChart();
}

export function setUpResults(): void {
  byId('direction').onchange = drawChart;
  // Drawing changes the height, which an observer must not do at once.
  new ResizeObserver(() => byId('chart').clientWidth === chartWidth || requestAnimationFrame(drawChart)).observe(
    byId('chart'),
  );
}
