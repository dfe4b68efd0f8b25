import { gzipSync } from 'node:zlib';
import { concatBytes, isLzError, type Bytes } from '@lz/core/internal';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drain, runCoder, split } from '../coders.js';
import { join, mixed, seededRandom, text, utf8 } from '../data.js';
import { errorOf, expectBytes } from '../expect.js';
import { check } from '../properties.js';
import type { Subject } from './subject.js';

/** The output, or the code of the error. Any other error fails the test. */
export function outcome(action: () => Bytes): Bytes | string {
  try {
    return action();
  } catch (error) {
    if (isLzError(error)) return error.code;
    throw error;
  }
}

export function describeBadInput(subject: Subject): void {
  const { codec, traits } = subject;
  const data = mixed(1500);
  const limit = { maxOutputLength: 1 << 22 };

  it(traits.endMark ? 'finds every proper prefix truncated' : 'decodes a prefix to a prefix', () => {
    const packed = codec.compress(data);
    for (let length = 0; length < packed.length; length++) {
      let decoded: Bytes;
      try {
        decoded = subject.decompress(packed.subarray(0, length), data.length);
        expect(traits.endMark, `no error at ${length} of ${packed.length} bytes`).toBe(false);
      } catch (error) {
        if (!isLzError(error)) throw error;
        expect([error.code, error.offset]).toEqual(['LZ_TRUNCATED', length]);
        decoded = error.partial!;
      }
      expectBytes(decoded, data.subarray(0, decoded.length));
    }
  });

  // No output at all is a prefix too. The input is long, since a format may hold back a frame that is not whole.
  it('gives most of the data when only the last byte is missing', () => {
    const input = text(200_000);
    const cut = codec.compress(input).subarray(0, -1);
    let decoded: Bytes;
    try {
      decoded = subject.decompress(cut, input.length);
    } catch (error) {
      if (!isLzError(error)) throw error;
      decoded = error.partial!;
    }
    expect(decoded.length).toBeGreaterThan(input.length / 2);
    expectBytes(decoded, input.subarray(0, decoded.length));
  });

  it('meets changed bytes with an LzError, alike in one call and in chunks', { tags: ['costly'] }, () => {
    const packed = codec.compress(data);
    const random = seededRandom(5);
    for (let pos = 0; pos < packed.length; pos++) {
      const damaged = packed.slice();
      damaged[pos] ^= 1 << random(8);
      const whole = outcome(() => subject.decompress(damaged, data.length, limit));
      const streamed = outcome(() =>
        runCoder(subject.decompressor(data.length, limit), split(damaged, [1 + random(99)])),
      );
      if (typeof whole === 'string' || typeof streamed === 'string') {
        expect(streamed).toBe(whole);
        continue;
      }
      expectBytes(streamed, whole);
      if (codec.info.checksum) expectBytes(whole, data);
    }
  });

  it('throws nothing but LzError for noise after a good start, alike in one call and in a coder', () => {
    const packed = codec.compress(data);
    check(
      fc.property(fc.nat(40), fc.uint8Array({ maxLength: 300, size: 'max' }), (kept, rest) => {
        const file = join(packed.subarray(0, kept), rest);
        const whole = outcome(() => subject.decompress(file, data.length, limit));
        if (codec.info.checksum) expect(whole).toBeTypeOf('string');
        expect(outcome(() => runCoder(subject.decompressor(data.length, limit), [file]))).toEqual(whole);
      }),
      300,
    );
  });

  it('allows exactly maxOutputLength, and not a byte more', () => {
    for (const input of [text(1), data, new Uint8Array(300_000)]) {
      const packed = codec.compress(input);
      const { length } = input;
      expectBytes(subject.decompress(packed, length, { maxOutputLength: length }), input);
      expectBytes(runCoder(subject.decompressor(length, { maxOutputLength: length }), [packed]), input);
      const error = errorOf(() => subject.decompress(packed, length, { maxOutputLength: length - 1 }));
      expect([error.code, error.limit, error.partial!.length < length]).toEqual(['LZ_LIMIT', 'maxOutputLength', true]);
      const coder = subject.decompressor(length, { maxOutputLength: length - 1 });
      expect([errorOf(() => runCoder(coder, [packed])).code, coder.bytesOut < length]).toEqual(['LZ_LIMIT', true]);
    }
  });

  it('holds the output to outputLength', () => {
    for (const input of [data, text(100_000)]) {
      const packed = codec.compress(input);
      expectBytes(codec.decompress(packed, { outputLength: input.length }), input);
      const shorter = outcome(() => codec.decompress(packed, { outputLength: input.length - 9 }));
      if (traits.stopsAtLength) expectBytes(shorter as Bytes, input.subarray(0, -9));
      else expect(shorter).toBe('LZ_LIMIT');
      expect(outcome(() => codec.decompress(packed, { outputLength: input.length + 9 }))).toMatch(/CORRUPT|TRUNCATED/);
    }
  });

  if (!traits.endMark) return;

  it('gives out its good output first, then keeps throwing', () => {
    const packed = codec.compress(data);
    const cut = packed.subarray(0, -1);
    const coder = subject.decompressor(data.length);
    const pieces: Bytes[] = [];
    const error = errorOf(() => runCoder(coder, [cut], pieces));
    expect([errorOf(() => coder.read()), coder.done]).toEqual([error, false]);
    expectBytes(concatBytes(pieces), errorOf(() => subject.decompress(cut, data.length)).partial!);
    expect(concatBytes(pieces).length).toBeGreaterThan(data.length / 2);
  });

  it('refuses trailing bytes, or says where the stream ended', () => {
    const packed = codec.compress(data);
    const file = join(packed, utf8('\nand some more'));
    const error = errorOf(() => subject.decompress(file, data.length));
    expect([error.code, error.offset]).toEqual(['LZ_TRAILING_DATA', packed.length]);
    expectBytes(error.partial, data);
    expect(errorOf(() => runCoder(subject.decompressor(data.length), split(file, [packed.length]))).code).toBe(
      error.code,
    );
    for (const size of [1, 50, file.length]) {
      const coder = subject.decompressor(data.length, { trailing: 'ignore' });
      const pieces = split(file, [size]).map((chunk) => (coder.write(chunk), drain(coder)));
      expect([coder.done, coder.bytesIn]).toEqual([true, packed.length]);
      expectBytes(concatBytes(pieces), data);
    }
  });

  it('says what a wrong input looks like', () => {
    const [other, name] = codec.info.name === 'gzip' ? [utf8('BZh91AY&SY\0\0\0\0'), 'bzip2'] : [gzipSync(data), 'gzip'];
    expect(errorOf(() => subject.decompress(other, data.length)).message).toContain(`looks like ${name}`);
    const base64 = utf8(Buffer.from(codec.compress(data)).toString('base64'));
    expect(errorOf(() => subject.decompress(base64, data.length)).message).toContain('looks like base64');
  });
}
