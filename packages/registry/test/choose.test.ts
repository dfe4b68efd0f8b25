import { METHODS, chooseMethod } from '@lz/registry';
import { mixed, periodic, records, text } from '@lz/testkit';
import { expect, it } from 'vitest';

it.each([text(400_000), records(300_000), mixed(600_000)])(
  'lands within 5% of the best method (%#)',
  { tags: ['costly'] },
  async (data) => {
    const sizes = new Map();
    for (const method of METHODS) sizes.set(method, (await method.load()).compress(data).length);
    expect(sizes.get((await chooseMethod(data)).method)).toBeLessThanOrEqual(1.05 * Math.min(...sizes.values()));
  },
);

it('reads a bounded sample from across a long input, and sees far repeats', { tags: ['costly'] }, async () => {
  const data = periodic(20_000_000, 1_000_000);
  const reads = [];
  const source = {
    size: data.length,
    read: (offset, length) => (reads.push([offset, length]), data.subarray(offset, offset + length)),
  };
  expect((await chooseMethod(source)).ratio).toBeLessThan(0.3);
  expect([reads.reduce((sum, [, length]) => sum + length, 0) < 5.1e6, reads.some(([offset]) => offset > 15e6)]).toEqual(
    [true, true],
  );
});

it('keeps to the preference', async () => {
  expect((await chooseMethod(text(99_000), { prefer: 'portable' })).trials.map((trial) => trial.method.name)).toEqual([
    'bzip2',
    'gzip',
  ]);
  expect(await chooseMethod(text(99_000), { prefer: 'speed' })).toMatchObject({
    method: { name: 'zstd' },
    options: { level: 1 },
  });
  const { trials } = await chooseMethod(text(9000), { prefer: 'speed' });
  expect(trials.map(({ method }) => method.name)).toEqual(expect.arrayContaining(['gzip', 'lz4', 'zstd']));
  await expect(chooseMethod(text(9), { prefer: 'taste' })).rejects.toThrow(RangeError);
});
