/** What the variants share: their options, the encoders' dictionary, and the decoders' phrases. */
import { bytesFor, peekMsb, type MsbWriter } from '@lz/bitio';
import type { OptionSpec } from '@lz/core/internal';
import { badBlock, type Block } from '@lz/core/internal/frame';
import { PhraseIndex, copyMatch } from '@lz/matchfinder';

export const FIRST_CODE = 256;
const MAX_BITS = 20;

export const BITS = {
  type: 'integer',
  min: 9,
  max: MAX_BITS,
  default: 15,
  description: 'log2 of the size of the dictionary',
} as const satisfies OptionSpec;

export const WHEN_FULL = {
  type: 'choice',
  values: ['freeze', 'reset'],
  default: 'freeze',
  description: 'keep the dictionary, or empty it',
} as const satisfies OptionSpec;

export const INDEX = /* @__PURE__ */ new PhraseIndex();

const MATCH_END = /* @__PURE__ */ new Int32Array(1);

/** Where the phrase that `longestPhrase` last found ends. */
export const phraseEnd = (): number => MATCH_END[0];

/** The code of the longest phrase at `pos`, in an `INDEX` that has every phrase's prefixes. */
export function longestPhrase(input: Uint8Array, pos: number): number {
  let code = input[pos++];
  for (let longer; pos < input.length && (longer = INDEX.find(code, input[pos])) >= 0; pos++) code = longer;
  MATCH_END[0] = pos;
  return code;
}

export function finish(writer: MsbWriter): Uint8Array {
  writer.align();
  return writer.take();
}

/** For each code, where its phrase stands in the output, and its length. */
const PHRASES = /* @__PURE__ */ new Int32Array(2 << MAX_BITS);

/**
 * Writes phrases by copying them from earlier output, so a phrase costs two numbers however long it is. One may be defined
 * before its last byte is there: an overlapping copy brings that byte.
 */
export class PhraseCopier {
  /** Where the last phrase starts and ends in the output. */
  start = 0;
  end = 0;
  private position = 0;
  private readonly source: Block;
  private readonly target: Block;

  constructor(source: Block, target: Block) {
    this.source = source;
    this.target = target;
  }

  get done(): boolean {
    return this.end === this.target.length;
  }

  get bytesUsed(): number {
    return bytesFor(this.position);
  }

  /** Reads a code, which must be below `entries`, writes its phrase, and returns the code. */
  next(width: number, entries: number): number {
    const { source, target, end: out } = this;
    const code = peekMsb(source.view, this.position, width);
    const length = code < FIRST_CODE ? 1 : PHRASES[2 * code + 1];
    this.position += width;
    if (code >= entries || out + length > target.length || this.position >> 3 > source.length) {
      throw badBlock(source, this.bytesUsed, 'a code is unknown, or too long for the block');
    }
    if (code < FIRST_CODE) target.view.setUint8(out, code);
    else copyMatch(target.view, out, out - PHRASES[2 * code], length);
    this.start = out;
    this.end = out + length;
    return code;
  }

  define(code: number, start: number, end: number): void {
    PHRASES[2 * code] = start;
    PHRASES[2 * code + 1] = end - start;
  }

  renumber(from: number, to: number): void {
    PHRASES[2 * to] = PHRASES[2 * from];
    PHRASES[2 * to + 1] = PHRASES[2 * from + 1];
  }
}
