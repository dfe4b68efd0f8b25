/** Where the kernel keeps a window: in the shared instance, in its ring, or in an instance that a stream owns. */
import * as kit from '@lz/testkit';
import * as zstd from '@lz/zstd';
import { useSimd } from '@lz/zstd/simd';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { compressed, frameOf, raw, repeated, streamOf } from '../frames.js';

const { available, drain, expectBytes, join, mixed, noise, runCoder, runTool, sha256, split, spoiling, text } = kit;
const expectTwins = (action) => kit.expectTwins(useSimd, action);

afterAll(() => void useSimd());

/** Counts the memories that are made from now on, and refuses those after the first `allowed`. */
function watchMemories(allowed = Infinity) {
  const made = [];
  const Memory = new Proxy(WebAssembly.Memory, {
    construct(Real, args) {
      if (made.length >= allowed) throw new RangeError('no memory');
      made.push(args[0].initial);
      return new Real(...args);
    },
  });
  vi.stubGlobal('WebAssembly', Object.create(WebAssembly, { Memory: { value: Memory } }));
  return made;
}

function expectDecoded(packed, data, options = {}) {
  useSimd();
  expectBytes(zstd.decompress(packed, options), data, 'in one call');
  expectBytes(runCoder(spoiling(zstd.createDecompressor(options)), split(packed, [70_000])), data, 'as a stream');
}

describe('decoding', () => {
  /** Stored blocks and runs lie between the compressed ones, and matches reach back into them. */
  const varied = (length) => {
    const [words, stored] = [text(length >> 2), noise(length >> 3)];
    return join(words, stored, new Uint8Array(length >> 3), mixed(length >> 3), stored, words);
  };

  it.runIf(available('zstd')).each([10, 14, 17, 19])("goes round the ring of zstd's window of %i bits", (bits) => {
    const data = varied(3_000_000);
    expectDecoded(runTool('zstd', ['-c', `--zstd=wlog=${bits}`], data), data);
  });

  it.runIf(available('zstd')).each([23, 24])(
    'takes the longest matches of a window of %i bits',
    { tags: ['costly'] },
    (bits) => {
      const once = join(text(3_000_000), noise(2 ** bits - 3_100_000));
      const data = join(once, once, once);
      const packed = runTool('zstd', ['-c', '--single-thread', `--long=${bits}`], data);
      expect(packed.length).toBeLessThan(once.length);
      expectDecoded(packed, data);
    },
  );

  it('takes frames whose windows differ, and a dictionary that is longer than the window', () => {
    const dictionary = text(200_000);
    const parts = [12, 21, 10, 19].map((windowBits) => [varied(900_000), { windowBits, dictionary }]);
    const packed = join(...parts.map(([data, options]) => zstd.compress(data, options)));
    expectDecoded(packed, join(...parts.map(([data]) => data)), { dictionary });
  });

  it('refuses a match that reaches into the frame before', () => {
    const dictionary = text(1_000_000);
    const packed = join(zstd.compress(dictionary), zstd.compress(dictionary.subarray(-5000), { dictionary }));
    expect(expectTwins(() => zstd.decompress(packed)).code).toBe('LZ_CORRUPT');
    expect(expectTwins((pieces) => runCoder(zstd.createDecompressor(), [packed], pieces)).code).toBe('LZ_CORRUPT');
  });

  it('reads a sequence whose fields are longer than one load', () => {
    const [literalLength, matchLength, distance] = [40_001, 40_003, 3_000_005];
    const history = Array.from({ length: 24 }, (_, index) =>
      index === 1 ? raw(noise(1 << 17)) : repeated(index, 1 << 17),
    );
    // Tables of one symbol each: 15 extra bits for both lengths, and 21 for the offset.
    const bits = ((distance + 3) * 2 ** 15 + matchLength - 32_771) * 2 ** 15 + literalLength - 32_768;
    const header = (literalLength << 4) | 0b1101;
    const block = join([header, header >> 8, header >> 16, 0xee, 1, 0x54, 34, 21, 51], streamOf(bits));
    const before = join(zstd.decompress(frameOf(history, 12 << 3)), new Uint8Array(literalLength).fill(0xee));
    const data = join(before, before.subarray(-distance, matchLength - distance));
    expectDecoded(frameOf([...history, compressed(block)], 12 << 3), data);
  });

  it('agrees on every flipped bit of a block', { tags: ['costly'] }, () => {
    const packed = zstd.compress(join(text(1500), kit.records(400)), { checksum: false });
    const messages = new Set();
    for (let bit = 0; bit < 8 * packed.length; bit += bit < 1200 ? 1 : 7) {
      const damaged = packed.map((byte, at) => (at === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
      messages.add(expectTwins(() => zstd.decompress(damaged)).message?.replace(/ at .*/, ''));
    }
    expect(messages.size).toBeGreaterThan(6);
  });
});

describe("a stream's own instance", () => {
  const inputs = [text(2_500_000, 1), mixed(2_500_000, 2)];

  it('is not made for a short stream, nor for one that flushes short messages', () => {
    useSimd();
    const made = watchMemories();
    runCoder(zstd.createDecompressor(), [runCoder(zstd.createCompressor(), [text(100_000)])]);
    const coder = zstd.createCompressor();
    for (const message of split(text(50_000), [500])) {
      coder.write(message);
      coder.flush();
      drain(coder);
    }
    expect(made).toEqual([]);
  });

  it.each([1, 3, 7])('takes over from the TypeScript in a stream that flushes, at level %i', (level) => {
    const data = inputs[1].subarray(0, 600_000);
    const flushed = () => {
      const coder = spoiling(zstd.createCompressor({ level, windowBits: 16 + (level & 3) }));
      const pieces = split(data, [300, 20_000, 5, 90_000]).map(
        (chunk) => (coder.write(chunk), coder.flush(), drain(coder)),
      );
      return join(...pieces, runCoder(coder, []));
    };
    expectTwins(flushed);
    expectBytes(zstd.decompress(flushed()), data);
  });

  it('is never shared by streams that take turns, nor with one that has output left to read', () => {
    useSimd();
    for (const [create, sources, expected] of [
      [zstd.createCompressor, inputs, inputs.map((data) => zstd.compress(data))],
      [zstd.createDecompressor, inputs.map((data) => zstd.compress(data)), inputs],
    ]) {
      const coder = create();
      coder.write(sources[0]);
      coder.end();
      const pieces = [];
      for (let piece; (piece = coder.read());) {
        pieces.push(piece);
        if (pieces.length % 6 === 0 || coder.bytesIn === sources[0].length)
          expectBytes(runCoder(create(), [sources[1]]), expected[1]);
      }
      expectBytes(join(...pieces), expected[0]);
    }
  });

  it('is one of a few, however many streams are open', { tags: ['costly'] }, () => {
    useSimd();
    const data = inputs[0].subarray(0, 900_000);
    const packed = zstd.compress(inputs[0]);
    const made = watchMemories();
    const coders = Array.from({ length: 50 }, () => zstd.createDecompressor());
    for (const coder of coders) {
      coder.write(packed.subarray(0, packed.length >> 1));
      expectBytes(drain(coder).subarray(0, data.length), data);
    }
    expect(made.length).toBeGreaterThan(20);
    expect(made.length).toBeLessThanOrEqual(32);
    for (const coder of coders) runCoder(coder, [packed.subarray(packed.length >> 1)]);
  });

  // The last in this file, since after a refusal the next requests are not tried.
  it('is done without when there is no memory for it, also in the middle of a stream', { tags: ['costly'] }, () => {
    const data = join(...inputs, ...inputs, ...inputs.map((input) => input.toReversed()));
    const options = { windowBits: 25, inputLength: data.length };
    const packed = zstd.compress(data, options);
    const coders = [zstd.createDecompressor(), zstd.createCompressor(options)];
    const first = packed.subarray(0, packed.length >> 3);
    coders[0].write(first);
    const start = drain(coders[0]);
    watchMemories(0);
    expect(sha256(join(start, runCoder(coders[0], [packed.subarray(first.length)])))).toBe(sha256(data));
    expectBytes(runCoder(coders[1], [data]), packed);
  });
});
