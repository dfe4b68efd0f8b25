/** Drives the fast loop: it waits for input, and gives out the window's bytes. */
import { Input, NO_BYTES, keepAlive, type LzError, type Output, type Steps } from '@lz/core/internal';
import { MAX_PACKET_BYTES, RANGE_START_LENGTH } from '../format.js';
import { Model } from '../model.js';
import { BAD_DISTANCE, GOES_ON, decodePackets } from './packets.js';
import { Peek } from './peek.js';
import { Window } from './window.js';

/** The output of one call of the fast loop. */
const ROUND_LENGTH = 1 << 15;

/** The next packet is not all in view. */
const STARVED = -2;

function idleDecoder(): object {
  const decoder = new LzmaDecoder(new Input(NO_BYTES), {} as Output, 0);
  return [decoder, decoder.peek()];
}

export class LzmaDecoder {
  range = 0;
  code = 0;
  readonly model = new Model();
  readonly window: Window;
  readonly input: Input;
  readonly output: Output;
  /** Takes decoded bytes, which it may not keep. */
  sink: (bytes: Uint8Array) => void;

  constructor(input: Input, output: Output, maxWindowSize: number) {
    this.input = input;
    this.output = output;
    this.window = new Window(maxWindowSize, input, output);
    this.sink = (bytes) => output.append(bytes);
  }

  corrupt(message: string): LzError {
    return this.input.error('LZ_CORRUPT', message);
  }

  /** @param checksFirst The first byte is always written as 0, but lzip before 1.25 does not look at it. */
  *startRange(checksFirst = true): Steps {
    const { input } = this;
    keepAlive(idleDecoder);
    yield* input.need(RANGE_START_LENGTH);
    this.range = -1;
    this.code = input.view.getInt32(input.pos + 1);
    // No encoder writes a code that is not below the range.
    if ((checksFirst && input.bytes[input.pos] !== 0) || this.code === -1)
      throw this.corrupt('invalid start of LZMA data');
    input.pos += RANGE_START_LENGTH;
  }

  peek(): Peek {
    return new Peek(this, this.model, this.window, this.input);
  }

  /**
   * Decodes until the window has given `length` bytes since its reset, or up to a marker.
   * @param maxLength More bytes than this are damage, and not given out.
   * @param inputEnd The stream offset that no packet may pass.
   * @returns The marker, or `GOES_ON`.
   */
  *decode(length: number, maxLength = length, inputEnd = Infinity): Steps<number> {
    const { input, window } = this;
    while (window.length < length) {
      const room = Math.min(window.makeRoom(), length - window.length, ROUND_LENGTH);
      const status = this.model.run(() =>
        this.decodeRound(window.pos + room, Math.min(input.end, inputEnd - input.base)),
      );
      yield* this.deliver(maxLength - window.length);
      if (status === BAD_DISTANCE) throw this.corrupt('a match reaches too far back');
      if (status > GOES_ON) return status;
      if (status !== STARVED) continue;
      if (input.base + input.end >= inputEnd) throw this.corrupt('the LZMA data is longer than its stated size');
      yield* input.need(input.available + 1);
    }
    return GOES_ON;
  }

  /** Gives out what is new in the window, which may be at most `most` bytes. */
  *deliver(most: number): Steps {
    const bytes = this.window.take(most);
    if (bytes.length > 0) {
      // A filter may hold these bytes back, so at the limit it is for the sink to find that one is too many.
      if (this.output.length < this.output.limit) yield* this.output.makeRoom(bytes.length);
      this.sink(bytes);
    }
    if (this.window.hasExcess()) throw this.corrupt('the data is longer than its stated size');
  }

  private decodeRound(stop: number, inputEnd: number): number {
    const { input, model, window } = this;
    let status = decodePackets(this, model, window, input, stop, inputEnd - MAX_PACKET_BYTES);
    while (status === GOES_ON && window.pos < stop) {
      if (this.peek().end > inputEnd) return STARVED;
      status = decodePackets(this, model, window, input, window.pos + 1, inputEnd);
    }
    return status;
  }
}
