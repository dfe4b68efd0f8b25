/** What every chart has around its plot: the title, the legend, the tips and the style. It needs no script and no outside style. */
import { drawLegend, type LegendItem } from './legend.js';
import { FONT_SIZE, MARGIN, tag, textAt, widthOf, type Drawing } from './markup.js';
import { drawTargets, type Target } from './targets.js';

const TITLE_SIZE = 13;
const TITLE_LINE_HEIGHT = 17;

const STYLE = `.lz-chart text{font:${FONT_SIZE}px Menlo,Consolas,'DejaVu Sans Mono','Liberation Mono',monospace;fill:#1c2430}
.lz-chart .title,.lz-chart .needed,.lz-chart .tip text:first-of-type{font-weight:bold}
.lz-chart .title{font-size:${TITLE_SIZE}px}
.lz-chart .axes text,.lz-chart .spare{fill:#566070}
.lz-chart .axes polyline{stroke:#e8ebef}
.lz-chart .front{fill:none;stroke:#1c2430;stroke-width:1.5;stroke-dasharray:5 3}
.lz-chart .line{fill:none;stroke-width:2;stroke-linejoin:round}
.lz-chart .leader{stroke:#6b7583;stroke-width:.8}
.lz-chart .point{outline:none;cursor:pointer}
.lz-chart .point>polygon{fill:transparent}
.lz-chart .tip{display:none;pointer-events:none}
.lz-chart .point:hover .tip,.lz-chart .point:focus .tip{display:inline}
.lz-chart:has(.point:hover) .point:not(:hover,:focus-visible) .tip{display:none}
.lz-chart .tip circle{fill:none;stroke:#1c2430;stroke-width:2}
.lz-chart .tip rect{fill:#1c2430}
.lz-chart .tip text{fill:#fff}`;

/** Broken at spaces. */
function titleLines(title: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of title.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && MARGIN + (widthOf(longer) * TITLE_SIZE) / FONT_SIZE <= width)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Where a plot starts: below the chart's title and that of the y axis. */
export const plotTop = (title: string, width: number): number =>
  27 + titleLines(title, width).length * TITLE_LINE_HEIGHT;

interface Picture {
  /** The SVG's class. */
  kind: 'trade-offs' | 'series';
  title: string;
  width: number;
  axes: Drawing;
  /** Markup, drawn over the axes. */
  plot: string[];
  legend: LegendItem[];
  targets: Target[];
}

export function drawPicture({ kind, title, width, axes, plot, legend, targets }: Picture): string {
  const key = drawLegend(legend, { x: MARGIN, y: axes.bottom + 17 }, width);
  const height = Math.ceil(key.bottom + 4);
  return tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      class: `lz-chart ${kind}`,
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'group',
      'aria-label': title,
    },
    tag('style', {}, STYLE),
    tag('rect', { width, height, fill: '#fff' }),
    tag(
      'g',
      { 'aria-hidden': 'true' },
      ...titleLines(title, width).map((line, index) =>
        textAt({ x: MARGIN, y: 12 + index * TITLE_LINE_HEIGHT }, line, { class: 'title' }),
      ),
      axes.markup,
      ...plot,
      key.markup,
    ),
    ...drawTargets(targets, width),
  );
}
