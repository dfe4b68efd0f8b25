/** Cuts an xz file into the blocks that threads can decode, and what lies between them. */
import { defineDecompressor, isLzError, passBytes, type Coder, type Steps } from '@lz/core/internal';
import { Backlog } from '@lz/workers/internal';
import type { LzmaDecoder } from '../decode/decoder.js';
import type { BlockHeader } from '../xz/block-header.js';
import type { BlockBody } from '../xz/block-reader.js';
import { CHECKS, type CheckName } from '../xz/checks.js';
import { paddingAfter } from '../xz/format.js';
import { decoderWith } from '../xz/reader.js';
import { maxEncodedLength, type SizedBlock, type FilePart } from './tasks.js';

/** A shorter block is not worth a message. */
const MIN_BLOCK_SIZE = 1 << 14;
/** A thread holds a whole block. This is enough for those of `xz -9 -T0`. */
const MAX_BLOCK_SIZE = 1 << 28;
/** No LZMA2 expands more: a match has at most 273 bytes, and takes at least 0.3 bits. */
const MAX_EXPANSION = 1 << 13;

const bodyLengthOf = (packedSize: number, check: CheckName): number =>
  packedSize + paddingAfter(packedSize) + CHECKS[check].length;

export class StretchCutter {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private readonly backlog = new Backlog();
  /** The blocks whose headers have been read, and that are in no stretch yet. */
  private readonly blocks: SizedBlock[] = [];
  /** The ordinary reader, but it steps over each block. */
  private readonly skimmer: Coder;
  private readonly maxWindowSize: number;
  /** How much more the blocks may claim before the output's limit is passed. */
  private allowance: number;

  constructor(chunks: AsyncIterable<Uint8Array>, maxWindowSize: number, maxOutputLength: number) {
    this.chunks = chunks[Symbol.asyncIterator]();
    this.maxWindowSize = maxWindowSize;
    this.allowance = maxOutputLength;
    this.skimmer = defineDecompressor(decoderWith((...args) => this.skim(...args)))();
  }

  /** Until the input ends, or has a block with no sizes or anything wrong. */
  async *stretches(): AsyncGenerator<FilePart> {
    const { backlog, blocks } = this;
    for (let goesOn = true; goesOn;) {
      let next;
      try {
        next = await this.chunks.next();
      } catch (error) {
        // The ordinary decoder gives what it can of a block that the source's failure has cut.
        yield { bytes: backlog.lend(backlog.length, 0), block: undefined };
        throw error;
      }
      if (next.done) return;
      backlog.add(next.value);
      goesOn = this.skimChunk(next.value);
      for (;;) {
        const block = blocks.at(0);
        const before = block ? block.offset - block.headerLength - backlog.offset : backlog.length;
        if (before > 0) yield { bytes: backlog.lend(before, 0), block: undefined };
        if (!block) break;
        const length = block.offset + block.length - backlog.offset;
        if (backlog.length < length) break;
        blocks.shift();
        yield { bytes: backlog.lend(length, block.header.size), block };
      }
    }
  }

  /** What comes after the stretches. */
  async *rest(): AsyncGenerator<Uint8Array> {
    yield this.backlog.bytes;
    for (let next; !(next = await this.chunks.next()).done;) yield next.value;
  }

  private skimChunk(chunk: Uint8Array): boolean {
    this.skimmer.write(chunk);
    try {
      this.skimmer.read();
      return true;
    } catch (error) {
      if (isLzError(error)) return false;
      throw error;
    }
  }

  private *skim({ input }: LzmaDecoder, header: BlockHeader, check: CheckName, headerLength: number): Steps<BlockBody> {
    const { packedSize, size } = header;
    if (packedSize === undefined || size === undefined) throw input.error('LZ_UNSUPPORTED', 'a block has no sizes');
    const length = bodyLengthOf(packedSize, check);
    this.allowance -= size;
    const isLikely = size <= packedSize * MAX_EXPANSION && packedSize <= maxEncodedLength(size);
    if (size >= MIN_BLOCK_SIZE && size <= MAX_BLOCK_SIZE && isLikely && this.allowance >= 0)
      this.blocks.push({
        offset: input.offset,
        length,
        headerLength,
        header: { ...header, packedSize, size },
        check,
        maxWindowSize: this.maxWindowSize,
      });
    yield* passBytes(input, length);
    return { packedSize, size };
  }
}
