import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { METHODS } from '@lz/registry';
import { available, findProgram, noise } from '@lz/testkit';
import { zip } from '@lz/zip';
import { chromium } from 'playwright-core';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

describe.runIf(available('chromium'))('the page', () => {
  let server, browser;
  beforeAll(async () => {
    server = await preview({ root: `${import.meta.dirname}/..`, preview: { host: '127.0.0.1', port: 0 } });
    browser = await chromium.launch({ executablePath: findProgram('chromium') });
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /** Errors, breaches of the content policy and requests to other origins all fail the test. */
  async function open(width = 1000) {
    const [page, [url], faults] = [
      await browser.newPage({ viewport: { width, height: 800 } }),
      server.resolvedUrls.local,
      [],
    ];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => request.url().includes(url) || faults.push(request.url()));
    onTestFinished(() => expect(faults).toEqual([]));
    await page.goto(url);
    return page;
  }

  async function saved(page, name) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name, exact: true }).click(),
    ]);
    return readFileSync(await download.path());
  }

  const choose = (page, name, bytes) =>
    page.setInputFiles('#file', { name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) });

  it('compares typed text by keyboard at phone width, and saves a result', async () => {
    const page = await open(360);
    await page.fill('#text', 'some text');
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.getByText('Every round trip is checked').waitFor();
    expect([await page.locator('#rows tr').count(), await page.locator('#chart svg').count()]).toEqual([
      METHODS.length,
      1,
    ]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
    expect(gunzipSync(await saved(page, 'Download gzip')).toString()).toBe('some text');
  });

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

  it('opens compressed files and archives, whose names stay text', async () => {
    const page = await open();
    await choose(page, 'a.txt.gz', gzipSync('inside'));
    expect((await saved(page, 'Save a.txt')).toString()).toBe('inside');
    await choose(page, 'a.zip', zip({ '<img src=x>': 'entry' }));
    expect([(await saved(page, 'Save <img src=x>')).toString(), await page.locator('img').count()]).toEqual([
      'entry',
      0,
    ]);
    await choose(page, 'cut.gz', gzipSync('inside').subarray(0, 12));
    await page.getByText('Failed: unexpected end').waitFor();
  });

  it('cancels long work, and goes on', async () => {
    const page = await open();
    await choose(page, 'big', noise(9e6, 1, 16));
    await page.locator('#rows tr').first().waitFor();
    await page.click('#cancel');
    expect(await page.textContent('#status')).toBe('Cancelled.');
    await page.fill('#text', 'aaaa');
    await page.getByRole('button', { name: 'Compress', exact: true }).click();
    await page.getByText('lzss: 4 bytes became').waitFor();
  });
});
