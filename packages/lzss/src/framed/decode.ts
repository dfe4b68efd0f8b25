import { bytesFor } from '@lz/bitio';
import { badBlock, type Block } from '@lz/frame/internal';
import { readBitTokens } from '../bit-tokens.js';
import { layoutOf, type LzssSettings } from './method.js';

export function decode(source: Block, target: Block, settings: LzssSettings): number {
  const layout = layoutOf(settings);
  const progress = { position: 0, out: 0 };
  readBitTokens(source.view, (source.length * 8) | 0, target.view, target.length, layout, progress);
  const { position, out } = progress;
  if (out === target.length) return bytesFor(position);
  const isLiteral = (source.bytes[position >>> 3] << (position & 7)) & 0x80;
  throw badBlock(
    source,
    bytesFor(position + 1 + (isLiteral ? 8 : layout.distanceBits + layout.lengthBits)),
    'a match is outside the block',
  );
}
