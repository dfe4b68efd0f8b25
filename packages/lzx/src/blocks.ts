/** A bare block is a raw LZX stream. */
import type { Settings } from '@lz/core/internal';
import { badBlock, type Block, type FramedMethod } from '@lz/frame/internal';
import { BlockReader, sourceOf } from './decode/block-reader.js';
import { translateCalls } from './e8.js';
import { SegmentEncoder } from './encode/segment-encoder.js';
import { FRAME_LENGTH } from './format.js';
import { LZX_NAME } from './identity.js';
import { BLOCK_OPTIONS } from './options.js';

export const METHOD: FramedMethod<typeof BLOCK_OPTIONS> = {
  name: LZX_NAME,
  summary: "Microsoft's LZX: a window of up to 2 MiB, and Huffman codes",
  options: BLOCK_OPTIONS,
  stored: ['windowBits'],
};

export function encode(input: Uint8Array, settings: Settings<typeof BLOCK_OPTIONS>, scratch: Uint8Array): Uint8Array {
  // At worst, every frame is an uncompressed block of its own.
  const most = input.length + 24 * Math.ceil(input.length / FRAME_LENGTH);
  const encoded = scratch.length >= most ? scratch : new Uint8Array(most);
  let length = 0;
  const encoder = new SegmentEncoder(
    { ...settings, resetInterval: 0, e8Restart: false },
    (bytes) => {
      encoded.set(bytes, length);
      length += bytes.length;
    },
    settings,
  );
  for (let pos = 0; pos < input.length;) encoder.encode(input.subarray(pos, (pos += encoder.wanted)));
  return encoded.subarray(0, length);
}

/** The target is the window, so calls are translated back only at the end. */
export function decode(source: Block, target: Block, { windowBits }: Settings<typeof BLOCK_OPTIONS>): number {
  const reader = new BlockReader(windowBits);
  const input = sourceOf(source.bytes.subarray(0, source.length));
  while (reader.out < target.length) {
    const stop = Math.min(target.length, reader.out + FRAME_LENGTH);
    if (!reader.read(input, target, stop, stop)) return source.length + 1;
    reader.endFrame(input);
  }
  if (!reader.betweenBlocks) throw badBlock(source, input.pos, 'the block goes on after its data');
  for (let pos = 0; pos < target.length; pos += FRAME_LENGTH) {
    translateCalls(
      target.bytes.subarray(pos, Math.min(target.length, pos + FRAME_LENGTH)),
      pos,
      reader.translationSize,
      true,
    );
  }
  return input.pos;
}
