import { bytesFor, peekMsb } from '@lz/bitio';
import { badBlock, type Block } from '@lz/frame/internal';
import { copyMatch } from '@lz/matchfinder/internal';
import { fieldBits, type Lz77Settings } from './method.js';

const TOKENS_PER_CALL = 512;

/** Where the decoder is: in tokens of its source, and in bytes of its target. */
interface Progress {
  tokens: number;
  out: number;
}

/** Decodes up to `count` tokens, and stops where the target is full. */
function readTokens(source: Block, target: Block, count: number, settings: Lz77Settings, progress: Progress): void {
  const { distanceBits, lengthBits } = fieldBits(settings);
  const bits = source.view;
  const { view, length: end } = target;
  let position = Math.imul(progress.tokens, distanceBits + lengthBits + 8);
  let { out } = progress;
  let taken = 0;
  for (; taken < count && out < end; taken = (taken + 1) | 0) {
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
  }
  progress.tokens += taken;
  progress.out = out;
}

export function decode(source: Block, target: Block, settings: Lz77Settings): number {
  const { distanceBits, lengthBits } = fieldBits(settings);
  const tokenBits = distanceBits + lengthBits + 8;
  const total = Math.floor((source.length * 8) / tokenBits);
  const progress = { tokens: 0, out: 0 };
  while (progress.out < target.length) {
    if (progress.tokens === total) return source.length + 1;
    readTokens(source, target, Math.min(TOKENS_PER_CALL, total - progress.tokens), settings, progress);
  }
  return Math.ceil((progress.tokens * tokenBits) / 8);
}
