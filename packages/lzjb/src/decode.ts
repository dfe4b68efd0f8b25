import { badBlock, type Block } from '@lz/frame/internal';
import { copyMatch } from '@lz/matchfinder/internal';
import { DISTANCE_BITS, GROUP_ITEMS, MAX_DISTANCE, MIN_LENGTH } from './layout.js';

const BYTES_PER_CALL = 8192;

interface Progress {
  pos: number;
  out: number;
}

/** Reads the groups that start before `stop`, up to the end of the target. */
function readGroups(source: Block, target: Block, stop: number, progress: Progress): void {
  const [input, output] = [source.view, target.view];
  const [inputEnd, end] = [source.length | 0, target.length | 0];
  let pos = progress.pos | 0;
  let out = progress.out | 0;
  stop |= 0;
  while (out < stop) {
    if (pos >= inputEnd) throw badBlock(source, pos + 1, 'no group is left');
    // A bit above the flags ends the last run of literals.
    let flags = input.getUint8(pos) | (1 << GROUP_ITEMS);
    pos = (pos + 1) | 0;
    for (;;) {
      const run = 31 - Math.clz32(flags & (0 - flags));
      output.setInt32(out, input.getInt32(pos, true), true);
      output.setInt32((out + 4) | 0, input.getInt32((pos + 4) | 0, true), true);
      pos = (pos + run) | 0;
      out = (out + run) | 0;
      flags >>= run + 1;
      if (out >= end) {
        pos -= out - end;
        out = end;
        break;
      }
      if (flags === 0) break;
      const word = input.getUint16(pos);
      const distance = word & MAX_DISTANCE;
      const length = ((word >> DISTANCE_BITS) + MIN_LENGTH) | 0;
      pos = (pos + 2) | 0;
      if (distance === 0 || distance > out) throw badBlock(source, pos, 'invalid distance');
      if (((out + length) | 0) > end) {
        // The caller wants only the start of the data, so the rest of the source is no fault.
        copyMatch(output, out, distance, end - out);
        pos = Math.max(pos, inputEnd);
        out = end;
        break;
      }
      copyMatch(output, out, distance, length);
      out = (out + length) | 0;
    }
  }
  progress.pos = pos;
  progress.out = out;
}

export function decode(source: Block, target: Block): number {
  const progress = { pos: 0, out: 0 };
  while (progress.out < target.length) {
    readGroups(source, target, Math.min(target.length, progress.out + BYTES_PER_CALL), progress);
  }
  // ZFS pads a block with zeros to whole sectors.
  while (progress.pos < source.length && source.bytes[progress.pos] === 0) progress.pos++;
  return progress.pos;
}
