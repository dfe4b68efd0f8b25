/** The work that threads do: a block of xz, in either direction. */
import { isLzError, runInto, type Machine } from '@lz/core/internal';
import { roomBehind, weaklyKept } from '@lz/workers/internal';
import { LzmaDecoder } from '../decode/decoder.js';
import { Workspace } from '../encode/workspace.js';
import type { BlockHeader } from '../xz/block-header.js';
import type { BlockSizes } from '../xz/block-index.js';
import { decodeBlock } from '../xz/block-reader.js';
import { writeBlock } from '../xz/block-writer.js';
import type { CheckName } from '../xz/checks.js';
import type { BlockSettings } from '../xz/options.js';

export interface PlainBlock {
  bytes: Uint8Array;
  settings: BlockSettings;
}

export interface EncodedBlock extends BlockSizes {
  bytes: Uint8Array;
}

/** What is known of a block that a thread can decode. */
export interface SizedBlock {
  /** Where in the file its chunks start. */
  offset: number;
  /** Of the chunks, the padding and the check. */
  length: number;
  headerLength: number;
  header: BlockHeader & { packedSize: number; size: number };
  check: CheckName;
  maxWindowSize: number;
}

/**
 * A stretch of a compressed file: such a block, or anything else. A block has its header before it, or the end of that.
 * As tasks of their own, headers would take half of the pool's places, and leave workers idle.
 */
export interface FilePart {
  bytes: Uint8Array;
  block: SizedBlock | undefined;
}

export type Task = PlainBlock | FilePart;
export type Result = EncodedBlock | Uint8Array | undefined;

/** Chunks that would grow are stored, at three bytes in 64 KiB. The rest is for the header and the check. */
export const maxEncodedLength = (length: number): number => length + (length >> 12) + 256;

const sharedWorkspace = /* @__PURE__ */ weaklyKept(() => new Workspace());

function encode({ bytes, settings }: PlainBlock): EncodedBlock {
  let sizes: BlockSizes | undefined;
  const machine: Machine = function* (input, output) {
    sizes = yield* writeBlock(input, output, settings, bytes.length, sharedWorkspace());
  };
  const packed = runInto(machine, bytes, roomBehind(bytes, maxEncodedLength(bytes.length)));
  return { ...sizes!, bytes: packed };
}

/** A block that is not as it claims gives nothing: the decoder that reads in order says what is wrong. */
function decode(bytes: Uint8Array, { length, header, check, maxWindowSize }: SizedBlock): Uint8Array | undefined {
  const machine: Machine = (input, output) => decodeBlock(new LzmaDecoder(input, output, maxWindowSize), header, check);
  try {
    return runInto(machine, bytes.subarray(bytes.length - length), roomBehind(bytes, header.size));
  } catch (error) {
    if (isLzError(error)) return undefined;
    throw error;
  }
}

export function runTask(task: Task): Result {
  if ('settings' in task) return encode(task);
  return task.block && decode(task.bytes, task.block);
}
