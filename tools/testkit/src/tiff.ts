/** Checks of a strip codec against libtiff, through the smallest TIFF file. */
import { readFileSync, writeFileSync } from 'node:fs';
import type { Codec } from '@lz/core';
import { expect } from 'vitest';
import { samples } from './data.js';
import { expectBytes, sha256 } from './expect.js';
import { readShared, runTool, scratchFolder, vectors } from './outside.js';

export const TIFF_WIDTH = 500;
const HEIGHT = 200;

const STRIP_OFFSETS = 273;
const STRIP_BYTE_COUNTS = 279;

/** A grey image of one strip. */
function wrap(strip: Uint8Array, compression: number): Buffer {
  const tags = {
    256: TIFF_WIDTH,
    257: HEIGHT,
    258: 8,
    259: compression,
    262: 1,
    273: 200,
    278: HEIGHT,
    279: strip.length,
  };
  const head = Buffer.alloc(200);
  head.write('II*\0\x08\0\0\0\x08', 'latin1');
  Object.entries(tags).forEach(([tag, value], index) => {
    [Number(tag) | (4 << 16), 1, value].forEach((word, at) => head.writeUInt32LE(word, 10 + 12 * index + 4 * at));
  });
  return Buffer.concat([head, strip]);
}

function stripOf(file: Buffer): Uint8Array {
  const valueOf = (tag: number): number => {
    let entry = file.readUInt32LE(4) + 2;
    while (file.readUInt16LE(entry) !== tag) entry += 12;
    return file.readUInt32LE(entry + 8);
  };
  return file.subarray(valueOf(STRIP_OFFSETS), valueOf(STRIP_OFFSETS) + valueOf(STRIP_BYTE_COUNTS));
}

export function expectTiffAgreement(codec: Codec, compression: number, scheme: string, options?: object): void {
  const folder = scratchFolder();
  const convert = (file: Buffer, to: string): Uint8Array => {
    writeFileSync(`${folder}/in.tif`, file);
    runTool('tiffcp', ['-L', '-c', to, '-r', String(HEIGHT), 'in.tif', 'out.tif'], undefined, folder);
    return stripOf(readFileSync(`${folder}/out.tif`));
  };
  for (const [kind, data] of Object.entries(samples(TIFF_WIDTH * HEIGHT))) {
    expectBytes(convert(wrap(codec.compress(data, options), compression), 'none'), data, `our ${kind}`);
    expectBytes(codec.decompress(convert(wrap(data, 1), scheme)), data, `their ${kind}`);
  }
}

export function expectTiffVectors(codec: Codec, compression: string): void {
  const files = vectors('tiff/').filter((vector) => vector.compression === compression);
  expect(files.length).toBeGreaterThan(0);
  for (const { path, strips } of files) {
    expect(strips, path).not.toHaveLength(0);
    for (const { offset, length, output } of strips as {
      offset: number;
      length: number;
      output: { size: number; sha256: string };
    }[]) {
      const strip = readShared(path).subarray(offset, offset + length);
      expect(sha256(codec.decompress(strip, { outputLength: output.size })), path).toBe(output.sha256);
    }
  }
}
