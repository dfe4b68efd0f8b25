import { expect, it } from 'vitest';
import { runCoder, split } from '../coders.js';
import { join, mixed, text } from '../data.js';
import { expectBytes } from '../expect.js';
import { withSpoiltScratch } from '../scratch.js';
import { outcome } from './bad-input.js';
import { liveMemory } from './memory.js';
import type { Subject } from './subject.js';

/** Past every codec's first segment or stretch, and with a run that comes out in several pieces. */
const longData = (): Uint8Array => join(mixed(600_000), new Uint8Array(2_200_000), text(20_000));

export function describeScratchRule(subject: Subject): void {
  const { codec, traits } = subject;
  const spoilt = withSpoiltScratch(codec);

  function expectUnspoilt(data: Uint8Array, chunkCount: number, options: object = {}): void {
    const packed = codec.compress(data, options);
    const reading = subject.optionsFor(data.length, options);
    const chunksOf = (bytes: Uint8Array): Uint8Array[] => split(bytes, [Math.ceil(bytes.length / chunkCount)]);
    expectBytes(spoilt.compress(data, options), packed, 'compress');
    expectBytes(spoilt.decompress(packed, reading), data, 'decompress');
    expectBytes(runCoder(spoilt.createCompressor(options), chunksOf(data)), packed, 'compressor');
    expectBytes(runCoder(spoilt.createDecompressor(reading), chunksOf(packed)), data, 'decompressor');
  }

  it.each([{}, ...traits.variants])('trusts nothing in scratch after a pause, with %j', (options) => {
    for (const data of [text(1), text(300), mixed(20_000)]) expectUnspoilt(data, 7, options);
  });

  it('trusts nothing in scratch in a long stream', { tags: ['costly'] }, () => expectUnspoilt(longData(), 11));

  it('trusts nothing in scratch when the input is bad', () => {
    const data = mixed(1500);
    const packed = codec.compress(data);
    const options = subject.optionsFor(data.length, { maxOutputLength: 1 << 22 });
    for (let pos = 0; pos < packed.length; pos += 47) {
      const damaged = packed.map((byte, at) => (at === pos ? ~byte : byte));
      expect(outcome(() => spoilt.decompress(damaged, options))).toEqual(
        outcome(() => codec.decompress(damaged, options)),
      );
    }
  });

  it('lets go of its state when a stream ends, though the coder is kept', { tags: ['costly'] }, async () => {
    const data = mixed(700_000);
    const packed = codec.compress(data);
    const finishedCoders = (): unknown[] => {
      const [compressor, decompressor] = [codec.createCompressor(), subject.decompressor(data.length)];
      runCoder(compressor, split(data, [100_000]));
      runCoder(decompressor, split(packed, [100_000]));
      return [compressor, decompressor];
    };
    // The first ones make scratch, and have the code compiled.
    finishedCoders();
    const before = liveMemory('arrays');
    const kept = finishedCoders();
    // While V8 compiles a stream's closure in the background, it holds that, and the state in it.
    await expect.poll(() => liveMemory('arrays') - before, { timeout: 3000 }).toBeLessThan(20_000);
    expect(kept).toMatchObject([{ done: true }, { done: true }]);
  });
}
