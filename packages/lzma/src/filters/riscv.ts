/** The RISC-V filter, as XZ Utils defines it. Instructions start at every second byte. */
import { ENCODE, type Converter, type Direction } from './converter.js';

const OPCODE_MASK = 0x7f;
const AUIPC = 0x17;
/** `jal` that links in x1 or x5: the low twelve bits, but for the one in which those registers differ. */
const JAL_MASK = 0xdff;
const JAL_CALL = 0x0ef;
const PAIR_LENGTH = 8;
/** Code does not `auipc` into x0, nor into x2, the stack pointer. The latter therefore marks a converted pair. */
const MARK_REGISTER = 2;
const UPPER = ~0xfff;

const targetRegister = (word: number): number => (word >> 7) & 31;
const sourceRegister = (word: number): number => (word >> 15) & 31;
const isOrdinary = (register: number): boolean => register !== 0 && register !== MARK_REGISTER;
/** Not one of the instructions of two bytes. */
const isLong = (word: number): boolean => (word & 3) === 3;

/** A converted `jal` has bits 20 to 1 of its absolute target, the highest first, in place of the scattered ones. */
function convertJal(word: number, address: number, direction: Direction): number {
  if (direction === ENCODE) {
    const relative = (word & 0xff000) | ((word >> 9) & 0x800) | ((word >> 20) & 0x7fe) | ((word >> 11) & 0x100000);
    const target = relative + address;
    return (word & ~UPPER) | ((target >> 5) & 0xf000) | ((target << 7) & 0xff0000) | ((target >> 1) << 24);
  }
  const relative = (((word & 0xf000) << 5) | ((word >> 7) & 0x1fe00) | ((word >>> 24) << 1)) - address;
  return (
    (word & ~UPPER) |
    (relative & 0xff000) |
    ((relative & 0x800) << 9) |
    ((relative & 0x7fe) << 20) |
    ((relative & 0x100000) << 11)
  );
}

/**
 * A pair is `auipc` and an instruction that uses its register. Converted, it is a marked `auipc` that holds the second's
 * low 20 bits, and then the absolute address, highest byte first. Data that only looks converted is changed the other
 * way, with no arithmetic, so that the decoder can tell the two apart.
 * @returns How many bytes to go on by.
 */
function convertPair(view: DataView, at: number, address: number, direction: Direction): number {
  const first = view.getInt32(at, true);
  const second = view.getInt32(at + 4, true);
  const register = targetRegister(first);
  if (isOrdinary(register)) {
    // A conversion that started any sooner could make a pair of these two.
    if (!isLong(second) || sourceRegister(second) !== register) return 6;
    view.setInt32(at, AUIPC | (MARK_REGISTER << 7) | (second << 12), true);
    if (direction === ENCODE) view.setInt32(at + 4, (first & UPPER) + (second >> 20) + address);
    else view.setInt32(at + 4, (first & UPPER) + (second >>> 20), true);
    return PAIR_LENGTH;
  }
  const held = first >>> 12;
  if (register !== MARK_REGISTER || !isLong(held) || !isOrdinary(sourceRegister(held))) return 4;
  const target = direction === ENCODE ? second : view.getInt32(at + 4) - address;
  // The second instruction's twelve bits have a sign.
  const upper = (direction === ENCODE ? target : target + 0x800) & UPPER;
  view.setInt32(at, AUIPC | (sourceRegister(held) << 7) | upper, true);
  view.setInt32(at + 4, held | (target << 20), true);
  return PAIR_LENGTH;
}

export function riscV(direction: Direction): Converter {
  return (view, at, end, address) => {
    while (at + PAIR_LENGTH <= end) {
      const word = view.getInt32(at, true);
      if ((word & JAL_MASK) === JAL_CALL) {
        view.setInt32(at, convertJal(word, (address + at) | 0, direction), true);
        at += 4;
      } else {
        at += (word & OPCODE_MASK) === AUIPC ? convertPair(view, at, (address + at) | 0, direction) : 2;
      }
    }
    return at;
  };
}
