import { METHODS } from '@lz/registry';
import { available, text } from '@lz/testkit';
import { expect, it, onTestFinished, vi } from 'vitest';
import { folderWith } from './run.js';

const data = text(20_000);

/** Timing repeats a call until enough time has passed, so a fast clock saves the work where no speed is checked. */
const CLOCK_RATE = 20;

it('prints rows in the order asked for, and then the ranking', async () => {
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => CLOCK_RATE * now());
  onTestFinished(() => clock.mockRestore());
  const { status, out } = await folderWith({ a: data }).lz('compare -m rle,gzip a');
  expect(status).toBe(0);
  expect(out).toMatch(/^rle( +[-\d,.%]+){7}\ngzip( +[\d,.%]+){7}\n\nSmallest first:\n +1\. gzip .* 2\. rle /m);
  expect(out).toMatch(/^Fastest to decompress: \w+ [\d.]+ MB\/s, /m);
  expect(out).not.toContain('too small');
});

it('aligns the rows of inputs that are too small to time, and says why they have no speeds', async () => {
  const files = { empty: '', one: 'a', zeros: new Uint8Array(15_999) };
  const { status, out } = await folderWith(files).lz('compare empty one zeros');
  expect([status, /NaN|Infinity|Fastest/.test(out)]).toEqual([0, false]);
  expect(out.match(/too small to time.* from 16 kB on/g).length).toBe(3);
  const tables = out.match(/^method.*(\n.+)+/gm).map((table) => table.split('\n'));
  expect(tables.length).toBe(3);
  for (const [head, ...rows] of tables)
    expect(rows.map((row) => [row.length, / - +-$/.test(row)])).toEqual(METHODS.map(() => [head.length, true]));
});

/** Makes the clock leap after the first row, so that the bar is due, and marks each time that timing starts again. */
const SPY = `
  const [now, write] = [performance.now.bind(performance), process.stdout.write.bind(process.stdout)];
  let [leap, hasWritten] = [0, false];
  process.stdout.write = (...args) => ((hasWritten = true), (leap += 1000), write(...args));
  performance.now = () => {
    if (hasWritten && process.env.MARK) require('fs').writeSync(1, 'timing\\n');
    hasWritten = false;
    return (process.env.MARK ? ${CLOCK_RATE} : 1) * now() + leap;
  };`;

it('writes a row to a pipe before it times the next method', () => {
  const { shell } = folderWith({ a: data, 'spy.cjs': SPY });
  const { out } = shell("MARK=1 NODE_OPTIONS='-r ./spy.cjs' $LZ compare -m rle,packbits a | cat");
  expect(out).toMatch(/^rle .*\ntiming\npackbits /m);
});

it.runIf(available('script'))('clears the progress bar before each row', () => {
  const { shell } = folderWith({ a: 'some text', 'spy.cjs': SPY });
  const { out } = shell(
    `NODE_OPTIONS='-r ./spy.cjs' script -qec "stty cols 120; $LZ compare -m rle,gzip,lzw a" /dev/null`,
  );
  const line = out.split('\n').find((printed) => printed.includes('gzip'));
  const [bar, row] = line.split('\x1b[2K');
  expect([bar.includes('33%'), row]).toEqual([true, expect.stringMatching(/^(.\[1G)?gzip +\d/)]);
});
