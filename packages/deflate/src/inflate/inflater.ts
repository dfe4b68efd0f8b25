/**
 * The decompressor's state machine (RFC 1951 §3.2.3). As in Wuffs, a fast loop that never pauses does nearly all of the
 * work, and a careful one takes the edges of the input and the output, a token at a time.
 */
import { LsbReader } from '@lz/bitio';
import { NO_BYTES, keepAlive, type Input, type LzError, type Output, type Steps } from '@lz/core/internal';
import { WINDOW_SIZE, WINDOW_SIZE_64 } from '../format.js';
import { readBlockHeader, type BlockHeader } from './block-header.js';
import { BAD_DISTANCE_CODE, decodeFast } from './fast-loop.js';
import { TABLES, loadCodes } from './tables.js';
import { BAD_DISTANCE, readToken } from './token.js';

const TOO_FAR = 'a match reaches before the start';

/**
 * It holds no bits between steps, only a position in the input. So it never reads ahead, and an item that the input cuts
 * short is simply read again when there is more.
 */
class Inflater {
  private readonly input: Input;
  private readonly output: Output;
  private readonly wide: boolean;
  /** The offset in the output of the first byte that a match may copy. */
  private readonly start: number;
  /** How many bits of the byte at `input.pos` are used up. */
  private bitOffset = 0;
  /** A copy of the tables, which are scratch. It is made at a block's first pause. */
  private savedTables: Int32Array | undefined = undefined;
  private blockIsSaved = false;

  constructor(input: Input, output: Output, start: number, wide: boolean) {
    this.input = input;
    this.output = output;
    this.start = start;
    this.wide = wide;
  }

  *readStream(): Steps {
    for (let last = false; !last;) {
      let header: BlockHeader | undefined;
      while (!(header = this.readHeader())) yield* this.moreInput();
      last = header.last;
      if (header.kind === 'invalid') throw this.corrupt(header.fault);
      if (header.kind === 'stored') {
        yield* this.copyStored(header.length);
      } else {
        if (!loadCodes(header.codes, this.wide)) throw this.corrupt('invalid Huffman code lengths');
        this.blockIsSaved = false;
        yield* this.readTokens();
      }
    }
    // The rest of the last byte is padding.
    if (this.bitOffset > 0) this.input.pos++;
  }

  /** Undefined if the input ends inside it. */
  private readHeader(): BlockHeader | undefined {
    const reader = this.newReader();
    const header = readBlockHeader(reader, this.wide);
    return this.commit(reader) ? header : undefined;
  }

  private *copyStored(length: number): Steps {
    const { input, output } = this;
    for (let left = length; left > 0;) {
      yield* input.need(1);
      const piece = input.take(Math.min(left, input.available));
      left -= piece.length;
      output.append(piece);
      yield 'output';
    }
  }

  /** The careful loop, which gives the fast one a turn before every token. */
  private *readTokens(): Steps {
    const { output } = this;
    for (;;) {
      this.runFastLoop();
      const reader = this.newReader();
      const token = readToken(reader);
      if (!this.commit(reader)) {
        yield* this.keepingTables(this.moreInput());
        continue;
      }
      if (token.kind === 'end') return;
      if (token.kind === 'invalid') throw this.corrupt(token.fault);
      if (token.kind === 'literal') {
        if (output.pos === output.end) yield* this.keepingTables(output.makeRoom(1));
        output.bytes[output.pos++] = token.byte;
        continue;
      }
      if (token.distance > output.length - this.start) throw this.corrupt(TOO_FAR);
      for (let left = token.length; left > 0; left--) {
        if (output.pos === output.end) yield* this.keepingTables(output.makeRoom(1));
        output.bytes[output.pos] = output.bytes[output.pos - token.distance];
        output.pos++;
      }
    }
  }

  private runFastLoop(): void {
    const { input, output } = this;
    const floor = Math.max(0, output.pos - (output.length - this.start)) | 0;
    const result = decodeFast(input, this.bitOffset, output, floor);
    if (result < 0) throw this.corrupt(result === BAD_DISTANCE_CODE ? BAD_DISTANCE : TOO_FAR);
    this.bitOffset = result;
  }

  private moreInput(): Steps {
    return this.input.need(this.input.available + 1);
  }

  /** Runs steps that may pause inside a block, and has the block's tables in place afterwards. */
  private keepingTables(steps: Steps): Steps {
    return this.output.pauses ? this.savingTables(steps) : steps;
  }

  private *savingTables(steps: Steps): Steps {
    this.savedTables ??= new Int32Array(TABLES.both.length);
    if (!this.blockIsSaved) this.savedTables.set(TABLES.both);
    this.blockIsSaved = true;
    yield* steps;
    TABLES.both.set(this.savedTables);
  }

  private newReader(): LsbReader {
    const { bytes, pos, end } = this.input;
    const reader = new LsbReader(bytes, pos, end);
    reader.position += this.bitOffset;
    return reader;
  }

  /** Consumes what the reader has read. False, and nothing consumed, if the input was short. */
  private commit(reader: LsbReader): boolean {
    if (reader.overrun) return false;
    this.input.pos = reader.position >> 3;
    this.bitOffset = reader.position & 7;
    return true;
  }

  private corrupt(message: string): LzError {
    return this.input.error('LZ_CORRUPT', message);
  }
}

const idleObjects = (): object => [new LsbReader(NO_BYTES), new Inflater({} as Input, {} as Output, 0, false)];

/**
 * Decodes one DEFLATE stream, and leaves the input at the byte after it.
 * @param reach How many bytes before the stream's own a match may copy: the length of a preset dictionary.
 * @param wide The stream is Deflate64.
 */
export function inflate(input: Input, output: Output, reach = 0, wide = false): Steps {
  keepAlive(idleObjects);
  output.history = wide ? WINDOW_SIZE_64 : WINDOW_SIZE;
  return new Inflater(input, output, output.length - reach, wide).readStream();
}

/** Puts the useful end of a dictionary before the output, and returns the `reach` for `inflate`. */
export function presetDictionary(output: Output, dictionary: Uint8Array | undefined): number {
  if (dictionary) output.preset(dictionary.subarray(-WINDOW_SIZE));
  return dictionary?.length ?? 0;
}
