import { readFileSync, statSync, writeFileSync } from 'node:fs';
import node from 'node:zlib';
import * as raw from '@lz/deflate';
import * as gzip from '@lz/deflate/gzip';
import * as zlib from '@lz/deflate/zlib';
import {
  available,
  drain,
  errorOf,
  expectBytes,
  join,
  noise,
  runCoder,
  runTool,
  scratchFolder,
  split,
  text,
  utf8,
} from '@lz/testkit';
import { describe, expect, it } from 'vitest';

const data = text(5000);

function changed(bytes, at) {
  const copy = Uint8Array.from(bytes);
  copy[at < 0 ? bytes.length + at : at] ^= 0x40;
  return copy;
}

describe('gzip', () => {
  it('has a header with no time and a fixed system', () => {
    expect([...gzip.compress(data).subarray(0, 10)]).toEqual([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);
  });

  it.each(['plain', 'café', '世界'])('writes and reads every header field, with the name %s', (name) => {
    const fields = {
      name,
      comment: 'a\nb',
      mtime: 0xfedcba98,
      extra: utf8('AB\0\0'),
      os: 11,
      text: true,
      headerCrc: true,
    };
    const file = gzip.compress(data, fields);
    expectBytes(node.gunzipSync(file), data);
    expect(gzip.readHeader(file.subarray(0, 50))).toEqual(fields);
    expect(errorOf(() => gzip.readHeader(file.subarray(0, 18))).code).toBe('LZ_TRUNCATED');
    expectBytes(runCoder(gzip.createDecompressor(), split(file, [1])), data);
    expect(errorOf(() => gzip.decompress(changed(file, 5))).code).toBe('LZ_CHECKSUM');
  });

  it.runIf(available('gzip'))('shares names and times with gzip -N', () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/x.gz`, gzip.compress(data, { name: 'original', mtime: 1e9 }));
    runTool('gzip', ['-dN', 'x.gz'], undefined, folder);
    expect(statSync(`${folder}/original`).mtimeMs).toBe(1e12);
    runTool('gzip', ['-N', 'original'], undefined, folder);
    expect(gzip.readHeader(readFileSync(`${folder}/original.gz`))).toMatchObject({ name: 'original', mtime: 1e9 });
  });

  it('refuses what a header cannot hold', () => {
    expect(() => gzip.compress('', { name: 'a\0b' })).toThrow(/name/);
    expect(() => gzip.compress('', { extra: new Uint8Array(65536) })).toThrow(/extra/);
    expect(() => gzip.compress('', { dictionary: 'abc' })).toThrow(/dictionary/);
  });

  it('keeps only the start of an endless name', () => {
    const file = gzip.compress('', { name: 'n'.repeat(100_000) });
    expect(gzip.readHeader(file).name.length).toBe(65536);
  });

  it('notices a changed stored byte, CRC or size', () => {
    const file = gzip.compress(data, { level: 0 });
    for (const at of [100, -6, -1]) expect(errorOf(() => gzip.decompress(changed(file, at))).code).toBe('LZ_CHECKSUM');
  });

  it('refuses unknown methods and flags', () => {
    for (const at of [2, 3])
      expect(errorOf(() => gzip.decompress(changed(gzip.compress(data), at))).code).toBe('LZ_UNSUPPORTED');
  });

  it('lets no match reach into the member before', () => {
    const whole = gzip.compress(data);
    const borrower = join(whole.subarray(0, 10), raw.compress(data, { dictionary: data }), whole.subarray(-8));
    expect(errorOf(() => gzip.decompress(join(whole, borrower))).code).toBe('LZ_CORRUPT');
  });

  it('finds a cut in a later member', () => {
    const file = gzip.compress('a');
    for (let length = 1; length < file.length; length++) {
      expect(errorOf(() => gzip.decompress(join(file, file.subarray(0, length)))).code).toBe('LZ_TRUNCATED');
    }
  });
});

describe('zlib', () => {
  it('says exactly where each of several streams ends', () => {
    const streams = [node.deflateSync(data), zlib.compress('second')];
    let rest = join(...streams, utf8('junk'));
    for (const stream of streams) {
      const coder = zlib.createDecompressor({ trailing: 'ignore' });
      coder.write(rest);
      expectBytes(drain(coder), node.inflateSync(stream));
      expect([coder.done, coder.bytesIn]).toEqual([true, stream.length]);
      rest = rest.subarray(coder.bytesIn);
    }
  });

  it('decodes a match at 20,000 under a header that claims 8 KiB', () => {
    const input = join(noise(20_000), noise(500));
    const file = zlib.compress(input);
    expect(file.length).toBeLessThan(20_200);
    file.set(zlib.compress('', { windowBits: 13 }).subarray(0, 2));
    expectBytes(zlib.decompress(file), input);
  });

  it('has the whole output in the error for a missing last byte or an added newline', () => {
    const file = zlib.compress(data);
    for (const bad of [file.subarray(0, -1), join(file, [10])])
      expectBytes(errorOf(() => zlib.decompress(bad)).partial, data);
  });

  it('tells a missing dictionary from a wrong one, and passes over a needless one', () => {
    const file = node.deflateSync(data, { dictionary: data });
    expectBytes(zlib.decompress(file, { dictionary: data }), data);
    expect(errorOf(() => zlib.decompress(file))).toMatchObject({
      code: 'LZ_DICTIONARY',
      message: expect.stringContaining('needs'),
    });
    expect(errorOf(() => zlib.decompress(file, { dictionary: 'x' }))).toMatchObject({
      code: 'LZ_DICTIONARY',
      message: expect.stringContaining('wrong'),
    });
    expectBytes(zlib.decompress(zlib.compress(data), { dictionary: 'x' }), data);
  });
});
