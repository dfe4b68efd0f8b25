import { appendUpToLength, scratch, viewOf, type Input, type Output, type Steps } from '@lz/core/internal';
import { CodeReader } from '../engine/code-reader.js';
import type { Dialect } from '../engine/dialect.js';

/** More than the longest phrase of a 16-bit dictionary. */
const ROOM = 1 << 17;
const STAGE_LENGTH = 1 << 14;

interface Memory {
  bytes: Uint8Array;
  view: DataView;
}

/** With the slack that the reader needs. */
function newMemory(length: number): Memory {
  const bytes = new Uint8Array(length + 8);
  return { bytes, view: viewOf(bytes) };
}

const PHRASES = /* @__PURE__ */ scratch(() => newMemory(ROOM));
/** For a call that never pauses. */
const STAGE = /* @__PURE__ */ scratch(() => newMemory(STAGE_LENGTH));

/** Decodes one stream of codes. Its bytes are gathered first, which joins GIF's sub-blocks and gives the loop its slack. */
export class StreamDecoder {
  /** An end code has been read. */
  ended = false;
  /** `outputLength` has been reached, in a format that stops there. */
  filled: boolean;
  private readonly input: Input;
  private readonly output: Output;
  private readonly stopsAtLength: boolean;
  private readonly reader: CodeReader;
  private readonly stage: Memory;
  private gathered = 0;

  constructor(input: Input, output: Output, dialect: Dialect, stopsAtLength: boolean) {
    this.stage = output.pauses ? newMemory(STAGE_LENGTH) : STAGE.fit(0);
    this.input = input;
    this.output = output;
    this.stopsAtLength = stopsAtLength;
    this.filled = stopsAtLength && output.exactLength === 0;
    this.reader = new CodeReader(dialect, output.pauses);
  }

  get over(): boolean {
    return this.ended || this.filled;
  }

  /** Takes up to `most` bytes that are in view, and returns how many: none if it must decode first. */
  gather(most: number): number {
    const count = Math.min(most, this.input.available, STAGE_LENGTH - this.gathered);
    this.stage.bytes.set(this.input.take(count), this.gathered);
    this.gathered += count;
    return count;
  }

  /** Decodes what is gathered. @returns How many of its bytes are after the end. */
  *decode(): Steps<number> {
    const { input, output, reader, stage } = this;
    while (!this.over) {
      reader.out = 0;
      const stop = reader.read(stage.view, this.gathered * 8, PHRASES.view, ROOM);
      const phrases = PHRASES.bytes.subarray(0, reader.out);
      if (this.stopsAtLength) this.filled = appendUpToLength(output, phrases);
      else output.append(phrases);
      this.ended = stop === 'end';
      if (this.over) break;
      const used = Math.min(this.gathered, reader.position >> 3);
      if (stop === 'invalid')
        throw input.error('LZ_CORRUPT', 'a code is not in the dictionary', input.offset - this.gathered + used);
      yield 'output';
      if (stop === 'output') continue;
      stage.bytes.copyWithin(0, used, this.gathered);
      this.gathered -= used;
      reader.position -= used * 8;
      return 0;
    }
    return Math.max(0, this.gathered - ((reader.position + 7) >> 3));
  }

  /** Decodes until the stream or the input ends. */
  *decodeAll(): Steps {
    const { input } = this;
    while (!this.over && (yield* input.has(1))) {
      this.gather(STAGE_LENGTH);
      const unused = yield* this.decode();
      input.pos -= unused;
    }
  }
}
