/** Decodes compressed blocks (§3.1.1.3): a section of literals, and one of sequences. */
import { LsbReader } from '@lz/bitio';
import type { Input, Output } from '@lz/core/internal';
import { markerOf } from '../backward.js';
import { CODES, KIND_COUNT } from '../codes.js';
import type { Dictionary } from '../dictionary.js';
import { ENGINE } from '../engine.js';
import {
  COMPRESSED,
  FSE_MODE,
  MAX_BLOCK,
  PREDEFINED_MODE,
  RAW,
  REPEAT_MODE,
  RLE_MODE,
  THREE_BYTE_COUNT,
  TWO_BYTE_COUNT,
} from '../format.js';
import { onlySymbol, readDistribution, type Distribution } from '../fse/distribution.js';
import { descriptionLength, readHuffmanCode } from '../weights.js';
import type { Executor } from './execute.js';
import { decodeHuffman } from './huffman.js';
import { BATCH_LENGTH, BLOCK_START } from './layout.js';
import { PLAIN_LOOPS, type DecoderLoops } from './loops.js';
import { MEMORY } from './memory.js';
import type { SequenceDecoder } from './sequences.js';

/** By a literals section's size format. */
const CODED_COUNT_BITS = [10, 10, 14, 18];
const UNCODED_COUNT_BITS = [5, 12, 0, 20];

const NO_TABLE: number = -1;

export class BlockDecoder {
  /** A stream keeps its first choice. */
  private readonly loops: DecoderLoops = ENGINE.accelerator?.()?.decoderLoops ?? PLAIN_LOOPS;
  protected readonly executor: Executor;
  protected readonly sequences: SequenceDecoder = new this.loops.SequenceDecoder();
  /** The part of the block in scratch that is not read yet. */
  protected pos = 0;
  protected end = 0;
  private hasHuffmanTable = false;
  /** Of each FSE table in scratch. */
  private readonly accuracies = [NO_TABLE, NO_TABLE, NO_TABLE];
  protected readonly input: Input;
  protected readonly output: Output;

  constructor(input: Input, output: Output) {
    this.input = input;
    this.output = output;
    this.executor = new this.loops.Executor(output);
  }

  startFrame({ head, content }: Dictionary, windowSize: number): void {
    const { literals, distributions, repeats } = head;
    const { sequences, loops } = this;
    this.executor.startFrame(windowSize, content);
    sequences.rep0 = repeats[0];
    sequences.rep1 = repeats[1];
    sequences.rep2 = repeats[2];
    this.hasHuffmanTable = literals !== undefined;
    for (let kind = 0; kind < KIND_COUNT; kind++)
      this.accuracies[kind] = literals ? distributions[kind]!.accuracy : NO_TABLE;
    const tables = (this.output.carried = loops.tables());
    if (!literals) return;
    if (loops.built.has(head)) return tables.set(loops.built.get(head)!);
    loops.buildHuffmanTable(literals);
    distributions.forEach((distribution, kind) => loops.buildTable(kind, distribution!));
    loops.built.set(head, tables.slice());
  }

  /** Decodes the next `length` bytes of the input, which are in view, to at most `most`. It consumes them unless they are wrong. */
  decode(length: number, most: number): void {
    const { input, executor } = this;
    MEMORY.block.set(input.bytes.subarray(input.pos, input.pos + length), BLOCK_START);
    this.pos = BLOCK_START;
    this.end = BLOCK_START + length;
    executor.startBlock(most, this.readLiterals());
    const count = this.readSequenceCount();
    if (count > 0) {
      this.readTables();
      this.runSequences(count);
    } else if (this.pos < this.end) {
      this.fail('invalid sequences');
    }
    this.check(executor.copyLiterals(executor.literalCount - executor.literalsUsed, 0));
    input.pos += length;
  }

  protected runSequences(count: number): void {
    while (count > 0) {
      const batch = Math.min(count, BATCH_LENGTH);
      count -= batch;
      const bitsLeft = this.sequences.decode(batch);
      if (bitsLeft < 0 || (count === 0 && bitsLeft > 0)) this.fail('invalid sequences');
      this.check(this.executor.execute(batch));
    }
  }

  private fail(message: string): never {
    throw this.input.error('LZ_CORRUPT', message);
  }

  private check(fault: string | undefined): void {
    if (fault) this.fail(fault);
  }

  /** Consumes `count` bytes of the block, and returns where they start. */
  private take(count: number): number {
    if (this.pos + count > this.end) this.fail('invalid block size');
    return (this.pos += count) - count;
  }

  private readByte(): number {
    return MEMORY.block[this.take(1)];
  }

  /** Puts the literals in scratch (§3.1.1.3.1), and returns their number. */
  private readLiterals(): number {
    const { block, literals } = MEMORY;
    const header = new LsbReader(block, this.pos, this.end);
    const type = header.read(2);
    const isCoded = type >= COMPRESSED;
    // Uncoded literals with a short count lend it the size format's second bit.
    const format = isCoded || header.peek(1) ? header.read(2) : header.read(1);
    const countBits = (isCoded ? CODED_COUNT_BITS : UNCODED_COUNT_BITS)[format];
    const count = header.read(countBits);
    const length = isCoded ? header.read(countBits) : type === RAW ? count : 1;
    this.take(header.position / 8 - this.pos);
    let start = this.take(length);
    if (count > MAX_BLOCK) this.fail('invalid literals');
    if (!isCoded) {
      if (type === RAW) literals.set(block.subarray(start, this.pos));
      else literals.fill(block[start], 0, count);
      return count;
    }
    if (type === COMPRESSED) {
      if (!this.loops.readHuffmanTable?.(start, this.pos))
        this.loops.buildHuffmanTable(readHuffmanCode(block, start, this.pos) ?? this.fail('invalid Huffman code'));
      this.hasHuffmanTable = true;
      start += descriptionLength(block[start]);
    }
    if (!this.hasHuffmanTable || !decodeHuffman(this.loops, start, this.pos, count, format > 0))
      this.fail('invalid literals');
    return count;
  }

  private readSequenceCount(): number {
    const first = this.readByte();
    if (first < TWO_BYTE_COUNT) return first;
    return first < 0xff
      ? ((first - TWO_BYTE_COUNT) << 8) + this.readByte()
      : THREE_BYTE_COUNT + this.readByte() + (this.readByte() << 8);
  }

  /** Undefined if it is not valid, or is to repeat one, since then there was none. */
  private readTable(kind: number, mode: number): Distribution | undefined {
    const { predefined, maxAccuracy, codeCount } = CODES.kinds[kind];
    if (mode === PREDEFINED_MODE) return predefined;
    if (mode === FSE_MODE) {
      const reader = new LsbReader(MEMORY.block, this.pos, this.end);
      const distribution = readDistribution(reader, maxAccuracy, codeCount);
      this.pos = reader.position / 8;
      return distribution;
    }
    const code = this.readByte();
    return mode === RLE_MODE && code < codeCount ? onlySymbol(code) : undefined;
  }

  /** Reads from the byte of modes to the first states. */
  private readTables(): void {
    const modes = this.readByte();
    for (let kind = 0; kind < KIND_COUNT; kind++) {
      const mode = (modes >> (6 - 2 * kind)) & 3;
      if (mode === REPEAT_MODE && this.accuracies[kind] !== NO_TABLE) continue;
      const distribution = this.readTable(kind, mode) ?? this.fail('invalid FSE table');
      this.loops.buildTable(kind, distribution);
      this.accuracies[kind] = distribution.accuracy;
    }
    const marker = markerOf(MEMORY.block, this.pos, this.end);
    // The modes' low two bits are reserved.
    if (modes & 3 || marker < 0) this.fail('invalid sequences');
    this.sequences.start(8 * this.pos, marker, this.accuracies);
  }
}
