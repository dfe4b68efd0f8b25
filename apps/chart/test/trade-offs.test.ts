import { tradeOffChart } from '@lz/chart';
import { available, noise } from '@lz/testkit';
import { describe, expect, it } from 'vitest';
import { faultsOf, labelsOf, tipsOf, useChromium } from './browser.js';

/** As many as the registry has, with names of such lengths. The last few have no family. */
const FAMILIES = ['LZ77 with entropy coding', 'block sorting', 'LZ77', 'LZ78', 'entropy coding'];
const METHODS = Array.from({ length: 49 }, (_, index) => ({
  name: index === 0 ? 'gzip' : `${['lz', 'lzrw', 'lzw-var-'][index % 3]}${index}`,
  family: FAMILIES[Math.floor(index / 9)],
  portable: index < 3,
}));

const PEERS = ['node:zlib', 'pako', 'fflate'];

/** Every method and the peers. `figuresOf` gets an index and two fixed random shares, and gives a size and a speed. */
function pointsBy(figuresOf) {
  const random = noise(1000);
  return [...METHODS.map(({ name }) => name), ...PEERS].map((name, index) => {
    const [size, speed] = figuresOf(index, random[2 * index] / 256, random[2 * index + 1] / 256);
    return { name, method: PEERS.includes(name) ? undefined : name, size, speed };
  });
}

const SPREADS = {
  scattered: pointsBy((_, a, b) => [28 + 70 * a ** 2, 1000 ** b]),
  crowded: pointsBy((index, a, b) => (index === 5 ? [100, 1] : [30 + a, 500 + 100 * b])),
  'all on the front': pointsBy((index) => [20 + index, 1.2 ** index]),
  'all alike': pointsBy(() => [100.02, 50]),
};

const draw = (points, width = 900) => tradeOffChart(points, { direction: 'decompression', width, methods: METHODS });

it('draws the front through the unbeaten methods alone, and keeps names as text', () => {
  const svg = draw([
    { name: 'quick', method: 'rle', size: 90, speed: 500 },
    { name: 'beaten', method: 'lzw', size: 50, speed: 10 },
    { name: 'small', method: 'xz', size: 30, speed: 10 },
    { name: '<script>"', size: 20, speed: 900 },
    { name: 'empty', method: 'lzss', size: Infinity, speed: 0 },
  ]);
  const best = [...svg.matchAll(/aria-label="(\w+);[^"]*best trade-off/g)].map(([, name]) => name);
  const corners = /class="front" points="([^"]*)/.exec(svg)[1].split(' ');
  expect([best, corners.length, /<script|NaN|empty/.test(svg)]).toEqual([['small', 'quick'], 2, false]);
});

it('gives a family the same mark, whichever others are plotted', () => {
  const lastMarkOf = (points) => /(fill="#\w+")[^<]*<\/polygon><\/g>/.exec(draw(points))[1];
  const [first, later] = [SPREADS.scattered[0], SPREADS.scattered[20]];
  expect(lastMarkOf([later])).toBe(lastMarkOf([first, later]));
  expect(lastMarkOf([later])).not.toBe(lastMarkOf([first]));
});

describe.runIf(available('chromium'))('in a browser with no script', () => {
  const newPage = useChromium();

  async function show(page, points, width) {
    await page.setContent(`<body style="margin:0">${draw(points, width)}`);
    return page.locator('svg');
  }

  it('labels the front, gzip and the peers, with no overlap', { tags: ['costly'] }, async () => {
    const page = await newPage(1000, { javaScriptEnabled: false });
    for (const [spread, points] of Object.entries(SPREADS)) {
      for (const width of [320, 900]) {
        const chart = await show(page, points, width);
        const front = await chart.locator('[aria-label*="best trade-off"] text:first-of-type').allTextContents();
        const labels = await labelsOf(chart);
        const missing = [...front, 'gzip', ...PEERS].filter((name) => !labels.includes(name));
        expect([missing, await faultsOf(chart)], `${spread} at ${width}`).toEqual([[], []]);
      }
    }
  });

  it('gives each family a colour and a line in the legend', async () => {
    const chart = await show(await newPage(1000), SPREADS.scattered, 900);
    const fills = await chart
      .locator('.marks > *')
      .evaluateAll((marks) => marks.map((mark) => mark.getAttribute('fill')));
    const groups = [...METHODS.map(({ family }) => family ?? 'other'), ...PEERS.map(() => 'other libraries')];
    expect(fills.map((fill) => fills.indexOf(fill))).toEqual(groups.map((group) => groups.indexOf(group)));
    expect(await chart.locator('.legend text').allTextContents()).toEqual([...new Set(groups), 'best trade-offs']);
  });

  it('names every point on focus and on hover, and one on a tap', { tags: ['costly'] }, async () => {
    const page = await newPage(360, { javaScriptEnabled: false, hasTouch: true });
    const points = SPREADS.scattered;
    const chart = await show(page, points, 328);
    for (const { name } of [...points].sort((a, b) => a.speed - b.speed)) {
      await page.keyboard.press('Tab');
      expect(await tipsOf(chart)).toEqual([name]);
    }
    await page.mouse.click(350, 700);
    const places = await chart
      .locator('.point')
      .evaluateAll((all) =>
        all.map((point) => [
          point.querySelector('text').textContent,
          ...['cx', 'cy'].map((axis) => Number(point.querySelector('circle').getAttribute(axis))),
        ]),
      );
    for (const [name, x, y] of places) {
      await page.mouse.move(x, y);
      expect(await tipsOf(chart)).toEqual([name]);
    }
    await page.mouse.move(350, 700);
    const [name, x, y] = places[0];
    await page.touchscreen.tap(x, y);
    expect(await tipsOf(chart)).toEqual([name]);
  });
});
