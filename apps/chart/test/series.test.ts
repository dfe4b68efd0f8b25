import { lineChart, scatterChart } from '@lz/chart';
import { available } from '@lz/testkit';
import { describe, expect, it } from 'vitest';
import { faultsOf, tipsOf, useChromium } from './browser.js';

const SETUP = { title: 'Sizes', xTitle: 'bits', yTitle: 'size in %', width: 560 };

const seriesOf = (name, xs, ys) => ({ name, points: xs.map((x, index) => ({ x, y: ys[index] })) });

/** The middles of the marks, from left to right. */
const placesOf = (svg) => [...svg.matchAll(/<circle cx="(.*?)" cy="(.*?)"/g)].map(([, x, y]) => ({ x: +x, y: +y }));

/** How far the second of three numbers is on the way from the first to the third. */
const shareOf = ([first, second, third]) => (second - first) / (third - first);

it.each([
  ['linear', 1 / 11],
  ['log', 1 / 2],
])('spaces settings evenly, and values on a %s scale, with the greatest at the top', (yScale, share) => {
  const svg = lineChart([seriesOf('a', ['8', '9', '100'], [1, 10, 100])], { ...SETUP, yScale });
  const places = placesOf(svg);
  expect(shareOf(places.map(({ x }) => x))).toBeCloseTo(1 / 2, 3);
  expect(shareOf(places.map(({ y }) => y))).toBeCloseTo(share, 3);
  expect(places[2].y).toBeLessThan(places[0].y);
  expect(svg).toContain(`points="${places.map(({ x, y }) => `${x},${y}`).join(' ')}"`);
});

it('puts the points of a scatter plot on the grid lines of their values, and joins none', () => {
  const svg = scatterChart([seriesOf('a', [0.2, 0.4, 1], [30, 50, 70])], SETUP);
  const gridLineOf = (text) => new RegExp(`points="([\\d.]+),([\\d.]+) [^<]*</polyline><text[^>]*>${text}<`).exec(svg);
  expect(placesOf(svg)[1]).toEqual({ x: +gridLineOf('0.4')[1], y: +gridLineOf('50')[2] });
  expect(svg).not.toContain('class="line"');
});

it('keeps names as text, and leaves out values that have no place on the scale', () => {
  const name = '<script>"';
  const setup = { title: name, xTitle: name, yTitle: name, yScale: 'log', width: 560 };
  const svg = lineChart([seriesOf(name, [name, 'b', 'c', 'd'], [5, 0, Infinity, NaN])], setup);
  expect([placesOf(svg).length, /<script|NaN|Infinity/.test(svg)]).toEqual([1, false]);
});

it('describes a point with its note, the titles of the axes and the points that it hides', () => {
  const series = [{ name: 'a', points: [{ x: 0.5, y: 41.2345, note: 'on xml' }] }, seriesOf('b', [0.5], [41.2345])];
  expect(scatterChart(series, SETUP)).toContain('aria-label="a on xml; bits: 0.5; size in %: 41.23; also here: b"');
});

describe.runIf(available('chromium'))('in a browser with no script', () => {
  const newPage = useChromium();
  const sizes = ['1000', '10000', '100000', '1000000', '5000000', '15000000'];
  const sixLines = (yOf) =>
    sizes.map((_, line) =>
      seriesOf(
        `lz77, look-ahead ${line}`,
        sizes,
        sizes.map((x) => yOf(Number(x), line)),
      ),
    );

  it('shows the whole title and every setting, with no overlap', async () => {
    const page = await newPage(600, { javaScriptEnabled: false });
    const title = 'DEFLATE: fixed and dynamic codes, greedy and lazy';
    for (const [yScale, series] of [
      ['log', sixLines((x, line) => (x * 3 ** line) / 1e7)],
      ['linear', sixLines((x, line) => 100 + line / x)],
      ['linear', sixLines(() => 0)],
    ]) {
      for (const width of [280, 328, 560]) {
        await page.setContent(lineChart(series, { ...SETUP, title, yScale, width }));
        const textsOf = (selector) => page.locator(selector).allTextContents();
        expect(await faultsOf(page.locator('svg')), `${yScale} at ${width}`).toEqual([]);
        expect((await textsOf('.title')).join(' ')).toBe(title);
        expect(await textsOf('.axes text')).toEqual(expect.arrayContaining([...sizes, 'bits', 'size in %']));
        expect(await textsOf('.legend text')).toEqual(series.map(({ name }) => name));
      }
    }
  });

  it('names a point on hover', async () => {
    const page = await newPage(600, { javaScriptEnabled: false });
    const svg = lineChart([seriesOf('a', ['1'], [10]), seriesOf('b', ['2'], [20])], SETUP);
    await page.setContent(`<body style="margin:0">${svg}`);
    const { x, y } = placesOf(svg)[1];
    await page.mouse.move(x, y);
    expect(await tipsOf(page)).toEqual(['b']);
  });
});
