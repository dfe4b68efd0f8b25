/** The inflater's fast loop. Its refill with no branch is Fabian Giesen's, and its order of work follows libdeflate. */
import { scratch, type Input, type Output } from '@lz/core/internal';
import { SUBTABLE } from '@lz/huffman/internal';
import { FAR_EXTRA_BITS, MAX_MATCH } from '../format.js';
import { BAD_DISTANCE, TOO_FAR } from './faults.js';
import { DISTANCE_ROOT_BITS, LITLEN_ROOT_BITS, SPECIAL, TABLES } from './tables.js';

const LITLEN_MASK = (1 << LITLEN_ROOT_BITS) - 1;
const DISTANCE_MASK = (1 << DISTANCE_ROOT_BITS) - 1;

/** One turn tops up at most five times, three bytes further each time, and a load takes four bytes. */
const INPUT_MARGIN = 5 * 3 + 4;
/** One turn writes at most two literals and a match, whose copy may run over by less than 16 bytes. */
const OUTPUT_MARGIN = 2 + MAX_MATCH + 16;

const BYTES_PER_CALL = 2048;

/** Where the loop is, between its calls. */
const PROGRESS = /* @__PURE__ */ scratch(() => ({ state: new Int32Array(2) }));
const BIT_POSITION = 0;
const OUT_POSITION = 1;

/**
 * Decodes tokens while both margins hold, and stops before any special symbol: the careful loop does the rest.
 * @param bitOffset How many bits of the byte at `input.pos` are used up.
 * @param floor The first position in the output that a match may copy from.
 * @returns The new bit offset.
 */
export function decodeFast(input: Input, bitOffset: number, output: Output, floor: number): number {
  const { state } = PROGRESS;
  const lastIn = input.end - INPUT_MARGIN;
  // Where it is the limit that ends the output, the buffer has the margin beyond it. A token that passes the limit is then
  // the last of its turn, so the error's offset is the careful loop's.
  const lastOut = Math.min(output.end - 1, output.bytes.length - OUTPUT_MARGIN);
  let fault: string | undefined;
  state[BIT_POSITION] = input.pos * 8 + bitOffset;
  state[OUT_POSITION] = output.pos;
  while (!fault && state[OUT_POSITION] <= lastOut && state[BIT_POSITION] >> 3 <= lastIn) {
    const stop = Math.min(lastOut, state[OUT_POSITION] + BYTES_PER_CALL);
    fault = decodeStretch(input.view, lastIn, output.view, stop, floor);
    // Short of `stop`, it has met a special symbol or the end of the input.
    if (state[OUT_POSITION] <= stop) break;
  }
  input.pos = state[BIT_POSITION] >> 3;
  output.pos = Math.min(output.end, state[OUT_POSITION]);
  if (output.pos < state[OUT_POSITION]) throw output.overLimit();
  if (fault) throw input.error('LZ_CORRUPT', fault);
  return state[BIT_POSITION] & 7;
}

/**
 * Only the low five bits of `count` mean anything, so whole entries are subtracted from it, just as shifts take only
 * their low five bits. Topping up makes all 32 bits of `bits` valid, but counts only whole bytes: 24 to 31 bits.
 * @returns What is wrong with the data, if anything.
 */
function decodeStretch(
  source: DataView,
  lastIn: number,
  target: DataView,
  lastOut: number,
  floor: number,
): string | undefined {
  const { litlens, distances } = TABLES;
  const { state } = PROGRESS;
  lastIn |= 0;
  lastOut |= 0;
  floor |= 0;
  let out = state[OUT_POSITION];
  let pos = state[BIT_POSITION] >> 3;
  let bits = (source.getInt32(pos, true) >>> (state[BIT_POSITION] & 7)) | 0;
  let count = 24 - (state[BIT_POSITION] & 7);
  pos = (pos + 3) | 0;
  let fault: string | undefined;
  let entry = litlens[bits & LITLEN_MASK];

  while (pos <= lastIn && out <= lastOut) {
    bits |= source.getInt32(pos, true) << count;
    pos = (pos + ((~count >> 3) & 3)) | 0;
    count |= 24;

    if (entry < 0) {
      bits = (bits >>> entry) | 0;
      count = (count - entry) | 0;
      target.setInt8(out, entry >> 16);
      out = (out + 1) | 0;
      entry = litlens[bits & LITLEN_MASK];
      if (entry < 0) {
        bits = (bits >>> entry) | 0;
        count = (count - entry) | 0;
        target.setInt8(out, entry >> 16);
        out = (out + 1) | 0;
        // Two literals may leave only ten valid bits.
        bits |= source.getInt32(pos, true) << count;
        entry = litlens[bits & LITLEN_MASK];
        continue;
      }
      bits |= source.getInt32(pos, true) << count;
      pos = (pos + ((~count >> 3) & 3)) | 0;
      count |= 24;
    }

    if ((entry & (SPECIAL | SUBTABLE)) !== 0) {
      if ((entry & SPECIAL) !== 0) break;
      entry = litlens[((entry >> 16) + ((bits >>> LITLEN_ROOT_BITS) & ~(-1 << (entry >> 8)))) | 0];
      if ((entry & SPECIAL) !== 0) break;
      bits = (bits >>> LITLEN_ROOT_BITS) | 0;
      count = (count - LITLEN_ROOT_BITS) | 0;
      if (entry < 0) {
        bits = (bits >>> entry) | 0;
        count = (count - entry) | 0;
        target.setInt8(out, entry >> 16);
        out = (out + 1) | 0;
        entry = litlens[bits & LITLEN_MASK];
        continue;
      }
    }

    // A length takes at most 20 bits, which leaves enough to look the distance up before topping up.
    const length = ((entry >> 16) + ((bits & ~(-1 << entry)) >> (entry >> 8))) | 0;
    bits = (bits >>> entry) | 0;
    count = (count - entry) | 0;
    entry = distances[bits & DISTANCE_MASK];
    bits |= source.getInt32(pos, true) << count;
    pos = (pos + ((~count >> 3) & 3)) | 0;
    count |= 24;

    if ((entry & (SPECIAL | SUBTABLE)) !== 0) {
      if ((entry & SUBTABLE) !== 0) {
        bits = (bits >>> DISTANCE_ROOT_BITS) | 0;
        count = (count - DISTANCE_ROOT_BITS) | 0;
        entry = distances[((entry >> 16) + (bits & ~(-1 << (entry >> 8)))) | 0];
        bits |= source.getInt32(pos, true) << count;
        pos = (pos + ((~count >> 3) & 3)) | 0;
        count |= 24;
      }
      if ((entry & SPECIAL) !== 0) {
        bits = (bits >>> entry) | 0;
        count = (count - entry) | 0;
        if (entry >> 16 === 0) {
          fault = BAD_DISTANCE;
          break;
        }
        // One of Deflate64's far distances: its code is consumed first, so that its extra bits fit.
        entry = (entry & ~0xffff) | FAR_EXTRA_BITS;
        bits |= source.getInt32(pos, true) << count;
        pos = (pos + ((~count >> 3) & 3)) | 0;
        count |= 24;
      }
    }

    // A distance takes at most 21 bits, which leaves enough to look the next token up during the copy.
    const distance = ((entry >>> 16) + ((bits & ~(-1 << entry)) >> (entry >> 8))) | 0;
    bits = (bits >>> entry) | 0;
    count = (count - entry) | 0;
    entry = litlens[bits & LITLEN_MASK];

    let from = (out - distance) | 0;
    if (from < floor) {
      fault = TOO_FAR;
      break;
    }
    let to = out;
    out = (out + length) | 0;
    // `copyMatch`, inlined.
    if (distance >= 4) {
      do {
        target.setInt32(to, target.getInt32(from, true), true);
        target.setInt32((to + 4) | 0, target.getInt32((from + 4) | 0, true), true);
        target.setInt32((to + 8) | 0, target.getInt32((from + 8) | 0, true), true);
        target.setInt32((to + 12) | 0, target.getInt32((from + 12) | 0, true), true);
        to = (to + 16) | 0;
        from = (from + 16) | 0;
      } while (to < out);
    } else {
      // The period, repeated to fill a word. One of three bytes comes round again after three.
      const period = target.getInt32(from, true) & ~(-1 << (distance << 3));
      const word = Math.imul(period, distance === 1 ? 0x01010101 : distance === 2 ? 0x10001 : 0x1000001);
      const step = distance === 3 ? 3 : 4;
      do {
        target.setInt32(to, word, true);
        target.setInt32((to + step) | 0, word, true);
        to = (to + step + step) | 0;
      } while (to < out);
    }
  }

  state[BIT_POSITION] = (pos << 3) - (count & 31);
  state[OUT_POSITION] = out;
  return fault;
}
