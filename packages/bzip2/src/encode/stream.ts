/** What is done in order, with threads or without: cutting the input into blocks, and joining the encoded ones. */
import { MsbWriter } from '@lz/bitio';
import { NO_BYTES, resolveOptions, type Bytes, type Machine, type OptionSpecs } from '@lz/core/internal';
import { BZIP2_MAGIC, DIGIT_ZERO, END_MARK_HIGH, END_MARK_LOW, LEVEL_STEP, addBlockCrc } from '../format.js';
import { SPARE_LENGTH } from '../memory.js';
import { updateCrc } from '../stages/crc.js';
import { RunShortener } from '../stages/runs.js';
import { encodeBlock, type EncodedBlock, type PlainBlock } from './block.js';

/** The compressor's option. */
export interface Bzip2Options {
  /** The block size, in units of 100 kB: 1 to 9. Default 9. */
  level?: number;
}

export const OPTIONS = {
  level: { type: 'integer', min: 1, max: 9, default: 9, description: 'block size, in 100 kB' },
} as const satisfies OptionSpecs;

/** bzip2 leaves about this much of a block unused, so some readers may never have met a full one. */
const SPARE = 20;

export class BlockCutter {
  private readonly limit: number;
  private readonly shortener = new RunShortener();
  private block = NO_BYTES;
  private crc = 0;

  constructor(level: number) {
    this.limit = level * LEVEL_STEP - SPARE;
  }

  get full(): boolean {
    return this.shortener.length >= this.limit;
  }

  /** Takes bytes until the block is full, and returns how many. */
  take(bytes: Uint8Array): number {
    // Four bytes can become five. The block grows as needed, so that short inputs take little memory.
    const wanted = Math.min(this.limit, this.shortener.length + bytes.length + (bytes.length >> 2) + 1) + 1;
    if (wanted > this.block.length) {
      const larger = new Uint8Array(Math.min(this.limit + 1, wanted * 2));
      larger.set(this.block);
      this.block = larger;
    }
    const taken = this.shortener.take(bytes, this.block, this.limit);
    this.crc = updateCrc(this.crc, bytes.subarray(0, taken));
    return taken;
  }

  /** The block so far, valid until the next `take`; undefined if it is empty. */
  cut(): PlainBlock | undefined {
    const block = { bytes: this.block.subarray(0, this.shortener.length), crc: this.crc };
    this.shortener.startBlock();
    this.crc = 0;
    return block.bytes.length > 0 ? block : undefined;
  }
}

/** Joins blocks bit to bit. Each call returns the whole bytes that are ready. */
export class BlockJoiner {
  private readonly writer = new MsbWriter(NO_BYTES);
  private crc = 0;

  constructor(level: number) {
    this.writer.reserve(4);
    for (const byte of [...BZIP2_MAGIC, DIGIT_ZERO + level]) this.writer.write(byte, 8);
  }

  add({ bytes, bitLength, crc }: EncodedBlock): Bytes {
    const { writer } = this;
    const whole = bitLength >> 3;
    writer.writeBytes(bytes.subarray(0, whole));
    if (bitLength & 7) writer.write(bytes[whole] >> (-bitLength & 7), bitLength & 7);
    this.crc = addBlockCrc(this.crc, crc);
    return writer.take().slice();
  }

  finish(): Bytes {
    const { writer, crc } = this;
    writer.write(END_MARK_HIGH, 24);
    writer.write(END_MARK_LOW, 24);
    writer.write(crc >>> 16, 16);
    writer.write(crc & 0xffff, 16);
    return writer.finish();
  }
}

export function bzip2Encoder(options: Bzip2Options | undefined): Machine {
  const { level } = resolveOptions(OPTIONS, options);
  return function* (input, output) {
    output.spareLength = SPARE_LENGTH;
    const cutter = new BlockCutter(level);
    const joiner = new BlockJoiner(level);
    for (let more = true; more;) {
      while (!cutter.full && (more = yield* input.has(1)))
        input.pos += cutter.take(input.bytes.subarray(input.pos, input.end));
      const block = cutter.cut();
      if (block) output.append(joiner.add(encodeBlock(block)));
      yield 'output';
    }
    output.append(joiner.finish());
  };
}
