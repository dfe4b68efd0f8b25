/** The buffers that the frame gives to block functions. Those are other people's code, and may call other codecs. */
import { viewOf } from '../bytes.js';
import { scratch, type Scratch } from '../scratch.js';
import { DEFAULT_BLOCK_SIZE } from './layout.js';
import { BLOCK_SLACK, type Block } from './method.js';

type BlockMemory = Scratch<Omit<Block, 'length'>>;

function blockMemory(): BlockMemory {
  return scratch((length) => {
    const bytes = new Uint8Array(length + BLOCK_SLACK);
    return { bytes, view: viewOf(bytes) };
  }, DEFAULT_BLOCK_SIZE);
}

/** For a decoder's source. */
export const SOURCE_MEMORY = /* @__PURE__ */ blockMemory();
/** For what an encoder or a decoder writes. */
export const TARGET_MEMORY = /* @__PURE__ */ blockMemory();

/** Lends `work` a block of this length, with its slack. What it returns may lie in that, until the next block is lent. */
export function withBlock<Result>(memory: BlockMemory, length: number, work: (block: Block) => Result): Result {
  const lent = memory.borrow(length);
  try {
    return work({ bytes: lent.bytes, view: lent.view, length });
  } finally {
    memory.giveBack(lent);
  }
}
