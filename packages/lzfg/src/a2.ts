/**
 * A2's tokens. The first value is 0 for a run, or else a copy's length less one. After a run that is not full, only a copy
 * of three bytes or more can come, so there the value is its length less three.
 */
import { bytesFor, type MsbWriter } from '@lz/bitio';
import { keepAlive } from '@lz/core/internal';
import { badBlock, type Block } from '@lz/frame/internal';
import { copyMatch } from '@lz/matchfinder/internal';
import {
  DistanceCode,
  RUN_START,
  RUN_STOP,
  TOKEN_START,
  TOKEN_STOP,
  bitsAt,
  readDoubling,
  valueOf,
  widthOf,
  writeDoubling,
} from './a2-codes.js';
import type { TokenWriter } from './parse.js';
import { LIMITS } from './settings.js';

export const RUN = 0;
const BYTES_PER_CALL = 8192;

export const lengthBase = (cutsRun: boolean): number => (cutsRun ? 3 : 1);

export class A2Writer implements TokenWriter {
  private readonly bits: MsbWriter;
  private readonly distances = new DistanceCode();
  private readonly window: number;

  constructor(bits: MsbWriter, window: number) {
    this.bits = bits;
    this.window = window;
  }

  writeRun(input: Uint8Array, start: number, end: number): void {
    writeDoubling(this.bits, RUN, TOKEN_START, TOKEN_STOP);
    writeDoubling(this.bits, end - start - 1, RUN_START, RUN_STOP);
    for (let pos = start; pos < end; pos++) this.bits.write(input[pos], 8);
  }

  writeCopy(pos: number, length: number, distance: number, cutsRun: boolean): void {
    writeDoubling(this.bits, length - lengthBase(cutsRun), TOKEN_START, TOKEN_STOP);
    this.distances.fit(Math.min(pos, this.window));
    this.distances.write(this.bits, distance - 1);
  }
}

interface Progress {
  /** In bits of the source. */
  position: number;
  out: number;
  /** The last token was a run that is not full. */
  cutsRun: boolean;
}

function readTokens(source: Block, target: Block, window: number, distances: DistanceCode, progress: Progress): void {
  const [input, output] = [source.view, target.view];
  const [inputEnd, end] = [source.length | 0, target.length | 0];
  let position = progress.position | 0;
  let out = progress.out | 0;
  let { cutsRun } = progress;
  window |= 0;
  for (const stop = Math.min(end, out + BYTES_PER_CALL); out < stop;) {
    const token = readDoubling(bitsAt(input, position), TOKEN_START, TOKEN_STOP);
    position = (position + widthOf(token)) | 0;
    if (valueOf(token) === RUN && !cutsRun) {
      const run = readDoubling(bitsAt(input, position), RUN_START, RUN_STOP);
      const length = valueOf(run) + 1;
      const start = (position + widthOf(run)) | 0;
      position = (start + (length << 3)) | 0;
      if (bytesFor(position) > inputEnd || out + length > end)
        throw badBlock(source, bytesFor(position), 'a run is too long for the block');
      // A word that is shifted into place has three whole bytes.
      for (let done = 0; done < length; done += 3) output.setInt32(out + done, bitsAt(input, start + (done << 3)));
      cutsRun = length < LIMITS.a2.maxRun;
      out = (out + length) | 0;
      continue;
    }
    const reach = Math.min(out, window);
    distances.fit(reach);
    const place = distances.read(bitsAt(input, position));
    const length = valueOf(token) + lengthBase(cutsRun);
    position = (position + widthOf(place)) | 0;
    if (bytesFor(position) > inputEnd || out + length > end)
      throw badBlock(source, bytesFor(position), 'a copy is too long for the block');
    if (valueOf(place) >= reach) throw badBlock(source, bytesFor(position), 'invalid distance');
    copyMatch(output, out, valueOf(place) + 1, length);
    cutsRun = false;
    out = (out + length) | 0;
  }
  progress.position = position;
  progress.out = out;
  progress.cutsRun = cutsRun;
}

const idleCode = (): DistanceCode => new DistanceCode();

export function decodeA2(source: Block, target: Block, window: number): number {
  keepAlive(idleCode);
  const distances = new DistanceCode();
  const progress = { position: 0, out: 0, cutsRun: false };
  while (progress.out < target.length) readTokens(source, target, window, distances, progress);
  return bytesFor(progress.position);
}
