/** Reads xz files (§2): streams, each of blocks and an index, with padding between them. */
import { crc32, expectMagic, nextMember, maxWindowSizeOf, startsWith } from '@lz/core/internal';
import type { Decoder, Input, Output, Steps, WindowOptions } from '@lz/core/internal';
import { LzmaDecoder } from '../decode/decoder.js';
import { XZ_MAGIC, XZ_NAME } from '../identity.js';
import { readBlockHeader, type BlockHeader } from './block-header.js';
import { Tally, claimedLength, readIndex } from './block-index.js';
import { decodeBlock, type BlockBody } from './block-reader.js';
import { CHECKS, nameOfId, type CheckName } from './checks.js';
import {
  ALIGNMENT,
  BACKWARD_SIZE_AT,
  FOOTER_FLAGS_AT,
  FOOTER_MAGIC,
  FOOTER_MAGIC_AT,
  HEADER_FLAGS_AT,
  INDEX_INDICATOR,
  STREAM_FOOTER_LENGTH,
  STREAM_HEADER_LENGTH,
  endsInCrc,
  fromWords,
} from './format.js';

/** Reads what follows a block's header. Threads have their own ways. */
export type BlockReader = (
  decoder: LzmaDecoder,
  header: BlockHeader,
  check: CheckName,
  headerLength: number,
) => Steps<BlockBody>;

/** From the magic, which has been checked. */
function* readStreamHeader(input: Input): Steps<CheckName> {
  yield* input.need(STREAM_HEADER_LENGTH);
  const { bytes, view, pos } = input;
  if (!endsInCrc(bytes.subarray(pos + HEADER_FLAGS_AT, pos + STREAM_HEADER_LENGTH)))
    throw input.error('LZ_CORRUPT', 'the stream header does not match its CRC');
  const flags = view.getUint16(pos + HEADER_FLAGS_AT);
  const check = nameOfId(CHECKS, flags);
  if (!check)
    throw input.error('LZ_UNSUPPORTED', `the check or stream flags 0x${flags.toString(16)} are not supported`);
  input.pos += STREAM_HEADER_LENGTH;
  return check;
}

function* readStreamFooter(input: Input, check: CheckName, indexLength: number): Steps {
  yield* input.need(STREAM_FOOTER_LENGTH);
  const { bytes, view, pos } = input;
  const isRight =
    view.getUint32(pos, true) === crc32(bytes.subarray(pos + BACKWARD_SIZE_AT, pos + FOOTER_MAGIC_AT)) &&
    fromWords(view.getUint32(pos + BACKWARD_SIZE_AT, true)) === indexLength &&
    view.getUint16(pos + FOOTER_FLAGS_AT) === CHECKS[check].id &&
    startsWith(bytes, FOOTER_MAGIC, pos + FOOTER_MAGIC_AT);
  if (!isRight) throw input.error('LZ_CORRUPT', 'invalid stream footer');
  input.pos += STREAM_FOOTER_LENGTH;
}

function* readStream(decoder: LzmaDecoder, readBlock: BlockReader): Steps {
  const { input } = decoder;
  const check = yield* readStreamHeader(input);
  const blocks = new Tally();
  for (;;) {
    yield* input.need(1);
    if (input.bytes[input.pos] === INDEX_INDICATOR) break;
    const start = input.offset;
    const header = yield* readBlockHeader(input);
    const headerLength = input.offset - start;
    const { packedSize, size } = yield* readBlock(decoder, header, check, headerLength);
    blocks.add({ unpadded: headerLength + packedSize + CHECKS[check].length, size });
  }
  yield* readStreamFooter(input, check, yield* readIndex(input, blocks));
}

function* readFile(input: Input, output: Output, maxWindowSize: number, readBlock: BlockReader): Steps {
  yield* expectMagic(input, XZ_MAGIC, XZ_NAME);
  if (!output.pauses) output.sizeHint = claimedLength(input.head);
  const decoder = new LzmaDecoder(input, output, maxWindowSize);
  for (let goesOn = true; goesOn;) {
    yield* readStream(decoder, readBlock);
    goesOn = yield* nextMember(input, XZ_MAGIC, 'anywhere');
    // Streams are whole words, so padding must be too (§2.2). Where the rest is ignored, the offset is the stream's end.
    if (input.offset % ALIGNMENT !== 0)
      throw decoder.corrupt('the padding after a stream is not a multiple of four bytes');
  }
}

export function decoderWith(readBlock: BlockReader): Decoder<WindowOptions> {
  return {
    format: XZ_NAME,
    open(options) {
      const maxWindowSize = maxWindowSizeOf(options);
      return (input, output) => readFile(input, output, maxWindowSize, readBlock);
    },
  };
}

export const xzDecoder = /* @__PURE__ */ decoderWith(decodeBlock);
