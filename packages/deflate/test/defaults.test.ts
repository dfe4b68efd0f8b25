import { gzipSync } from 'node:zlib';
import * as gzip from '@lz/deflate/gzip';
import * as parallel from '@lz/deflate/parallel';
import * as zlib from '@lz/deflate/zlib';
import { errorOf, expectBytes, join, text } from '@lz/testkit';
import { expect, it } from 'vitest';

const data = text(70_000);

it('gives all data of BGZF with no end block and then fails, unless requireEnd is false', async () => {
  const whole = await parallel.compress(data, { bgzf: true });
  const open = whole.subarray(0, -28);
  const refusal = { code: 'LZ_TRUNCATED', option: 'requireEnd', partial: data };
  for (const file of [open, join(open, new Uint8Array(28))]) {
    expect(errorOf(() => gzip.decompress(file))).toMatchObject(refusal);
    await expect(parallel.decompress(file, { threads: 2 })).rejects.toMatchObject(refusal);
    expectBytes(gzip.decompress(file, { requireEnd: false }), data);
    expectBytes(await parallel.decompress(file, { threads: 2, requireEnd: false }), data);
  }
  expect(errorOf(() => gzip.decompress(join(whole, open))).code).toBe('LZ_TRUNCATED');
  expectBytes(gzip.decompress(join(whole, gzipSync(''))), data);
  expectBytes(gzip.decompress(gzip.compress(data, { extra: gzip.readHeader(whole).extra })), data);
});

it('takes a Date, and cuts it to whole seconds', async () => {
  const options = { mtime: new Date(1_700_000_000_999) };
  for (const packed of [gzip.compress('a', options), await parallel.compress('a', options)])
    expect(gzip.readHeader(packed).mtime).toBe(1_700_000_000);
  for (const time of [-1000, NaN]) expect(() => gzip.compress('a', { mtime: new Date(time) })).toThrow(RangeError);
});

it("takes zlib's level -1 for the default", () => {
  for (const codec of [gzip, zlib]) expectBytes(codec.compress(data, { level: -1 }), codec.compress(data));
});

it("gives a header's name without its root and its ..", () => {
  expect(gzip.readHeader(gzip.compress('', { name: '/../a' }))).toMatchObject({ name: 'a', unsafeName: '/../a' });
});

it('refuses a password and a misspelt limit on threads too', async () => {
  await expect(parallel.compress('a', { password: 'secret' })).rejects.toThrow(TypeError);
  await expect(parallel.decompress(gzipSync('a'), { maxOutputSize: 9 })).rejects.toThrow(TypeError);
});
