import { METHODS } from '@lz/registry';
import { available } from '@lz/testkit';
import { describe, expect, it } from 'vitest';
import { faultsOf, labelsOf, tipsOf, useChromium } from '../../chart/test/browser.js';
import { toHtml, toPictures } from '../src/report/documents.js';
import { INPUT_SIZES, INPUT_SIZE_AXIS, SWEEPS } from '../src/report/experiments.js';
import { PEERS, withBestSpeeds } from '../src/report/measurement.js';

const rows = [...METHODS.map(({ name }) => name), ...Object.keys(PEERS)].map((method, index) => ({
  experiment: 'methods',
  method,
  file: 'a',
  originalBytes: 1000,
  compressedBytes: 300 + ((index * 37) % 400),
  entropy: 5,
  bitsPerByte: 3,
  compressMBps: 2 + ((index * 53) % 300),
  decompressMBps: 900 - 9 * index,
}));
const machine = { cpu: 'Some <CPU>', cores: 2, system: 'darwin arm64', node: 'v20.1.0' };

const inputSizes = {
  title: 'Input size',
  axis: INPUT_SIZE_AXIS,
  jobs: INPUT_SIZES.map((x) => ({ series: 'gzip', x })),
};
const experiments = [...SWEEPS, inputSizes];
const experimentRows = experiments.flatMap(({ title, jobs }) =>
  jobs.map((job, index) => ({ ...rows[index], ...job, experiment: title })),
);
const report = {
  machine,
  versions: { pako: '3.0.0' },
  quick: false,
  rows: [...rows, ...experimentRows],
  axes: Object.fromEntries(experiments.map(({ title, axis }) => [title, axis])),
  published: [0.12, 0.5, 1.3].map((ours) => ({ method: 'lzw', setting: '5000', file: 'xml', published: 0.4, ours })),
};

it('draws the size for an experiment, and for input sizes also the time', () => {
  const pictures = Object.fromEntries(toPictures(report));
  expect(pictures['input-size.svg']).toContain('gzip; input size in bytes: 1000; size in % of the original: 30"');
  expect(pictures['input-size-time.svg']).toContain('gzip; input size in bytes: 1000; milliseconds to compress: 0.5"');
});

it('keeps the best speed of the rounds, in each direction', () => {
  const again = { ...rows[0], compressMBps: 3, decompressMBps: 800 };
  expect(withBestSpeeds(rows[0], again)).toEqual({ ...rows[0], compressMBps: 3, decompressMBps: 900 });
});

describe.runIf(available('chromium'))('the report, with no script', () => {
  const newPage = useChromium();

  it('says what the machine is, and has legible charts at every width', { tags: ['costly'] }, async () => {
    const page = await newPage(360, { javaScriptEnabled: false });
    await page.setContent(toHtml(report));
    expect((await page.locator('dt, dd').allTextContents()).join(' ')).toMatch(
      /Processor Some <CPU> Cores 2.* System macOS on arm64 Runtime Node.js 20.1.0 Libraries pako version 3.0.0/,
    );
    for (const width of [360, 700, 1200]) {
      await page.setViewportSize({ width, height: 800 });
      const charts = await page.locator('.trade-offs:visible').all();
      expect([charts.length, await page.evaluate('document.documentElement.scrollWidth')]).toEqual([2, width]);
      for (const chart of charts) {
        expect(await faultsOf(chart)).toEqual([]);
        expect(await labelsOf(chart)).toEqual(expect.arrayContaining(['gzip', ...Object.keys(PEERS)]));
      }
      const others = await page.locator('.series:visible').all();
      // One more for the time against the input size, and one for the published ratios.
      expect(others).toHaveLength(experiments.length + 2);
      for (const chart of others) expect(await faultsOf(chart)).toEqual([]);
    }
    await page.keyboard.press('Tab');
    expect(await tipsOf(page)).toEqual([rows[0].method]);
  });
});
