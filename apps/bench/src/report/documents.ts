/** The report as CSV, as HTML and as pictures. File names stay text in all. */
import { escapeMarkup } from '@lz/chart';
import type { Comparison } from '../published.js';
import { experimentChart, publishedChart, speedChart, totalsBy, type Experiment, type Total } from './charts.js';
import { INPUT_SIZE_AXIS } from './experiments.js';
import type { Measurement } from './measurement.js';

export interface Report {
  machine: Record<string, string | number>;
  versions: Record<string, string>;
  quick: boolean;
  rows: Measurement[];
  /** The title of each experiment's x axis. */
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

function table(head: string[], rows: (string | number)[][]): string {
  const cells = (tag: string, values: (string | number)[]): string =>
    `<tr>${values.map((value) => `<${tag}>${typeof value === 'number' ? value.toFixed(2) : escapeMarkup(value)}</${tag}>`).join('')}</tr>`;
  return `<div class="wide"><table>${cells('th', head)}${rows.map((row) => cells('td', row)).join('')}</table></div>`;
}

const DIRECTIONS = ['compression', 'decompression'] as const;

/** With no script to lay a chart out again, it is there in each of its widths, and the style shows the widest that fits. */
const WIDTHS = { speed: [328, 600, 900], series: [328, 560] };
const PAGE_MARGINS = 30;

type ChartKind = keyof typeof WIDTHS;

const WIDTH_RULES = Object.entries(WIDTHS).flatMap(([kind, widths]) =>
  widths.slice(1).map((width, index) => {
    const [wider, narrower] = [`.${kind}-${width}`, `.${kind}-${widths[index]}`];
    return `${wider}{display:none}@media(min-width:${width + PAGE_MARGINS}px){${narrower}{display:none}${wider}{display:block}}`;
  }),
);

const inEveryWidth = (kind: ChartKind, draw: (width: number) => string): string =>
  WIDTHS[kind].map((width) => `<figure class="${kind}-${width}">${draw(width)}</figure>`).join('');

const STYLE = `body{font:15px/1.5 system-ui,sans-serif;max-width:1140px;margin:2em auto;padding:0 1em;color:#1c2430}
.grid{display:flex;flex-wrap:wrap;gap:0 1em}
svg{max-width:100%;height:auto}.wide{overflow-x:auto}figure{margin:0 0 1.5em}
dl{display:grid;grid-template-columns:auto 1fr;gap:0 1em}dt{color:#566070}dd{margin:0}
table{border-collapse:collapse;font-variant-numeric:tabular-nums}
td,th{padding:2px 10px;text-align:right;border-bottom:1px solid #e3e7ec;white-space:nowrap}td:first-child,th:first-child{text-align:left}
${WIDTH_RULES.join('\n')}`;

const SYSTEMS: Record<string, string> = { linux: 'Linux', darwin: 'macOS', win32: 'Windows' };

function describeSetting({ machine, versions, quick }: Report, files: Measurement[]): string {
  const [platform, architecture] = String(machine.system).split(' ');
  const megabytes = files.reduce((total, file) => total + file.originalBytes, 0) / 1e6;
  const amount = `${files.length} ${files.length === 1 ? 'file' : 'files'}, ${Number(megabytes.toPrecision(3))} MB in all`;
  const facts = {
    Data: amount + (quick ? ' (quick mode: only the start of each file)' : ''),
    Processor: `${machine.cpu}`,
    Cores: `${machine.cores}; each method runs on one`,
    System: `${SYSTEMS[platform] ?? platform} on ${architecture}`,
    Runtime: `${machine.bun ?? `Node.js ${String(machine.node).replace(/^v/, '')}`}`,
    Libraries: Object.entries(versions)
      .map(([name, version]) => `${name} version ${version}`)
      .join(', '),
  };
  const items = Object.entries(facts).map(([term, text]) => `<dt>${term}</dt><dd>${escapeMarkup(text)}</dd>`);
  return `<dl>${items.join('')}</dl>`;
}

const rowsOf = ({ rows }: Report, experiment: string): Measurement[] =>
  rows.filter((row) => row.experiment === experiment);

const methodTotals = (report: Report): Total[] =>
  totalsBy(rowsOf(report, 'methods'), (row) => row.method).sort((a, b) => a.size - b.size);

function experimentsOf(report: Report): Experiment[] {
  return Object.entries(report.axes).flatMap(([title, xTitle]): Experiment[] => {
    const sizes: Experiment = { title, xTitle, figure: 'size', rows: rowsOf(report, title) };
    return xTitle === INPUT_SIZE_AXIS ? [sizes, { ...sizes, title: `${title}: time`, figure: 'time' }] : [sizes];
  });
}

/** The charts of the methods and the experiments as SVG files, by name. */
export function toPictures(report: Report): [string, string][] {
  const totals = methodTotals(report);
  return [
    ...DIRECTIONS.map((direction) => [direction, speedChart(totals, direction, WIDTHS.speed.at(-1)!)]),
    ...experimentsOf(report).map((experiment) => [
      experiment.title,
      experimentChart(experiment, WIDTHS.series.at(-1)!),
    ]),
  ].map(([title, svg]) => [`${title.toLowerCase().replace(/\W+/g, '-')}.svg`, svg]);
}

export function toHtml(report: Report): string {
  const { published } = report;
  const totals = methodTotals(report);
  const files = totals[0].rows;
  const speedCharts = DIRECTIONS.map((direction) =>
    inEveryWidth('speed', (width) => speedChart(totals, direction, width)),
  );
  const charts = experimentsOf(report).map((experiment) =>
    inEveryWidth('series', (width) => experimentChart(experiment, width)),
  );
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>@lz report</title><style>${STYLE}</style><h1>@lz report</h1>
${describeSetting(report, files)}
<h2>Every method at its defaults</h2>
<p>Every round trip is checked. The dashed line joins those of our methods that no other beats in both size and speed; the
other libraries write gzip. Point at a mark, tap it or reach it with Tab for its name and figures.</p>
${speedCharts.join('')}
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
<h2>Published ratios</h2>${published.length > 0 ? inEveryWidth('series', (width) => publishedChart(published, width)) : '<p>These need whole files of the Silesia corpus.</p>'}</html>`;
}
