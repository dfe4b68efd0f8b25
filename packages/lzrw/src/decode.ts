import { badBlock, type Block } from '@lz/frame/internal';
import { copyMatch, copySixteen } from '@lz/matchfinder/internal';
import {
  COMPRESSED,
  GROUP_ITEMS,
  HEADER_LENGTH,
  STORED,
  lengthBaseOf,
  lengthCodeOf,
  placeOf,
  type LzrwSettings,
  type Progress,
} from './layout.js';
import { AT_START_STRING, SLOT_MEMORY, START_STRING } from './slots.js';

const BYTES_PER_CALL = 8192;

/** LZRW3-A's copy. The slot is read before the copy's start is entered, which may be into that very slot. */
function copyFromSlot(plain: DataView, out: number, slot: number, length: number): void {
  const { slots } = SLOT_MEMORY;
  slots.passLiterals(plain, out);
  const from = slots.positions[slot];
  if (from !== AT_START_STRING) copyMatch(plain, out, out - from, length);
  else for (let index = 0; index < length; index++) plain.setUint8(out + index, START_STRING.charCodeAt(index));
  slots.passCopy(plain, out, length, slot);
}

/** Reads the groups that start before `stop`, up to the end of the target. */
function readGroups(source: Block, target: Block, stop: number, settings: LzrwSettings, progress: Progress): void {
  const [block, plain] = [source.view, target.view];
  const [blockEnd, end] = [source.length | 0, target.length | 0];
  const hasSlots = settings.variant === '3a';
  const lengthBase = lengthBaseOf(settings);
  let pos = progress.coded | 0;
  let out = progress.plain | 0;
  stop |= 0;
  while (out < stop) {
    if (pos >= blockEnd) throw badBlock(source, pos + 1, 'no group is left');
    // A bit above the control word ends the last run of literals.
    let control = block.getUint16(pos, true) | (1 << GROUP_ITEMS);
    pos = (pos + 2) | 0;
    for (;;) {
      const run = Math.min(31 - Math.clz32(control & (0 - control)), (end - out) | 0);
      copySixteen(block, pos, plain, out);
      pos = (pos + run) | 0;
      out = (out + run) | 0;
      control >>= run + 1;
      if (control === 0 || out === end) break;
      const copy = block.getUint16(pos);
      const place = placeOf(copy);
      const length = (lengthCodeOf(copy) + lengthBase) | 0;
      pos = (pos + 2) | 0;
      if (((out + length) | 0) > end) throw badBlock(source, pos, 'a copy is too long for the block');
      if (hasSlots) copyFromSlot(plain, out, place, length);
      else if (place === 0 || place > out) throw badBlock(source, pos, 'invalid distance');
      else copyMatch(plain, out, place, length);
      out = (out + length) | 0;
    }
  }
  progress.coded = pos;
  progress.plain = out;
}

export function decode(source: Block, target: Block, settings: LzrwSettings): number {
  if (source.bytes[0] === STORED) {
    target.bytes.set(source.bytes.subarray(HEADER_LENGTH, HEADER_LENGTH + target.length));
    return HEADER_LENGTH + target.length;
  }
  if (source.bytes[0] !== COMPRESSED) throw badBlock(source, 0, 'invalid header');
  if (settings.variant === '3a') SLOT_MEMORY.slots.reset();
  const progress = { plain: 0, coded: HEADER_LENGTH };
  while (progress.plain < target.length) {
    readGroups(source, target, Math.min(target.length, progress.plain + BYTES_PER_CALL), settings, progress);
  }
  return progress.coded;
}
