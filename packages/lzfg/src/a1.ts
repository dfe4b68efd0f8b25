/** A1's tokens. Four bits have a copy's length less one, and twelve its distance less one; or 0, and four a run's length less one. */
import type { MsbWriter } from '@lz/bitio';
import { badBlock, type Block } from '@lz/frame/internal';
import { copyMatch, copySixteen } from '@lz/matchfinder/internal';
import type { TokenWriter } from './parse.js';

export const LENGTH_BITS = 4;
export const DISTANCE_BITS = 12;

const BYTES_PER_CALL = 8192;

export class A1Writer implements TokenWriter {
  private readonly bits: MsbWriter;

  constructor(bits: MsbWriter) {
    this.bits = bits;
  }

  writeRun(input: Uint8Array, start: number, end: number): void {
    const { bits } = this;
    bits.write(end - start - 1, 2 * LENGTH_BITS);
    for (let pos = start; pos < end; pos++) bits.write(input[pos], 8);
  }

  writeCopy(_pos: number, length: number, distance: number): void {
    this.bits.write(((length - 1) << DISTANCE_BITS) | (distance - 1), LENGTH_BITS + DISTANCE_BITS);
  }
}

interface Progress {
  pos: number;
  out: number;
}

function readTokens(source: Block, target: Block, stop: number, window: number, progress: Progress): void {
  const [input, output] = [source.view, target.view];
  const [inputEnd, end] = [source.length | 0, target.length | 0];
  let pos = progress.pos | 0;
  let out = progress.out | 0;
  while (out < stop) {
    const token = input.getUint16(pos);
    const isRun = token >> DISTANCE_BITS === 0;
    const length = ((isRun ? token >> 8 : token >> DISTANCE_BITS) + 1) | 0;
    const next = (pos + 1 + (isRun ? length : 1)) | 0;
    if (((inputEnd - next) | (end - out - length)) < 0)
      throw badBlock(source, next, 'a token is too long for the block');
    if (isRun) {
      copySixteen(input, (pos + 1) | 0, output, out);
    } else {
      const distance = ((token & ((1 << DISTANCE_BITS) - 1)) + 1) | 0;
      if (distance > out || distance > window) throw badBlock(source, next, 'invalid distance');
      copyMatch(output, out, distance, length);
    }
    pos = next;
    out = (out + length) | 0;
  }
  progress.pos = pos;
  progress.out = out;
}

export function decodeA1(source: Block, target: Block, window: number): number {
  const progress = { pos: 0, out: 0 };
  while (progress.out < target.length) {
    readTokens(source, target, Math.min(target.length, progress.out + BYTES_PER_CALL), window, progress);
  }
  return progress.pos;
}
