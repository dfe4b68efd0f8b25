/** Compresses the pieces of a gzip member, or of BGZF. */
import { NO_BYTES, runInto, scratch, viewOf, type Machine } from '@lz/core/internal';
import { answerIn } from '@lz/workers/internal';
import { BGZF_FIELD, FULL_BLOCK_DATA } from '../containers/bgzf-format.js';
import { gzipEncoder } from '../containers/gzip-writer.js';
import { deflate } from '../deflate/deflater.js';
import type { OwnedTables } from '../deflate/parse-optimal.js';
import { planFor, type DeflateOptions } from '../deflate/plan.js';
import { SEGMENT_LENGTH } from '../deflate/workspace.js';
import { crc32 } from '../internal.js';

const EFFORT_AT = 8;
const BGZF_LENGTH_AT = 16;

export interface Piece {
  /** The input before the piece, then the piece. */
  bytes: Uint8Array;
  historyLength: number;
  last: boolean;
  options: DeflateOptions;
  bgzf: boolean;
}

export interface CompressedPiece {
  bytes: Uint8Array;
  crc: number;
}

/** Data that does not compress grows by far less than this allows. */
export const MAX_COMPRESSED_LENGTH = SEGMENT_LENGTH + (SEGMENT_LENGTH >> 3);

/** A piece is compressed into this and copied out, with no pause between. */
const MEMORY = /* @__PURE__ */ scratch(() => ({ compressed: new Uint8Array(MAX_COMPRESSED_LENGTH) }));

/** A thread does not know when a stream's last piece has come, so it keeps their tables only until memory is collected. */
const RECENT: { tables?: WeakRef<OwnedTables> } = {};

function recentTables(): OwnedTables {
  const tables = RECENT.tables?.deref() ?? {};
  RECENT.tables = new WeakRef(tables);
  return tables;
}

/** A gzip member whose extra field "BC" holds its own length, less one. @returns Its length. */
function writeBgzfBlock(data: Uint8Array, options: DeflateOptions, target: Uint8Array): number {
  const encoder = gzipEncoder({ ...options, extra: Uint8Array.of(...BGZF_FIELD, 0, 0), os: 255 });
  const { length } = runInto(encoder, data, target);
  viewOf(target).setUint16(BGZF_LENGTH_AT, length - 1, true);
  // Readers compare the header with fixed bytes, so it must not tell the level.
  target[EFFORT_AT] = 0;
  return length;
}

function compressBgzf(data: Uint8Array, options: DeflateOptions, last: boolean): Uint8Array {
  const { compressed } = MEMORY;
  let length = 0;
  for (let pos = 0; pos < data.length; pos += FULL_BLOCK_DATA) {
    length += writeBgzfBlock(data.subarray(pos, pos + FULL_BLOCK_DATA), options, compressed.subarray(length));
  }
  // An empty block marks the end of the file.
  if (last) length += writeBgzfBlock(NO_BYTES, {}, compressed.subarray(length));
  return compressed.subarray(0, length);
}

export function compressPiece({ bytes, historyLength, last, options, bgzf }: Piece): CompressedPiece {
  const data = bytes.subarray(historyLength);
  if (bgzf) return { bytes: answerIn(bytes, compressBgzf(data, options, last)), crc: 0 };
  const job = {
    plan: planFor(options),
    dictionary: bytes.subarray(0, historyLength),
    unended: !last,
    owned: recentTables(),
  };
  const machine: Machine = (input, output) => deflate(input, output, job);
  return { bytes: answerIn(bytes, runInto(machine, data, MEMORY.compressed)), crc: crc32(data) };
}
