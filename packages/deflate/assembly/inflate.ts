/** Decodes blocks (RFC 1951 §3.2.3) from `INPUT` to `OUTPUT`, which starts with all the history that a match may copy. */
import { copyMatch } from '../../kernel/assembly/copies';
import { BLOCK_END, DISTANCE_ROOT_BITS, LITLEN_ROOT_BITS, SPECIAL } from '../src/inflate/tables';
import {
  AT_HEADER,
  BIT_POSITION,
  DISTANCES,
  ENDED,
  FAULT_DISTANCE,
  FAULT_LITLEN,
  FAULT_TOO_FAR,
  GOES_ON,
  INPUT,
  IN_CODED,
  IS_LAST,
  LITLENS,
  OUTPUT,
  OUTPUT_FULL,
  OUT_POSITION,
  PHASE,
  STORED_LEFT,
  SUBTABLE,
  WANTS_INPUT,
} from '../src/simd/layout';
import { readBlockHeader } from './block-header';
import { INPUT_MARGIN, bufferAt, decodeFast, distanceAt, inSubtable, litlenAt, valueOf } from './fast-loop';
import { get, set } from './state';

const BYTES_PER_CALL = 8192;

function endBlock(): i32 {
  set(PHASE, AT_HEADER);
  return get(IS_LAST) ? ENDED : GOES_ON;
}

function copyStored(inEnd: i32, outEnd: i32): i32 {
  const pos = get(BIT_POSITION) >> 3;
  const out = get(OUT_POSITION);
  const left = get(STORED_LEFT);
  if (left === 0) return endBlock();
  if (pos === inEnd) return WANTS_INPUT;
  const length = min(left, min(inEnd - pos, outEnd + 1 - out));
  memory.copy(OUTPUT + out, INPUT + pos, length);
  set(BIT_POSITION, (pos + length) << 3);
  set(OUT_POSITION, out + length);
  set(STORED_LEFT, left - length);
  return GOES_ON;
}

/** The careful loop's step, for the edges of the input and the output. A token that the input cuts short is not consumed. */
function decodeToken(endBit: i32): i32 {
  let position = get(BIT_POSITION);
  let entry = litlenAt(bufferAt(position));
  if (entry & SUBTABLE) {
    position += LITLEN_ROOT_BITS;
    entry = inSubtable(LITLENS, entry, bufferAt(position));
  }
  const length = valueOf(entry, bufferAt(position));
  position += entry & 0xff;

  const isMatch = entry >= 0 && !(entry & SPECIAL);
  let distance = 0;
  if (isMatch) {
    entry = distanceAt(bufferAt(position));
    if (entry & SUBTABLE) {
      position += DISTANCE_ROOT_BITS;
      entry = inSubtable(DISTANCES, entry, bufferAt(position));
    }
    distance = valueOf(entry, bufferAt(position));
    position += entry & 0xff;
  }
  if (position > endBit) return WANTS_INPUT;
  set(BIT_POSITION, position);

  const out = get(OUT_POSITION);
  if (isMatch) {
    if (entry & SPECIAL) return FAULT_DISTANCE;
    if (distance > out) return FAULT_TOO_FAR;
    copyMatch(OUTPUT + out, OUTPUT + out + length, distance);
  } else {
    if (entry & SPECIAL) return entry & BLOCK_END ? endBlock() : FAULT_LITLEN;
    store<u8>(out, entry >> 16, OUTPUT);
  }
  set(OUT_POSITION, out + (isMatch ? length : 1));
  return GOES_ON;
}

function decodeTokens(inEnd: i32, outEnd: i32): i32 {
  // Two short of the end, a token that passes it is the last of its turn.
  const status = decodeFast(inEnd - INPUT_MARGIN, min(outEnd - 2, get(OUT_POSITION) + BYTES_PER_CALL));
  return status !== GOES_ON || get(OUT_POSITION) > outEnd ? status : decodeToken(inEnd << 3);
}

/** Goes on from the state, and returns why it has stopped. The output is full once a token or a byte has passed `outEnd`. */
export function inflate(inEnd: i32, outEnd: i32): i32 {
  let status = GOES_ON;
  while (status === GOES_ON) {
    if (get(OUT_POSITION) > outEnd) return OUTPUT_FULL;
    const phase = get(PHASE);
    if (phase === IN_CODED) status = decodeTokens(inEnd, outEnd);
    else status = phase === AT_HEADER ? readBlockHeader(inEnd << 3) : copyStored(inEnd, outEnd);
  }
  return status;
}
