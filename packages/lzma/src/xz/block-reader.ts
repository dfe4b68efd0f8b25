/** What follows a block's header (§3.2–3.4): the chunks, padding and the check. */
import { NO_BYTES, type Steps } from '@lz/core/internal';
import { decodeChunks } from '../decode/chunks.js';
import type { LzmaDecoder } from '../decode/decoder.js';
import { DECODE } from '../filters/converter.js';
import { FilterStage } from '../filters/stage.js';
import type { BlockHeader } from './block-header.js';
import { CHECKS, isSame, type CheckName } from './checks.js';
import { paddingAfter } from './format.js';

/** The sizes that a block turned out to have. */
export interface BlockBody {
  packedSize: number;
  size: number;
}

export function* decodeBlock(decoder: LzmaDecoder, header: BlockHeader, check: CheckName): Steps<BlockBody> {
  const { input, output } = decoder;
  const stages = header.filters.map((filter) => new FilterStage(filter, DECODE)).reverse();
  const digest = CHECKS[check].start();
  const write = (bytes: Uint8Array, isLast = false): void => {
    for (const stage of stages) bytes = stage.convert(bytes, isLast);
    digest.update(bytes);
    output.append(bytes);
  };
  decoder.sink = write;

  const start = input.offset;
  const size = yield* decodeChunks(decoder, header.dictionarySize, header.size);
  write(NO_BYTES, true);
  const packedSize = input.offset - start;
  if (size !== (header.size ?? size) || packedSize !== (header.packedSize ?? packedSize))
    throw decoder.corrupt('a block does not match the sizes in its header');

  const paddingLength = paddingAfter(packedSize);
  const { length } = CHECKS[check];
  yield* input.need(paddingLength + length);
  if (input.take(paddingLength).some((byte) => byte !== 0)) throw decoder.corrupt('invalid block padding');
  if (!isSame(digest.digest(), input.bytes.subarray(input.pos)))
    throw input.error('LZ_CHECKSUM', `the data does not match its ${check.toUpperCase()}`);
  input.pos += length;
  return { packedSize, size };
}
