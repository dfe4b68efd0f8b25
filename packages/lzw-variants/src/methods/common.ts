/** What the variants share: their options, the encoders' dictionary, and the decoders' phrases. */
import { bytesFor, peekMsb, type MsbWriter } from '@lz/bitio';
import { fitFor, keepAlive, scratch, withTables, type OptionSpec } from '@lz/core/internal';
import { badBlock, type Block } from '@lz/frame/internal';
import { copyMatch } from '@lz/matchfinder/internal';
import { MAX_SHARED_CODES, type PhraseIndex } from '@lz/matchfinder/internal/phrases';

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

/** More codes than `length` bytes can make, or else all that `bits` allow. No variant adds more than one for a byte. */
export const capacityFor = (bits: number, length: number): number => Math.min(1 << bits, FIRST_CODE + length + 1);

/** Finds phrases in an index that has every phrase's prefixes. */
export class PhraseFinder {
  /** Where the last phrase that it found ends. */
  end = 0;
  private readonly input: Uint8Array;
  private readonly index: PhraseIndex;

  constructor(input: Uint8Array, index: PhraseIndex) {
    this.input = input;
    this.index = index;
  }

  /** The code of the longest phrase at `pos`. */
  longest(pos: number): number {
    const { input, index } = this;
    let code = input[pos++];
    for (let longer; pos < input.length && (longer = index.find(code, input[pos])) >= 0; pos++) code = longer;
    this.end = pos;
    return code;
  }
}

export function finish(writer: MsbWriter): Uint8Array {
  writer.align();
  return writer.take();
}

/** For each code, where its phrase stands in the output, and its length. */
const MEMORY = /* @__PURE__ */ scratch((codes) => ({ phrases: new Int32Array(2 * codes) }), MAX_SHARED_CODES);

/**
 * Writes phrases by copying them from earlier output, so a phrase costs two numbers however long it is. One may be defined
 * before its last byte is there: an overlapping copy brings that byte.
 */
class PhraseCopier {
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
    const { phrases } = MEMORY;
    const code = peekMsb(source.view, this.position, width);
    const length = code < FIRST_CODE ? 1 : phrases[2 * code + 1];
    this.position += width;
    if (code >= entries || out + length > target.length || this.position >> 3 > source.length) {
      throw badBlock(source, this.bytesUsed, 'a code is unknown, or too long for the block');
    }
    if (code < FIRST_CODE) target.view.setUint8(out, code);
    else copyMatch(target.view, out, out - phrases[2 * code], length);
    this.start = out;
    this.end = out + length;
    return code;
  }

  define(code: number, start: number, end: number): void {
    MEMORY.phrases[2 * code] = start;
    MEMORY.phrases[2 * code + 1] = end - start;
  }

  renumber(from: number, to: number): void {
    MEMORY.phrases[2 * to] = MEMORY.phrases[2 * from];
    MEMORY.phrases[2 * to + 1] = MEMORY.phrases[2 * from + 1];
  }
}

function idleCopier(): PhraseCopier {
  const bytes = new Uint8Array(0);
  const empty = { bytes, view: new DataView(bytes.buffer), length: 0 };
  return new PhraseCopier(empty, empty);
}

/** Has `copyAll` fill a block, and returns how many bytes of the source that took. */
export function copyPhrases(
  source: Block,
  target: Block,
  settings: { bits: number },
  copyAll: (copier: PhraseCopier) => void,
): number {
  keepAlive(idleCopier);
  const copier = new PhraseCopier(source, target);
  withTables(MEMORY, fitFor(MEMORY, capacityFor(settings.bits, target.length), settings), () => copyAll(copier));
  return copier.bytesUsed;
}
