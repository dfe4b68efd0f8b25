/** The report as CSV and as HTML. File names stay text in both. */
import type { Comparison } from '../published.js';
import { lineChart, publishedChart, totalsBy, tradeOffChart } from './charts.js';
import type { Measurement } from './measurement.js';

export interface Report {
  machine: Record<string, string | number>;
  versions: Record<string, string>;
  quick: boolean;
  rows: Measurement[];
  /** The name of each experiment's x axis. */
  axes: Record<string, string>;
  published: Comparison[];
}

/** A spreadsheet would run text that starts like a formula. */
const cell = (value: unknown): string =>
  typeof value === 'string'
    ? `"${value.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`
    : (JSON.stringify(value) ?? '');

export function toCsv({ rows }: Report): string {
  const columns = Object.keys(rows[0]) as (keyof Measurement)[];
  return (
    [columns.join(), ...rows.map((row) => columns.map((column) => cell(row[column])).join())].join('\r\n') + '\r\n'
  );
}

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function table(head: string[], rows: (string | number)[][]): string {
  const cells = (tag: string, values: (string | number)[]): string =>
    `<tr>${values.map((value) => `<${tag}>${typeof value === 'number' ? value.toFixed(2) : escape(value)}</${tag}>`).join('')}</tr>`;
  return `<div class="wide"><table>${cells('th', head)}${rows.map((row) => cells('td', row)).join('')}</table></div>`;
}

const STYLE = `body{font:15px/1.5 system-ui,sans-serif;max-width:1140px;margin:2em auto;padding:0 1em;color:#1c2430}
.grid{display:grid;gap:1em;grid-template-columns:repeat(auto-fit,minmax(min(100%,420px),1fr))}
svg{max-width:100%;height:auto}.wide{overflow-x:auto}table{border-collapse:collapse;font-variant-numeric:tabular-nums}
td,th{padding:2px 10px;text-align:right;border-bottom:1px solid #e3e7ec;white-space:nowrap}td:first-child,th:first-child{text-align:left}`;

export function toHtml({ machine, versions, quick, rows, axes, published }: Report): string {
  const of = (experiment: string): Measurement[] => rows.filter((row) => row.experiment === experiment);
  const totals = totalsBy(of('methods'), (row) => row.method).sort((a, b) => a.size - b.size);
  const files = totals[0].rows;
  const charts = Object.entries(axes).flatMap(([title, axis]) => [
    lineChart(title, axis, of(title)),
    ...(axis === 'bytes' ? [lineChart(`${title}: time`, axis, of(title), 'milliseconds')] : []),
  ]);
  const facts = [...Object.values(machine), ...Object.entries(versions).map((pair) => pair.join(' '))].join(', ');
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>@lz report</title><style>${STYLE}</style><h1>@lz report</h1>
<p>${files.length} files${quick ? ', their starts only (quick mode)' : ''}. Every round trip is checked. ${escape(facts)}.</p>
<h2>Every method at its defaults</h2>${tradeOffChart(totals, 'compressMBps')}${tradeOffChart(totals, 'decompressMBps')}
${table(
  ['method', 'size %', 'factor', 'saving %', 'bits/byte', 'compress MB/s', 'decompress MB/s', 'peak MB'],
  totals.map((total) => [
    total.name,
    total.size,
    100 / total.size,
    100 - total.size,
    0.08 * total.size,
    total.compressMBps,
    total.decompressMBps,
    total.rows[0].peakMB ?? '',
  ]),
)}
<h2>Bits a byte, file by file</h2>
${table(['', ...files.map((row) => row.file)], [['order-0 entropy', ...files.map((row) => row.entropy)], ...totals.map((total) => [total.name, ...total.rows.map((row) => row.bitsPerByte)])])}
<h2>Settings and input size</h2><div class="grid">${charts.join('')}</div>
<h2>Published ratios</h2>${published.length > 0 ? publishedChart(published) : '<p>These need whole files of the Silesia corpus.</p>'}</html>`;
}
