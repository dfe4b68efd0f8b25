/** Reads gzip files (RFC 1952). */
import {
  expectMagic,
  nextMember,
  optionError,
  type Checksum,
  type Decoder,
  type DecompressOptions,
  type Input,
  type Output,
  type Steps,
} from '@lz/core/internal';
import { updateCrc32 } from '../checksums.js';
import { inflate } from '../inflate/inflater.js';
import { findBgzfField, missingEndBlock } from './bgzf-format.js';
import {
  FIXED_HEADER_LENGTH,
  FLAG_COMMENT,
  FLAG_EXTRA,
  FLAG_HEADER_CRC,
  FLAG_NAME,
  GZIP_MAGIC,
  METHOD_DEFLATE,
  RESERVED_FLAGS,
  TRAILER_LENGTH,
} from './gzip-format.js';

/** The gzip decompressor's options. */
export interface GzipDecompressOptions extends DecompressOptions {
  /** Whether BGZF with no empty block at its end is `LZ_TRUNCATED`. Nothing else shows a cut between its blocks. Default true. */
  requireEnd?: boolean;
}

/**
 * Checks a member's header and passes over it, in bounded memory however long its fields are.
 * @param updateCrc The caller's choice, since reading only a header is not worth loading the kernel.
 * @returns The member's length, if it has the field of BGZF that states it.
 */
export function* skipHeader(input: Input, updateCrc: Checksum): Steps<number | undefined> {
  let blockLength;
  let crc = 0;
  /** Consumes bytes that are in view, and returns the last. */
  const consume = (count: number): number => {
    crc = updateCrc(crc, input.view, input.pos, (input.pos += count));
    return input.bytes[input.pos - 1];
  };

  yield* input.need(FIXED_HEADER_LENGTH);
  const flags = input.bytes[input.pos + 3];
  if (input.bytes[input.pos + 2] !== METHOD_DEFLATE || flags & RESERVED_FLAGS) {
    throw input.error('LZ_UNSUPPORTED', 'unknown gzip method or flags');
  }
  consume(FIXED_HEADER_LENGTH);
  if (flags & FLAG_EXTRA) {
    yield* input.need(2);
    const length = consume(1) + (consume(1) << 8);
    yield* input.need(length);
    const valueAt = findBgzfField(input.bytes, input.pos, input.pos + length);
    if (valueAt >= 0) blockLength = input.view.getUint16(valueAt, true) + 1;
    consume(length);
  }
  for (const text of [FLAG_NAME, FLAG_COMMENT]) {
    while (flags & text) {
      yield* input.need(1);
      if (consume(1) === 0) break;
    }
  }
  if (flags & FLAG_HEADER_CRC) {
    yield* input.need(2);
    if (input.view.getUint16(input.pos, true) !== (crc & 0xffff))
      throw input.error('LZ_CHECKSUM', 'the header does not match its CRC');
    input.pos += 2;
  }
  return blockLength;
}

function* readMembers(input: Input, output: Output, requireEnd: boolean): Steps {
  yield* expectMagic(input, GZIP_MAGIC, 'gzip');
  // Most files are one member, which ends with its size.
  if (input.end === input.written && input.end > 4) output.sizeHint = input.view.getUint32(input.end - 4, true);
  let isOpen;
  do {
    const start = output.length;
    const { offset } = input;
    const blockLength = yield* skipHeader(input, updateCrc32);
    output.startChecksum(updateCrc32, 0);
    yield* inflate(input, output);
    yield* input.need(TRAILER_LENGTH);
    if (input.view.getUint32(input.pos, true) !== output.currentChecksum()) {
      throw input.error('LZ_CHECKSUM', 'the data does not match its CRC');
    }
    if (input.view.getUint32(input.pos + 4, true) !== (output.length - start) >>> 0) {
      throw input.error('LZ_CHECKSUM', 'the data does not match its length');
    }
    input.pos += TRAILER_LENGTH;
    // An ordinary member may have the field too, copied from the header of a block.
    isOpen = blockLength === input.offset - offset && output.length > start;
  } while (yield* nextMember(input, GZIP_MAGIC));
  if (isOpen && requireEnd) throw missingEndBlock(input.offset);
}

/** Checked here and not by `resolveOptions`, which a bundle that only decompresses can then leave out. */
export function requireEndOf(options: Pick<GzipDecompressOptions, 'requireEnd'> | undefined): boolean {
  const { requireEnd = true } = options ?? {};
  if (typeof requireEnd !== 'boolean') throw optionError(TypeError, 'requireEnd', 'must be true or false');
  return requireEnd;
}

export const gzipDecoder: Decoder<GzipDecompressOptions> = {
  format: 'gzip',
  open(options) {
    const requireEnd = requireEndOf(options);
    return (input, output) => readMembers(input, output, requireEnd);
  },
};

/** For some blocks out of a BGZF file, which have no end block after them. */
export const blocksDecoder: Decoder<DecompressOptions> = {
  format: 'gzip',
  open: () => (input, output) => readMembers(input, output, false),
};
