import type { Converter, Direction } from './converter.js';

/** CALL is E8, and JMP E9. Four bytes of target follow. */
const CALL = 0xe8;
const INSTRUCTION_LENGTH = 5;
/** An opcode up to this many bytes back has its target's top byte inside this instruction's target. */
const OVERLAP = 3;

/** Only a target within 16 MiB is converted: its top byte is 00 or FF. */
const isNear = (topByte: number): boolean => ((topByte + 1) & 0xfe) === 0;

/**
 * Instructions have no alignment, so an opcode may be another's operand. The decoder must pass over the same opcodes as
 * the encoder did, so no conversion may make the target of one that was passed over look near.
 */
export function x86(direction: Direction): Converter {
  /** How far before the next call's start the last two opcodes were that were passed over. */
  let lastGap = OVERLAP + 1;
  let secondGap = OVERLAP + 1;
  let lastWasNear = false;
  return (view, start, end, address) => {
    let last = start - lastGap;
    let second = start - secondGap;
    let at = start;
    for (; at + INSTRUCTION_LENGTH <= end; at++) {
      if ((view.getUint8(at) & 0xfe) !== CALL) continue;
      const target = view.getInt32(at + 1, true);
      const gap = at - last;
      if (!isNear(target >> 24) || (gap <= OVERLAP && (lastWasNear || at - second <= OVERLAP))) {
        second = last;
        last = at;
        lastWasNear = isNear(target >> 24);
        continue;
      }
      const shift = Math.imul(direction, address + at + INSTRUCTION_LENGTH);
      let converted = (target + shift) | 0;
      if (gap <= OVERLAP && isNear(converted >> (24 - 8 * gap)))
        converted = ((converted ^ (-1 >>> (8 * gap))) + shift) | 0;
      // Bit 24 is the sign, so that the result is near too.
      view.setInt32(at + 1, (converted << 7) >> 7, true);
      at += INSTRUCTION_LENGTH - 1;
    }
    lastGap = Math.min(at - last, OVERLAP + 1);
    secondGap = Math.min(at - second, OVERLAP + 1);
    return at;
  };
}
