import { bytesFor, peekMsb as sharedPeek } from '@lz/bitio';
import { badBlock, type Block } from '@lz/core/internal/frame';
import { copyMatch as sharedCopy } from '@lz/matchfinder';
import { fieldBits, type Lz77Settings } from './method.js';

const peekMsb = sharedPeek;
const copyMatch = sharedCopy;

const TOKENS_PER_CALL = 512;

/** How many of its tokens the last call did not need. */
const TOKENS_LEFT = /* @__PURE__ */ new Int32Array(1);

/** Decodes up to `count` tokens from the bit `position`, and returns where the output then ends. */
function readTokens(
  source: Block,
  position: number,
  count: number,
  target: Block,
  out: number,
  settings: Lz77Settings,
): number {
  const { distanceBits, lengthBits } = fieldBits(settings);
  const bits = source.view;
  const { view, length: end } = target;
  for (; count > 0 && out < end; count = (count - 1) | 0) {
    const distance = (peekMsb(bits, position, distanceBits) + 1) | 0;
    const rest = peekMsb(bits, (position + distanceBits) | 0, (lengthBits + 8) | 0);
    const length = rest >> 8;
    position = (position + distanceBits + lengthBits + 8) | 0;
    if (length !== 0) {
      if (distance > out || ((out + length) | 0) >= end)
        throw badBlock(source, bytesFor(position), 'a match is outside the block');
      copyMatch(view, out, distance, length);
    }
    view.setUint8((out + length) | 0, rest);
    out = (out + length + 1) | 0;
    TOKENS_LEFT[0] = count - 1;
  }
  return out;
}

export function decode(source: Block, target: Block, settings: Lz77Settings): number {
  const { distanceBits, lengthBits } = fieldBits(settings);
  const tokenBits = distanceBits + lengthBits + 8;
  const total = Math.floor((source.length * 8) / tokenBits);
  let done = 0;
  for (let out = 0; out < target.length;) {
    const count = Math.min(TOKENS_PER_CALL, total - done);
    if (count === 0) return source.length + 1;
    out = readTokens(source, (done * tokenBits) | 0, count, target, out, settings);
    done += count - TOKENS_LEFT[0];
  }
  return Math.ceil((done * tokenBits) / 8);
}
