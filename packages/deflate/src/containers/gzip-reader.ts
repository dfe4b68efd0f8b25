/** Reads gzip files (RFC 1952). */
import {
  expectMagic,
  nextMember,
  updateCrc32,
  type Decoder,
  type DecompressOptions,
  type Input,
  type Steps,
} from '@lz/core';
import { inflate } from '../inflate/inflater.js';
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

/** Checks a member's header and passes over it, in bounded memory however long its fields are. */
export function* skipHeader(input: Input): Steps {
  let crc = 0;
  /** Consumes bytes, and returns where in the view they start. */
  function* consume(count: number): Steps<number> {
    yield* input.need(count);
    crc = updateCrc32(crc, input.view, input.pos, (input.pos += count));
    return input.pos - count;
  }

  const start = yield* consume(FIXED_HEADER_LENGTH);
  const flags = input.bytes[start + 3];
  if (input.bytes[start + 2] !== METHOD_DEFLATE || flags & RESERVED_FLAGS) {
    throw input.error('LZ_UNSUPPORTED', 'unknown gzip method or flags');
  }
  if (flags & FLAG_EXTRA) {
    const at = yield* consume(2);
    yield* consume(input.view.getUint16(at, true));
  }
  for (const text of [FLAG_NAME, FLAG_COMMENT]) {
    while (flags & text) {
      const at = yield* consume(1);
      if (input.bytes[at] === 0) break;
    }
  }
  if (flags & FLAG_HEADER_CRC) {
    const expected = crc & 0xffff;
    const at = yield* consume(2);
    if (input.view.getUint16(at, true) !== expected)
      throw input.error('LZ_CHECKSUM', 'the header does not match its CRC');
  }
}

export const gzipDecoder: Decoder<DecompressOptions> = {
  format: 'gzip',
  open: () =>
    function* (input, output) {
      yield* expectMagic(input, GZIP_MAGIC, 'gzip');
      // Most files are one member, which ends with its size.
      if (input.end === input.written && input.end > 4) output.sizeHint = input.view.getUint32(input.end - 4, true);
      do {
        const start = output.length;
        yield* skipHeader(input);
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
      } while (yield* nextMember(input, GZIP_MAGIC));
    },
};
