/** Writes a block (§3). */
import { NO_BYTES, appendPieces, type Input, type Output, type Steps } from '@lz/core/internal';
import { encodeChunks } from '../encode/chunks.js';
import { LzmaEncoder } from '../encode/encoder.js';
import { sourceOf, type Source } from '../encode/source.js';
import type { Workspace } from '../encode/workspace.js';
import { ENCODE, MAX_HELD } from '../filters/converter.js';
import type { Filter } from '../filters/filters.js';
import { FilterStage } from '../filters/stage.js';
import { writeBlockHeader } from './block-header.js';
import type { BlockSizes } from './block-index.js';
import { CHECKS } from './checks.js';
import { paddingAfter } from './format.js';
import type { BlockSettings } from './options.js';

/** What a filter takes at a time. */
const PIECE_LENGTH = 1 << 16;

function filtered(source: Source, filter: Filter): Source {
  const stage = new FilterStage(filter, ENCODE);
  let ready = NO_BYTES;
  let isOver = false;
  return {
    *read(most): Steps<Uint8Array> {
      while (ready.length === 0 && !isOver) {
        const piece = yield* source.read(PIECE_LENGTH);
        isOver = piece.length === 0;
        ready = stage.convert(piece, isOver);
      }
      const given = ready.subarray(0, most);
      ready = ready.subarray(given.length);
      return given;
    },
    left: () => source.left() + ready.length + MAX_HELD,
  };
}

/**
 * Writes the next `length` bytes of the input, or the rest.
 * @param length If it is given, the header has the block's sizes, and the chunks wait for it in memory.
 */
export function* writeBlock(
  input: Input,
  output: Output,
  { plan, check, filter }: BlockSettings,
  length: number | undefined,
  workspace: Workspace,
): Steps<BlockSizes> {
  const [inputStart, outputStart] = [input.offset, output.length];
  const digest = CHECKS[check].start();
  const source = sourceOf(input, length, (bytes) => digest.update(bytes));
  const encoder = yield* LzmaEncoder.open(plan, filter ? filtered(source, filter) : source, output, workspace);
  const header = { filters: filter ? [filter] : [], dictionarySize: encoder.plan.dictionarySize };
  if (length === undefined) {
    output.append(writeBlockHeader({ ...header, packedSize: undefined, size: undefined }));
    yield* encodeChunks(encoder, (bytes) => output.append(bytes));
  } else {
    const pieces: Uint8Array[] = [];
    yield* encodeChunks(encoder, (bytes) => pieces.push(bytes.slice()));
    const packedSize = pieces.reduce((sum, piece) => sum + piece.length, 0);
    output.append(writeBlockHeader({ ...header, packedSize, size: input.offset - inputStart }));
    yield* appendPieces(output, pieces);
  }
  const beforePadding = output.length - outputStart;
  output.append(new Uint8Array(paddingAfter(beforePadding)));
  output.append(digest.digest());
  return { unpadded: beforePadding + CHECKS[check].length, size: input.offset - inputStart };
}
