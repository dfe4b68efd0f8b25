/** The work that threads do. */
import { answerIn } from '@lz/workers/internal';
import { decodeBlock, type DecodedBlock } from '../decode/block.js';
import { encodeBlock, type EncodedBlock, type PlainBlock } from '../encode/block.js';

/** A stretch of a compressed file, from one candidate mark to the next. */
export interface CandidateBlock {
  /** From the byte in which the mark starts, to the byte in which the next one does. */
  bytes: Uint8Array;
  /** The mark's bit offset in the file; undefined if the stretch does not start with a block's. */
  blockAt: number | undefined;
}

export type Task = PlainBlock | CandidateBlock;
export type Result = EncodedBlock | DecodedBlock | undefined;

/** A stretch that does not decode gives nothing: the decoder that reads in order knows whether that is a fault. */
export function runTask(task: Task): Result {
  let block;
  if ('crc' in task) block = encodeBlock(task);
  else if (task.blockAt !== undefined) block = decodeBlock(task.bytes, task.blockAt % 8);
  return !block || 'code' in block ? undefined : { ...block, bytes: answerIn(task.bytes, block.bytes) };
}
