/**
 * Takes frames apart and puts them together without knowing their method. A block in a frame of its own can be given to
 * any thread or machine that has the codec's `compress` or `decompress`.
 */
import {
  Input,
  NO_BYTES,
  concatBytes,
  defineDecompressor,
  outputTooShort,
  overlay,
  type Bytes,
  type Coder,
  type DecompressOptions,
  type Output,
  type Steps,
} from '@lz/core/internal';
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

export interface SplitHandlers {
  /** Gets each header as a frame with no blocks, and may throw. An offset in that, with `shift`, is one in the input. */
  onHeader?(frame: Bytes, shift: number): void;
  onBlock(block: SplitBlock): void;
}

/** @param header Its bytes. */
function frameOfBlock(header: Uint8Array, block: FrameBlock): SplitBlock {
  const totals = new FrameTotals(header);
  totals.add(block.length, block.crc);
  const end = totals.endMark();
  const frame = concatBytes([header, ...recordOf(block), end]);
  const payloadAt = frame.length - end.length - block.payload.length;
  return { frame, shift: block.offset - payloadAt, length: block.length };
}

function* split(input: Input, output: Output, handlers: SplitHandlers, outputLength: number | undefined): Steps {
  // The driver would hold `outputLength` against the output, which stays empty. So its checks are made here.
  if ((outputLength ?? 0) > output.limit) throw output.overLimit();
  output.exactLength = outputLength;
  output.limit = outputLength ?? output.limit;
  let total = 0;
  yield* readFrames(input, (_, bytes) => {
    const header = bytes.slice();
    handlers.onHeader?.(concatBytes([header, new FrameTotals(header).endMark()]), input.offset - header.length);
    return (block) => {
      total += block.length;
      if (total > output.limit) throw output.overLimit();
      handlers.onBlock(frameOfBlock(header, block));
    };
  });
  if (total < (outputLength ?? 0)) throw outputTooShort(outputLength!, input.offset);
}

/** A coder with no output, which checks the structure of frames and the limits as their decoder would. */
export function splitFrames(handlers: SplitHandlers, options?: DecompressOptions): Coder {
  return defineDecompressor({
    format: FRAME_FORMAT,
    open: () => (input, output) => split(input, output, handlers, options?.outputLength),
  })(overlay(options, { outputLength: undefined }));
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
