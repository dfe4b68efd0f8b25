/** The buffers that the frame gives to block functions. Those are other people's code, and may call other codecs. */
import { buffers, type BorrowedBytes, type Scratch } from '@lz/core/internal';
import { DEFAULT_BLOCK_SIZE } from './layout.js';
import { BLOCK_SLACK, type Block } from './method.js';

/** The most that the frame keeps for one block. */
export const MAX_SHARED_BLOCK = DEFAULT_BLOCK_SIZE + BLOCK_SLACK;

/** For what an encoder or a decoder writes. */
export const TARGET_MEMORY = /* @__PURE__ */ buffers(MAX_SHARED_BLOCK);

/** Lends `work` a block of this length, with its slack. What it returns may lie in that, until the next block is lent. */
export function withBlock<Result>(
  memory: Scratch<BorrowedBytes>,
  length: number,
  work: (block: Block) => Result,
): Result {
  const lent = memory.borrow(length + BLOCK_SLACK);
  try {
    return work({ bytes: lent.bytes, view: lent.view, length });
  } finally {
    memory.giveBack(lent);
  }
}
