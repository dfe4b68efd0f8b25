/** The branch filters of processors whose instructions have fixed places. Each makes the targets of calls absolute. */
import type { Converter, Direction } from './converter.js';

/** `word` with the bits of `mask` taken from `field`. */
const withField = (word: number, mask: number, field: number): number => (word & ~mask) | (field & mask);

/** A filter of four-byte instructions. `convert` adds `direction` times the address to one, if it is a call. */
function ofWords(
  isLittleEndian: boolean,
  convert: (word: number, address: number, direction: Direction) => number,
): (direction: Direction) => Converter {
  return (direction) => (view, at, end, address) => {
    for (; at + 4 <= end; at += 4)
      view.setInt32(at, convert(view.getInt32(at, isLittleEndian), (address + at) | 0, direction), isLittleEndian);
    return at;
  };
}

/** `bl`: opcode 18, a target of 24 bits in words, and the flags "relative" and "link". */
export const powerPc = /* @__PURE__ */ ofWords(false, (word, address, direction) =>
  (word & 0xfc000003) === 0x48000001 ? withField(word, 0x03fffffc, word + direction * address) : word,
);

/** `bl`, with no condition: a target of 24 bits in words, from 8 bytes on. */
export const arm = /* @__PURE__ */ ofWords(true, (word, address, direction) =>
  word >>> 24 === 0xeb ? withField(word, 0x00ffffff, word + direction * ((address + 8) >> 2)) : word,
);

/** `call` has a target of 30 bits in words. It is converted only if it fits in 23 with their sign, and stays so. */
export const sparc = /* @__PURE__ */ ofWords(false, (word, address, direction) =>
  word >>> 22 === 0x100 || word >>> 22 === 0x1ff
    ? withField(word, 0x3fffffff, ((word + direction * (address >> 2)) << 9) >> 9)
    : word,
);

/** `bl` has a target of 26 bits in words. `adrp` has one of 21 in pages, which is converted only if it fits in 18. */
export const arm64 = /* @__PURE__ */ ofWords(true, (word, address, direction) => {
  if (word >>> 26 === 0x25) return withField(word, 0x03ffffff, word + direction * (address >> 2));
  if (((word >>> 24) & 0x9f) !== 0x90) return word;
  // The two lowest bits are at 29, and the others at 5.
  const pages = (((word << 8) >> 13) << 2) | ((word >>> 29) & 3);
  if (pages !== (pages << 14) >> 14) return word;
  const converted = ((pages + direction * (address >> 12)) << 14) >> 14;
  return withField(withField(word, 3 << 29, converted << 29), 0x00ffffe0, converted << 3);
});

/** Thumb's `bl` is two halfwords, each with 11 bits of a target in halfwords, from 4 bytes on. */
export function armThumb(direction: Direction): Converter {
  return (view, at, end, address) => {
    for (; at + 4 <= end; at += 2) {
      const pair = view.getInt32(at, true);
      if ((pair & 0xf800f800) !== (0xf800f000 | 0)) continue;
      const target = (((pair & 0x7ff) << 11) | ((pair >> 16) & 0x7ff)) + direction * ((address + at + 4) >> 1);
      view.setInt32(at, withField(pair, 0x07ff07ff, (target << 16) | ((target >> 11) & 0x7ff)), true);
      at += 2;
    }
    return at;
  };
}

const BUNDLE_LENGTH = 16;
const TEMPLATE_BITS = 5;
const INSTRUCTION_BITS = 41;
/** For each pair of templates from 16 on, a bit for each of the three slots that is a branch unit's. */
const BRANCH_SLOTS = [0b100, 0b110, 0, 0b111, 0b100, 0, 0b100, 0];

/** An Itanium bundle has a template and three instructions. `br.call` has a target of 20 bits and a sign, in bundles. */
export function ia64(direction: Direction): Converter {
  return (view, at, end, address) => {
    for (; at + BUNDLE_LENGTH <= end; at += BUNDLE_LENGTH) {
      const template = view.getUint8(at) & ((1 << TEMPLATE_BITS) - 1);
      const slots = template < 16 ? 0 : BRANCH_SLOTS[(template - 16) >> 1];
      for (let slot = 0; slots >> slot !== 0; slot++) {
        // The instruction's bits 9 to 11 are 0. Its last 28 are the target, three others, the sign and the opcode.
        const start = TEMPLATE_BITS + slot * INSTRUCTION_BITS;
        const type = (view.getUint16(at + ((start + 9) >> 3), true) >> ((start + 9) & 7)) & 7;
        const place = at + ((start + 13) >> 3);
        const skipped = (start + 13) & 7;
        const word = view.getInt32(place, true);
        const rest = word >>> skipped;
        if (!((slots >> slot) & 1) || type !== 0 || ((rest >> 24) & 15) !== 5) continue;
        const target = ((rest & 0xfffff) | ((rest >> 3) & 0x100000)) + direction * ((address + at) >> 4);
        view.setInt32(
          place,
          withField(word, 0x8fffff << skipped, withField(target, 0x800000, target << 3) << skipped),
          true,
        );
      }
    }
    return at;
  };
}
