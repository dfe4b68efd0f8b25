/**
 * Takes frames apart and puts them together without knowing their method. A block in a frame of its own can be given to
 * any thread or machine that has the codec's `compress` or `decompress`.
 */
import { NO_BYTES, concatBytes, type Bytes } from '../bytes.js';
import { defineDecompressor } from '../coder.js';
import { Input } from '../machine/input.js';
import type { Coder, DecompressOptions } from '../types.js';
import { FrameTotals, blockHead, headerBytes } from './layout.js';
import { FRAME_FORMAT, readFrames, type FrameBlock } from './parse.js';

function recordOf({ payload, length, crc }: FrameBlock): Uint8Array[] {
  return [blockHead(length, payload.length < length ? payload.length : 0, crc), payload];
}

export interface SplitBlock {
  /** A frame with this one block. */
  frame: Bytes;
  /** Add it to an offset in `frame` for the offset in the input. */
  shift: number;
  length: number;
}

/** A coder with no output, which checks the structure of frames and hands on each block. */
export function createFrameSplitter(
  onBlock: (block: SplitBlock) => void,
  options?: Omit<DecompressOptions, 'outputLength'>,
): Coder {
  let total = 0;
  return defineDecompressor({
    format: FRAME_FORMAT,
    open: () => (input, output) =>
      readFrames(input, (header) => {
        const start = headerBytes(header);
        return (block) => {
          if ((total += block.length) > output.limit) throw output.overLimit();
          const totals = new FrameTotals(start);
          totals.add(block.length, block.crc);
          const end = totals.endMark();
          const frame = concatBytes([start, ...recordOf(block), end]);
          onBlock({
            frame,
            shift: block.offset - (frame.length - end.length - block.payload.length),
            length: block.length,
          });
        };
      }),
  })(options);
}

/** Makes one frame from frames with the same header. */
export class FrameJoiner {
  private totals = new FrameTotals(NO_BYTES);
  private started = false;

  add(frame: Uint8Array): Bytes {
    const pieces: Uint8Array[] = [];
    const steps = readFrames(new Input(frame), (header) => {
      if (!this.started) this.totals = new FrameTotals((pieces[0] = headerBytes(header)));
      this.started = true;
      return (block) => {
        pieces.push(...recordOf(block));
        this.totals.add(block.length, block.crc);
      };
    });
    while (!steps.next().done);
    return concatBytes(pieces);
  }

  finish(): Bytes {
    return this.totals.endMark();
  }
}
