import { gunzipSync } from 'node:zlib';
import { METHODS, loadMethod } from '@lz/registry';
import { EXPLAINED_METHODS, explain } from '@lz/registry/explain';
import { MIN_TIMED_LENGTH } from '@lz/registry/internal';
import { available, expectBytes, noise, text } from '@lz/testkit';
import { describe, expect, it } from 'vitest';
import { faultsOf, labelsOf, tipsOf } from '../../chart/test/browser.js';
import { SAMPLES } from '../src/samples/samples.js';
import { choose, outcome, press, saved, tableOf, usePlayground } from './visit.js';

it('has samples that can be timed, and that show what their lines say', async () => {
  const [prose, json, bitmap, random] = SAMPLES.map(({ make }) => make());
  const [rle, huffman, gzip, ppm] = await Promise.all(['rle', 'huffman', 'gzip', 'ppm'].map(loadMethod));
  const ratio = (codec, data) => codec.compress(data).length / data.length;
  expect(Math.min(...[prose, json, bitmap, random].map(({ length }) => length))).toBeGreaterThan(MIN_TIMED_LENGTH);
  expect([ratio(ppm, prose) < ratio(gzip, prose), ratio(rle, prose) > 0.99]).toEqual([true, true]);
  expect(ratio(huffman, json) / ratio(gzip, json)).toBeGreaterThan(5);
  expect([ratio(rle, bitmap) < 1 / 20, ratio(huffman, bitmap) > 1 / 8]).toEqual([true, true]);
  expect(ratio(gzip, random)).toBeGreaterThan(1);
});

describe.runIf(available('chromium'))('the page', () => {
  const open = usePlayground();

  it('compares typed text by keyboard at phone width, with no speeds, and saves a result', async () => {
    const page = await open(360);
    await page.fill('#text', 'some text');
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    expect(await outcome(page)).toContain('Every round trip is checked');
    expect((await tableOf(page)).map((cells) => cells.slice(3, 5))).toEqual(METHODS.map(() => ['–', '–']));
    expect(await page.innerText('#untimed')).toMatch(/too small to time.* 16 kB/);
    expect([await page.isVisible('#chart'), await page.evaluate('document.documentElement.scrollWidth')]).toEqual([
      false,
      360,
    ]);
    expect(gunzipSync(await saved(page, 'Download gzip')).toString()).toBe('some text');
  });

  it('shows a sample, and times one method on it', { tags: ['costly'] }, async () => {
    const page = await open();
    await press(page, 'Bitmap');
    expect(await page.locator('#preview img').evaluate((image) => image.decode().then(() => image.naturalWidth))).toBe(
      512,
    );
    await page.getByLabel('window').fill('300');
    await press(page, 'Compress');
    await outcome(page);
    expect((await tableOf(page))[0].slice(3, 5).map((speed) => Number(speed) > 0)).toEqual([true, true]);
    expect(await labelsOf(page)).toEqual(['lzss window=300']);
  });

  it(
    'charts every method on the first sample, at both widths and in both directions',
    { tags: ['costly'], timeout: 300_000 },
    async () => {
      const page = await open();
      await page.click('#compare');
      await outcome(page);
      for (const [width, direction] of [
        [1000, 'Decompression'],
        [360, 'Compression'],
      ]) {
        await page.getByRole('radio', { name: direction, exact: true }).check();
        await page.setViewportSize({ width, height: 800 });
        await page.waitForFunction(
          () =>
            document.querySelector('#chart svg').viewBox.baseVal.width === document.getElementById('chart').clientWidth,
        );
        const chart = page.getByRole('group', { name: `Size against speed of ${direction.toLowerCase()}` });
        expect([await faultsOf(chart), await chart.locator('.point').count()]).toEqual([[], METHODS.length]);
        expect(await labelsOf(chart)).toContain('gzip');
      }
      await page.mouse.move(0, 0);
      await page.getByRole('img', { name: /^lzw;/ }).focus();
      expect([await tipsOf(page), await page.evaluate('document.documentElement.scrollWidth')]).toEqual([['lzw'], 360]);
    },
  );

  it('steps through a method with the options of its form', async () => {
    const page = await open();
    await page.fill('#text', 'xyabc-abc');
    await page.getByLabel('window').fill('5');
    await page.click('#explain');
    await page.getByText('Step 1 of 7').waitFor();
    await page.locator('#step').press('End');
    const marked = (kind) => page.locator(`#tape .${kind}`).allTextContents();
    expect([(await marked('window')).join(''), await marked('source'), await marked('current')]).toEqual([
      'yabc-',
      ['abc'],
      ['abc'],
    ]);
  });

  it('empties the dictionary where the method does, and not at every note', { tags: ['costly'] }, async () => {
    const page = await open();
    const input = Buffer.from(text(2000))
      .toString('latin1')
      .replace(/[^ -~]/g, ' ');
    await page.fill('#text', input);
    async function sizesAroundNote(method, options) {
      await page.selectOption('#method', method);
      for (const [name, value] of Object.entries(options))
        await page.locator(`#form [name=${name}]`).fill(String(value));
      await page.getByText((await loadMethod(method)).info.summary).waitFor();
      await page.click('#explain');
      await outcome(page);
      const { steps } = await explain(method, input, options);
      const index = steps.findIndex(({ note, start }) => note && start > 0);
      await page.locator('#step').fill(String(index - 1));
      const before = await page.locator('#dictionary li').count();
      await page.click('#next');
      return [before, await page.locator('#dictionary li').count()];
    }
    const [before, after] = await sizesAroundNote('shrink', {});
    expect([before > 200, after]).toEqual([true, before]);
    expect(await sizesAroundNote('lzw-reset', { bits: 9 })).toEqual([256, 0]);
  });

  it('steps to the end of every method that has a tracer', { tags: ['costly'] }, async () => {
    const page = await open();
    for (const method of EXPLAINED_METHODS) {
      await page.selectOption('#method', method);
      await page.getByText((await loadMethod(method)).info.summary).waitFor();
      await page.click('#explain');
      expect(await outcome(page), method).toBe('The steps are of the first 2000 bytes.');
      await page.locator('#step').press('End');
      expect(await page.textContent('#token'), method).toMatch(/^Step (\d+) of \1: /);
    }
  });

  it('tries a part of a long file, cancels, and goes on', { tags: ['costly'] }, async () => {
    const page = await open();
    const data = noise(4e6, 1, 16);
    await choose(page, 'big', data);
    await page.locator('#rows tr').first().waitFor();
    await page.click('#cancel');
    expect(await page.textContent('#status')).toBe('Cancelled.');
    expect(await page.innerText('#part')).toContain('3 stretches of 1 MB');
    expectBytes(gunzipSync(await saved(page, 'Download gzip')), data);
    await page.check('#whole');
    await page.selectOption('#method', 'rle');
    await press(page, 'Compress');
    expect(await outcome(page)).toContain('rle: 4,000,000 bytes became');
    expect([await page.isVisible('#part'), (await tableOf(page)).length]).toEqual([false, 1]);
  });
});
