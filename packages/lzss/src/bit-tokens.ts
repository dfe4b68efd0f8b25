/** Tokens as bits, most significant first: 1 and a byte; or 0, the distance less one, and the length less the shortest. */
import { peekMsb, type MsbWriter } from '@lz/bitio';
import { copyMatch } from '@lz/matchfinder/internal';
import { LITERAL_BITS } from './parse.js';

export interface BitLayout {
  distanceBits: number;
  lengthBits: number;
  /** The length that 0 stands for. */
  lengthBase: number;
}

export function writeBitTokens(
  writer: MsbWriter,
  tokens: Int32Array,
  count: number,
  { distanceBits, lengthBits, lengthBase }: BitLayout,
): void {
  for (let index = 0; index < count; index += 2) {
    const length = tokens[index];
    if (length === 0) {
      writer.write(0x100 | tokens[index + 1], LITERAL_BITS);
    } else {
      writer.write(tokens[index + 1] - 1, 1 + distanceBits);
      writer.write(length - lengthBase, lengthBits);
    }
  }
}

/** Where a decoder is: in bits of its source, and in bytes of its target. */
export interface Progress {
  position: number;
  out: number;
}

const BYTES_PER_CALL = 2048;

function readStretch(
  source: DataView,
  endBit: number,
  target: DataView,
  stop: number,
  end: number,
  layout: BitLayout,
  progress: Progress,
): boolean {
  const { distanceBits, lengthBits, lengthBase } = layout;
  let { position, out } = progress;
  let blocked = false;
  while (out < stop) {
    const bits = source.getInt32(position >>> 3) << (position & 7);
    if (bits < 0) {
      if (((endBit - position) | 0) < LITERAL_BITS) {
        blocked = true;
        break;
      }
      target.setUint8(out, bits >> 23);
      position = (position + LITERAL_BITS) | 0;
      out = (out + 1) | 0;
      continue;
    }
    const distance = ((bits >>> (31 - distanceBits)) + 1) | 0;
    const length = (peekMsb(source, (position + 1 + distanceBits) | 0, lengthBits) + lengthBase) | 0;
    const next = (position + 1 + distanceBits + lengthBits) | 0;
    if (((endBit - next) | (out - distance) | (end - out - length)) < 0) {
      blocked = true;
      break;
    }
    copyMatch(target, out, distance, length);
    position = next;
    out = (out + length) | 0;
  }
  progress.position = position;
  progress.out = out;
  return blocked;
}

/**
 * Decodes until the target reaches `end`, or up to a token that is not all before `endBit` or does not fit the target.
 * Both views need 16 bytes of slack.
 */
export function readBitTokens(
  source: DataView,
  endBit: number,
  target: DataView,
  end: number,
  layout: BitLayout,
  progress: Progress,
): void {
  while (
    progress.out < end &&
    !readStretch(source, endBit, target, Math.min(end, progress.out + BYTES_PER_CALL), end, layout, progress)
  );
}
