import type { ByteSource, Bytes, Codec } from '@lz/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { join, mixed, noise, samples, seededRandom, text } from '../data.js';
import { errorOf, expectBytes } from '../expect.js';
import { arbitraryData, check } from '../properties.js';
import { outcome } from './bad-input.js';
import { codecContract } from './contract.js';

export interface FramedCodec extends Codec {
  encodeBlock(input: ByteSource | string, options?: object): Bytes;
  decodeBlock(encoded: ByteSource, outputLength: number, options?: object): Bytes;
}

export interface FramedContractOptions {
  /** Sets of options to try, besides the defaults. */
  variants?: object[];
  /** What `encodeBlock` gives for no data. Default: no bytes. */
  emptyBlock?: number[];
  /** As in `ContractOptions`. */
  testsAdapters?: boolean;
  /** A naive encoder that must give the very bytes of `encodeBlock`. It is given the options with their defaults. */
  encode?: (data: Uint8Array, settings: never) => Uint8Array;
  /** A naive decoder that must read what `encodeBlock` gives, and any damaged block that `decodeBlock` accepts. */
  decode?: (encoded: Uint8Array, length: number, settings: never) => Uint8Array | number[];
}

/** Declares the contract of every codec, and the tests of a method in the frame. */
export function framedContract(codec: FramedCodec, contract: FramedContractOptions): void {
  const { variants = [], emptyBlock = [], testsAdapters = false, encode, decode } = contract;
  codecContract(codec, { variants: [...variants, { blockSize: 997 }], joins: true, testsAdapters });
  const defaults = Object.fromEntries(Object.entries(codec.info.options).map(([name, spec]) => [name, spec.default]));

  describe.each([{}, ...variants])(`${codec.info.name}'s blocks with %j`, (options) => {
    const settings = { ...defaults, ...options } as never;

    it('agree with the naive coder', () => {
      const expectAgreement = (data: Uint8Array): void => {
        const encoded = codec.encodeBlock(data, options);
        expectBytes(codec.decodeBlock(encoded, data.length, options), data, 'decodeBlock');
        if (data.length === 0) return expectBytes(encoded, Uint8Array.from(emptyBlock), 'the empty block');
        if (encode) expectBytes(encoded, encode(data, settings), 'the naive encoder');
        if (decode) expectBytes(Uint8Array.from(decode(encoded, data.length, settings)), data, 'the naive decoder');
      };
      expect(encode ?? decode, 'a naive coder').toBeDefined();
      check(fc.property(arbitraryData(700), expectAgreement), 40);
      Object.values(samples(5000)).forEach(expectAgreement);
    });

    it('give the same for damage whatever came before, and what the naive decoder gives', { tags: ['costly'] }, () => {
      const data = mixed(3000);
      const encoded = codec.encodeBlock(data, options);
      // Longer than the damaged block, so that they leave something else in all the memory that it can reach.
      const others = [text(4000, 2), noise(4000, 2, 64)].map((other) => codec.encodeBlock(other, options));
      const random = seededRandom(7);
      for (let round = 0; round < 200; round++) {
        const damaged = round % 5 === 0 ? noise(random(400), round) : encoded.slice();
        damaged[random(damaged.length)] = random(256);
        const [first, second] = others.map((other) => {
          codec.decodeBlock(other, 4000, options);
          return outcome(() => codec.decodeBlock(damaged, data.length, options));
        });
        if (typeof first === 'string' || typeof second === 'string') {
          expect(second, `round ${round}`).toBe(first);
          continue;
        }
        expectBytes(second, first, `round ${round}`);
        if (decode) expectBytes(first, Uint8Array.from(decode(damaged, data.length, settings)), `naive round ${round}`);
      }
    });

    it('are refused when cut, or followed by other bytes', () => {
      const data = mixed(3000);
      const encoded = codec.encodeBlock(data, options);
      expect(
        errorOf(() => codec.decodeBlock(encoded.subarray(0, encoded.length >> 1), data.length, options)).code,
      ).toMatch(/TRUNC|CORRUPT/);
      expect(errorOf(() => codec.decodeBlock(join(encoded, noise(9)), data.length, options)).code).toBe('LZ_CORRUPT');
    });
  });

  it(`${codec.info.name}'s decodeBlock keeps to maxOutputLength`, () => {
    const encoded = codec.encodeBlock(text(100));
    expectBytes(codec.decodeBlock(encoded, 100, { maxOutputLength: 100 }), text(100));
    expect(errorOf(() => codec.decodeBlock(encoded, 100, { maxOutputLength: 99 })).limit).toBe('maxOutputLength');
    for (const stray of [{ maxOutputSize: 99 }, { outputLength: 99 }, { password: 'a' }])
      expect(() => codec.decodeBlock(encoded, 100, stray)).toThrow(TypeError);
  });

  it(`${codec.info.name} grows noise by under 0.01% and 64 bytes`, () => {
    for (const length of [0, 1, 300_000])
      expect(codec.compress(noise(length)).length).toBeLessThan(length * 1.0001 + 64);
  });
}
