import { ScatterChart } from 'echarts/charts';
import { AriaComponent, GridComponent } from 'echarts/components';
import { getInstanceByDom, init, use } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { SVGRenderer } from 'echarts/renderers';
import { byId, element } from './dom.js';
import type { Result } from './tasks.js';

use([ScatterChart, AriaComponent, GridComponent, LabelLayout, SVGRenderer]);
new ResizeObserver(() => getInstanceByDom(byId('chart'))?.resize()).observe(byId('chart'));

export interface Row extends Result {
  label: string;
  save: () => void;
}

export function showResults(rows: Row[], originalBytes: number): void {
  byId('results').hidden = rows.length === 0;
  if (rows.length === 0) return;
  const percent = (row: Row): number => (100 * row.bytes) / originalBytes;
  const lines = [...rows]
    .sort((a, b) => a.bytes - b.bytes)
    .map((row) => {
      const cells = [
        row.label,
        row.bytes.toLocaleString(),
        `${percent(row).toFixed(1)}%`,
        row.compressMBps.toFixed(1),
        row.decompressMBps.toFixed(1),
      ];
      const button = element('button', { onclick: row.save, ariaLabel: `Download ${row.label}` }, 'Download');
      return element('tr', {}, ...[...cells, button].map((cell) => element('td', {}, cell)));
    });
  byId('rows').replaceChildren(...lines);

  const data = rows.map((row) => ({ name: row.method, value: [row.compressMBps, percent(row)] }));
  (getInstanceByDom(byId('chart')) ?? init(byId('chart'), null, { renderer: 'svg' })).setOption({
    animation: false,
    aria: { enabled: true, label: { description: 'Size against compression speed. The table has the figures.' } },
    grid: { left: 56, right: 56, top: 16, bottom: 48 },
    xAxis: {
      type: 'log',
      axisLabel: { hideOverlap: true },
      logBase: 2,
      name: 'compression, MB/s',
      nameLocation: 'middle',
      nameGap: 28,
    },
    yAxis: { scale: true, name: 'size, %', nameLocation: 'middle', nameGap: 38 },
    series: [
      {
        type: 'scatter',
        color: '#0b6bcb',
        data,
        label: { show: true, position: 'right', formatter: '{b}' },
        labelLayout: { hideOverlap: true },
      },
    ],
  });
}
