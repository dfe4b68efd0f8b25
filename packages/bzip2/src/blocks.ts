/** Random access: list a file's blocks once, then decode any one of them alone. */
import { Lifetime, takeChunks } from '@lz/async/internal';
import {
  LzError,
  defineDecompressor,
  maxOutputLengthOf,
  outputTooLong,
  partsOf,
  signalOf,
  toBytes,
  type Abortable,
  type ByteSource,
  type Bytes,
  type Coder,
  type DecompressOptions,
} from '@lz/core/internal';
import { decodeBlock, outputOf } from './decode/block.js';
import { MARK_SPAN, markAt } from './decode/marks.js';
import { decoderWith } from './decode/stream.js';
import { MAX_ENCODED_LENGTH } from './decode/symbols.js';

/** Where a block is, in the file and in the output. */
export interface BlockInfo {
  /** Where the block starts in the file. Its bytes are those from `floor(bitOffset / 8)` to `ceil((bitOffset + bitLength) / 8)`. */
  bitOffset: number;
  bitLength: number;
  /** Where its data starts in the output of the whole file. */
  outputOffset: number;
  outputLength: number;
}

type ListOptions = Pick<DecompressOptions, 'trailing' | 'maxOutputLength'>;

function createLister(blocks: BlockInfo[], options: ListOptions | undefined): Coder {
  const maxOutputLength = maxOutputLengthOf(options);
  let outputOffset = 0;
  const decoder = decoderWith({
    onBlock({ bitLength, outputLength }, bitOffset, output): void {
      if (outputOffset + outputLength > output.limit) throw output.overLimit();
      blocks.push({ bitOffset, bitLength, outputOffset, outputLength });
      outputOffset += outputLength;
    },
  });
  return defineDecompressor(decoder)({ trailing: options?.trailing, maxOutputLength });
}

/** The blocks of all streams in a file. Nothing in the file gives their sizes, so each is decoded and checked. */
export function listBlocks(file: ByteSource, options?: ListOptions): BlockInfo[] {
  const blocks: BlockInfo[] = [];
  const lister = createLister(blocks, options);
  lister.write(file);
  lister.end();
  lister.read();
  return blocks;
}

/** Listing makes no output to pause at, so the input goes in parts that seldom end more than one block. */
const SCAN_LENGTH = 1 << 14;

/** As `listBlocks`, for a file of any size that comes in chunks. */
export function scanBlocks(
  chunks: AsyncIterable<ByteSource> | Iterable<ByteSource>,
  options?: ListOptions & Abortable,
): AsyncGenerator<BlockInfo> {
  const blocks: BlockInfo[] = [];
  const lister = createLister(blocks, options);
  const lifetime = new Lifetime(signalOf(options));
  return lifetime.span(scan(takeChunks(chunks, lifetime, false), lifetime, lister, blocks));
}

async function* scan(
  chunks: AsyncIterable<Uint8Array>,
  lifetime: Lifetime,
  lister: Coder,
  blocks: BlockInfo[],
): AsyncGenerator<BlockInfo> {
  function* found(): Generator<BlockInfo> {
    try {
      lister.read();
    } finally {
      yield* blocks.splice(0);
    }
  }
  for await (const chunk of chunks) {
    for (const part of partsOf(chunk, SCAN_LENGTH)) {
      await lifetime.pace();
      lister.write(part);
      yield* found();
    }
  }
  lister.end();
  yield* found();
}

/**
 * Decodes the block that starts `bitOffset` bits into `bytes`, which may be the file or just the block's own bytes.
 * The result is at most 46,620,000 bytes long.
 */
export function decompressBlock(
  bytes: ByteSource,
  bitOffset: number,
  options?: Pick<DecompressOptions, 'maxOutputLength'>,
): Bytes {
  const maxOutputLength = maxOutputLengthOf(options);
  if (!Number.isSafeInteger(bitOffset) || bitOffset < 0) throw new RangeError('bitOffset must be an integer from 0 on');
  const start = Math.floor(bitOffset / 8);
  const offset = bitOffset % 8;
  const encoded = toBytes(bytes).subarray(start, start + MAX_ENCODED_LENGTH);
  if (encoded.length >= MARK_SPAN && markAt(encoded, offset) !== 'block') {
    throw new LzError('LZ_CORRUPT', `no block starts at bit ${bitOffset}`, start);
  }
  const block = decodeBlock(encoded, offset);
  if ('code' in block) throw new LzError(block.code, block.message, start + block.offset);
  if (block.outputLength > maxOutputLength) throw outputTooLong(maxOutputLength);
  const output = new Uint8Array(block.outputLength);
  let filled = 0;
  for (const piece of outputOf(block)) {
    output.set(piece, filled);
    filled += piece.length;
  }
  return output;
}
