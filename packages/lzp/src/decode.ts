import { scratch } from '@lz/core/internal';
import { badBlock, type Block } from '@lz/frame/internal';
import { copyMatch } from '@lz/matchfinder/internal';
import { LONG_BASE, MEDIUM_BASE, MORE, SEED_LENGTH, SHORT_BASE, SLOTS, slotOf } from './layout.js';

const BYTES_PER_CALL = 4096;

const TABLE = /* @__PURE__ */ scratch(() => ({ positions: new Int32Array(SLOTS) }));

interface Progress {
  pos: number;
  out: number;
  /** The unread bits of the control byte at the top, and a 1 after them. */
  control: number;
}

/** A control byte as `Progress` has it. */
const controlOf = (byte: number): number => (byte << 24) | (1 << 23);

/** Reads the tokens that start before `stop`. */
function readTokens(source: Block, target: Block, stop: number, progress: Progress): void {
  const { positions } = TABLE;
  const [input, output] = [source.view, target.view];
  const [inputEnd, end] = [source.length | 0, target.length | 0];
  let pos = progress.pos | 0;
  let out = progress.out | 0;
  let control = progress.control | 0;
  let before = output.getInt32(out - 4);
  let bits = 0;
  stop |= 0;

  /** Appends a bit to `bits`. The next control byte stands where the encoder was when this one filled. */
  // @inline
  const readBit = (): void => {
    bits = (bits << 1) | (control >>> 31);
    control <<= 1;
    if (control << 1 === 0) {
      control = controlOf(input.getUint8(pos));
      pos = (pos + 1) | 0;
    }
  };

  // @inline
  const readLiteral = (): void => {
    positions[slotOf(before)] = out;
    before = (before << 8) | input.getUint8(pos);
    output.setUint8(out, before);
    pos = (pos + 1) | 0;
    out = (out + 1) | 0;
  };

  while (out < stop) {
    if (pos > inputEnd) throw badBlock(source, pos, 'no token is left');
    bits = 0;
    readBit();
    if (bits === 0) {
      readLiteral();
      if (out < end) readLiteral();
      continue;
    }
    readBit();
    if (bits === 0b10) readLiteral();

    let length = 1;
    bits = 0;
    readBit();
    if (bits !== 0) {
      readBit();
      readBit();
      length = SHORT_BASE + (bits & 0b11);
      if (length === MEDIUM_BASE) {
        readBit();
        readBit();
        readBit();
        length += bits & 0b111;
        // The zeros after the source end this, and so does a length that no block has.
        for (let more = length === LONG_BASE; more && length <= end; pos = (pos + 1) | 0) {
          length = (length + input.getUint8(pos)) | 0;
          more = input.getUint8(pos) === MORE;
        }
      }
    }
    if (((out + length) | 0) > end) throw badBlock(source, pos, 'a match is too long for the block');
    const slot = slotOf(before);
    copyMatch(output, out, (out - positions[slot]) | 0, length);
    positions[slot] = out;
    out = (out + length) | 0;
    before = output.getInt32((out - 4) | 0);
  }
  progress.pos = pos;
  progress.out = out;
  progress.control = control;
}

export function decode(source: Block, target: Block): number {
  const seedLength = Math.min(SEED_LENGTH, target.length);
  const progress = { pos: seedLength + 1, out: seedLength, control: controlOf(source.bytes[seedLength]) };
  target.bytes.set(source.bytes.subarray(0, seedLength));
  TABLE.positions.fill(0);
  while (progress.out < target.length) {
    readTokens(source, target, Math.min(target.length, progress.out + BYTES_PER_CALL), progress);
  }
  return progress.pos;
}
