import { runInNewContext } from 'node:vm';
import type { ByteSource, OptionSpecs } from '@lz/core';
import { expect, it } from 'vitest';
import { drain, runCoder } from '../coders.js';
import { join, noise, text, utf8 } from '../data.js';
import { expectBytes } from '../expect.js';
import { liveMemory } from './memory.js';
import type { Subject } from './subject.js';

/** The same bytes in every kind of container. */
function containers(bytes: Uint8Array): ByteSource[] {
  const padded = join([1, 2, 3], bytes, [4, 5]).buffer;
  const foreign = runInNewContext('Uint8Array.from(bytes)', { bytes }) as Uint8Array;
  const shared = new SharedArrayBuffer(bytes.length);
  new Uint8Array(shared).set(bytes);
  return [
    bytes.slice().buffer,
    new Uint8Array(padded, 3, bytes.length),
    new Int8Array(padded, 3, bytes.length),
    new DataView(padded, 3, bytes.length),
    Buffer.from(padded, 3, bytes.length),
    foreign,
    foreign.buffer,
    shared,
  ];
}

function expectChecked(specs: OptionSpecs, create: (options: object) => unknown): void {
  for (const [name, spec] of Object.entries(specs)) {
    expect(() => create({ [name]: Symbol() })).toThrow(TypeError);
    expect(() => create({ [name]: Symbol() })).toThrow(name);
    expect(() => create({ [name]: Symbol() })).toThrow(expect.objectContaining({ option: name }) as Error);
    const outside = spec.type === 'integer' ? [spec.min - 1, spec.max + 1, spec.min + 0.5, NaN] : [];
    for (const value of spec.type === 'choice' ? ['no such'] : outside) {
      expect(() => create({ [name]: value })).toThrow(RangeError);
      expect(() => create({ [name]: value })).toThrow(
        spec.type === 'integer' ? new RegExp(`${name}.*${spec.max}`) : name,
      );
    }
  }
}

export function describeInterface(subject: Subject): void {
  const { codec } = subject;
  const data = text(700);

  it('describes itself truly', () => {
    const { magic, extension, options } = codec.info;
    expect(extension).toMatch(/^\.\w+$/);
    expect([...codec.compress(data).subarray(0, magic.length)]).toEqual(magic);
    const defaults = Object.fromEntries(Object.entries(options).map(([name, spec]) => [name, spec.default]));
    expectBytes(codec.compress(data, defaults), codec.compress(data));
  });

  it('takes any buffer or view, from any realm, at any offset', () => {
    const packed = codec.compress(data);
    for (const input of containers(data)) expectBytes(codec.compress(input), packed);
    for (const input of containers(packed)) expectBytes(codec.decompress(input, subject.optionsFor(data.length)), data);
    const words = new Uint32Array(data.slice().buffer, 4, 100);
    expectBytes(codec.compress(words), codec.compress(data.subarray(4, 404)));
  });

  it('takes text as UTF-8, also when a chunk ends inside a surrogate pair', () => {
    const string = 'žluťoučký 🐎 kůň \ud83d';
    const packed = codec.compress(utf8(string));
    expectBytes(codec.compress(string), packed);
    const coder = codec.createCompressor();
    for (const unit of string.split('')) coder.write(unit);
    coder.end();
    expectBytes(drain(coder), packed);
  });

  it('refuses what is not bytes', () => {
    for (const input of [undefined, null, 7, [1, 2], {}]) {
      expect(() => codec.compress(input as never)).toThrow(TypeError);
      expect(() => subject.decompress(input as never, 1)).toThrow(TypeError);
    }
  });

  it('names a bad option and its range', () => {
    expectChecked(codec.info.options, (options) => codec.createCompressor(options));
    expectChecked(codec.info.options, (options) => codec.compress(data, options));
    expectChecked(codec.info.decompressOptions, (options) => subject.decompressor(1, options));
    expect(() => subject.decompressor(1, { maxOutputLength: -1 })).toThrow(RangeError);
    expect(() => subject.decompressor(1, { trailing: 'keep' as never })).toThrow(/trailing.*ignore/);
  });

  it('refuses a password and a misspelt limit, which it would otherwise ignore', () => {
    const packed = codec.compress(data);
    for (const option of ['password', 'maxOutputLenght']) {
      const [options, refusal] = [{ [option]: 10 }, expect.objectContaining({ name: 'TypeError', option }) as Error];
      expect(() => codec.compress(data, options)).toThrow(refusal);
      expect(() => codec.compressStream(options)).toThrow(refusal);
      expect(() => subject.decompress(packed, data.length, options)).toThrow(refusal);
      expect(() => subject.decompressor(data.length, options)).toThrow(refusal);
    }
  });

  it('leaves its input alone, and gives results that own their buffers', () => {
    for (const original of [new Uint8Array(0), data, noise(70_000), text(200_000)]) {
      const input = original.slice();
      const packed = codec.compress(input);
      const packedCopy = packed.slice();
      const unpacked = subject.decompress(packed, input.length);
      subject.decompress(codec.compress(noise(input.length, 9)), input.length);
      for (const result of [packed, unpacked]) {
        expect([result.constructor, result.byteOffset, result.buffer.byteLength]).toEqual([
          Uint8Array,
          0,
          result.length,
        ]);
      }
      expectBytes(input, original);
      expectBytes(packed, packedCopy);
      expectBytes(unpacked, original);
    }
  });

  it('counts bytes, and refuses a write after the end', () => {
    const compressor = codec.createCompressor();
    expect([compressor.done, compressor.bytesIn, compressor.bytesOut]).toEqual([false, 0, 0]);
    const packed = runCoder(compressor, [data]);
    expect([compressor.bytesIn, compressor.bytesOut, compressor.read()]).toEqual([data.length, packed.length, null]);
    expect(() => compressor.write(data)).toThrow(TypeError);
    const decompressor = subject.decompressor(data.length);
    runCoder(decompressor, [packed]);
    expect([decompressor.bytesIn, decompressor.bytesOut]).toEqual([packed.length, data.length]);
  });

  it('keeps memory flat over 30,000 small calls', { tags: ['costly'] }, () => {
    const message = text(20);
    const roundTrips = (count: number): void => {
      for (let call = 0; call < count; call++) subject.decompress(codec.compress(message), message.length);
    };
    roundTrips(1000);
    const before = liveMemory();
    roundTrips(15_000);
    expect(liveMemory() - before).toBeLessThan(2e6);
  });
}
