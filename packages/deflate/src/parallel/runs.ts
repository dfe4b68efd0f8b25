/** Cuts BGZF into runs of whole blocks, and decodes those. */
import { NO_BYTES, isLzError, runInto, scratch } from '@lz/core/internal';
import { answerIn, lendFor } from '@lz/workers/internal';
import { CUT_SHORT, MAX_BLOCK_LENGTH, NO_BLOCK, blockLengthAt, dataLengthBefore } from '../containers/bgzf-format.js';
import { blocksDecoder } from '../containers/gzip-reader.js';

export interface Run {
  bytes: Uint8Array;
  /** What the blocks claim to hold. */
  dataLength: number;
}

/** A run ends once its data, or its blocks, are this long. */
const RUN_LENGTH = 1 << 19;
const MAX_RUN_LENGTH = RUN_LENGTH + MAX_BLOCK_LENGTH;

export class RunCutter {
  private readonly chunks: AsyncIterator<Uint8Array>;
  /** Has what was taken from the chunks and is in no run, up to `end`. */
  private buffer = NO_BYTES;
  private end = 0;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** Until the input ends or is no BGZF. No whole block waits for a further chunk. */
  async *runs(): AsyncGenerator<Run> {
    for (let next; !(next = await this.chunks.next()).done;) {
      this.append(next.value);
      let start = 0;
      let length = CUT_SHORT;
      for (let pos = 0, dataLength = 0; ; start = pos, dataLength = 0) {
        while (
          Math.max(pos - start, dataLength) < RUN_LENGTH &&
          (length = blockLengthAt(this.buffer, pos, this.end)) > 0
        ) {
          pos += length;
          dataLength += dataLengthBefore(this.buffer, pos);
        }
        if (pos === start) break;
        yield { bytes: lendFor(this.buffer.subarray(start, pos), MAX_RUN_LENGTH), dataLength };
      }
      if (start > 0) this.buffer.copyWithin(0, start, this.end);
      this.end -= start;
      if (length === NO_BLOCK) return;
    }
  }

  /** What comes after the runs. */
  async *rest(): AsyncGenerator<Uint8Array> {
    yield this.buffer.subarray(0, this.end);
    this.buffer = NO_BYTES;
    for (let next; !(next = await this.chunks.next()).done;) yield next.value;
  }

  private append(chunk: Uint8Array): void {
    const { buffer, end } = this;
    if (end + chunk.length > buffer.length) {
      this.buffer = new Uint8Array(2 * end + chunk.length);
      this.buffer.set(buffer.subarray(0, end));
    }
    this.buffer.set(chunk, end);
    this.end += chunk.length;
  }
}

/** Shared memory is slow to copy from at odd offsets, so a run is decoded from here. */
const MEMORY = /* @__PURE__ */ scratch(() => ({
  packed: new Uint8Array(MAX_RUN_LENGTH),
  data: new Uint8Array(MAX_RUN_LENGTH),
}));

/** A run that is not as it claims gives nothing: the decoder that reads in order knows what is wrong, if anything is. */
export function decodeRun({ bytes, dataLength }: Run): Uint8Array | undefined {
  const { packed, data } = MEMORY;
  packed.set(bytes);
  try {
    return answerIn(
      bytes,
      runInto(blocksDecoder.open(undefined), packed.subarray(0, bytes.length), data.subarray(0, dataLength)),
    );
  } catch (error) {
    if (isLzError(error)) return undefined;
    throw error;
  }
}
