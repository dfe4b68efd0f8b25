/**
 * LZMA's packets and their probabilities, as in the SDK's `lzma-specification.txt`.
 *
 * | Bits    | Packet                                                       |
 * | ------- | ------------------------------------------------------------ |
 * | 0       | a literal                                                    |
 * | 1 0     | a match: a length and a distance                             |
 * | 1 1 0 0 | a short repeat: one byte from the last distance              |
 * | 1 1 0 1 | a repeat: a length, from the last distance                   |
 * | 1 1 1 … | the same from the second (0), third (1 0) or fourth (1 1) last |
 *
 * Distances count from 1 throughout this package. The format codes them less one.
 */

export const MIN_MATCH = 2;
export const MAX_MATCH = 273;
export const MIN_DICTIONARY = 1 << 12;

/** A match of distance 0, which is coded as 2^32 - 1, is a marker. Its length says which. */
export const END_MARKER = 2;
/** lzlib's: the range coder starts again, and the stream goes on. */
export const SYNC_MARKER = 3;

/** A probability is that of a 0, in 2048ths. */
export const PROBABILITY_BITS = 11;
export const CERTAIN = 1 << PROBABILITY_BITS;
/** After each bit it moves a 32nd of the way to that bit's end of the scale. */
export const MOVE_BITS = 5;
/** What it moves towards after a 0, if the move is rounded down as after a 1. This lets one formula serve both. */
export const AFTER_ZERO = CERTAIN - (1 << MOVE_BITS) + 1;
/** The range takes another byte when it has no more than this many bits. */
export const TOP_SHIFT = 24;
/** A zero, and the code's first four bytes. */
export const RANGE_START_LENGTH = 5;
/** The most that one packet takes of the compressed bytes: 22 modelled bits of under 6.1 each, and 26 direct ones. */
export const MAX_PACKET_BYTES = 21;

/** The state tells the kinds of the last few packets. In those below this, the last was a literal. */
export const LITERAL_STATES = 7;
const STATE_COUNT = 12;

export const afterLiteral = (state: number): number => (state < 4 ? 0 : state < 10 ? state - 3 : state - 6);
export const afterMatch = (state: number): number => (state < LITERAL_STATES ? 7 : 10);
export const afterRepeat = (state: number): number => (state < LITERAL_STATES ? 8 : 11);
export const afterShortRepeat = (state: number): number => (state < LITERAL_STATES ? 9 : 11);

/** The low `pb` bits of the position are a context, the "phase". `pb` and `lp` are at most this. */
export const MAX_PHASE_BITS = 4;
export const MAX_PHASES = 1 << MAX_PHASE_BITS;

/** A length is one of 8 low ones, 8 middle ones or 256 high ones. The first two trees are by phase. */
export const SHORT_LENGTH_BITS = 3;
export const SHORT_LENGTHS = 1 << SHORT_LENGTH_BITS;
export const HIGH_LENGTH_BITS = 8;
export const FIRST_MIDDLE_LENGTH = MIN_MATCH + SHORT_LENGTHS;
export const FIRST_HIGH_LENGTH = FIRST_MIDDLE_LENGTH + SHORT_LENGTHS;

/** Places in a length coder. */
export const IS_ABOVE_LOW = 0;
export const IS_HIGH = 1;
export const LOW_TREES = 2;
export const MIDDLE_TREES = LOW_TREES + MAX_PHASES * SHORT_LENGTHS;
export const HIGH_TREE = MIDDLE_TREES + MAX_PHASES * SHORT_LENGTHS;
const LENGTH_CODER_SIZE = HIGH_TREE + (1 << HIGH_LENGTH_BITS);

/** A coded distance has a slot, which tells its top two bits and their place, from a tree for its length: 2, 3, 4 or more. */
export const SLOT_BITS = 6;
export const SLOT_TREE_COUNT = 4;
/** Slots below this are the coded distance itself. */
export const FIRST_SPLIT_SLOT = 4;
/** Below this slot all further bits are modelled. From it on they are direct, but for the lowest four. */
export const FIRST_FAR_SLOT = 14;
export const NEAR_DISTANCES = 1 << (FIRST_FAR_SLOT >> 1);
export const ALIGN_BITS = 4;

export const slotTreeOf = (length: number): number => (length < 5 ? length - MIN_MATCH : SLOT_TREE_COUNT - 1);

export const slotOf = (coded: number): number => {
  const below = (30 - Math.clz32(coded | 2)) | 0;
  return ((below << 1) + (coded >>> below)) | 0;
};

/** A literal coder has a plain tree, and two for as long as the byte agrees with the one at the last distance. */
export const LITERAL_CODER_SIZE = 0x300;

/** Places in the one array of probabilities. A tree's root is at 1, and the children of `n` at `2n` and `2n + 1`. */
export const IS_MATCH = 0;
export const IS_LONG_REPEAT = IS_MATCH + STATE_COUNT * MAX_PHASES;
export const IS_REPEAT = IS_LONG_REPEAT + STATE_COUNT * MAX_PHASES;
export const IS_PAST_FIRST = IS_REPEAT + STATE_COUNT;
export const IS_PAST_SECOND = IS_PAST_FIRST + STATE_COUNT;
export const IS_PAST_THIRD = IS_PAST_SECOND + STATE_COUNT;
export const SLOT_TREES = IS_PAST_THIRD + STATE_COUNT;
/** A near slot's tree is at this plus the slot's first coded distance. */
export const NEAR_TREES = SLOT_TREES + (SLOT_TREE_COUNT << SLOT_BITS);
export const ALIGN_TREE = NEAR_TREES + NEAR_DISTANCES;
export const MATCH_LENGTHS = ALIGN_TREE + (1 << ALIGN_BITS);
export const REPEAT_LENGTHS = MATCH_LENGTHS + LENGTH_CODER_SIZE;
export const LITERALS = REPEAT_LENGTHS + LENGTH_CODER_SIZE;

/** For a one-shot result of unknown size. With the decoder's shared window, this keeps all scratch under 16 MB. */
export const SPARE_LENGTH = 1 << 22;
