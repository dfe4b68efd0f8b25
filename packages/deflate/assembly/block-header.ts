/** The header of a block (RFC 1951 §3.2.3). It meets faults in the order, and at the places, that the plain reader does. */
import { lowBits } from '../../kernel/assembly/bits';
import {
  BLOCK_DYNAMIC,
  BLOCK_FIXED,
  BLOCK_STORED,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LAST_LENGTH_SYMBOL,
  MIN_LONG_REPEAT,
  MIN_REPEAT,
  PRECODE_MAX_LENGTH,
  PRECODE_SYMBOLS,
  REPEAT_LAST,
  REPEAT_ZERO,
  REPEAT_ZERO_LONG,
  USED_DISTANCE_SYMBOLS,
} from '../src/format';
import {
  BIT_POSITION,
  FAULT_BLOCK_TYPE,
  FAULT_LENGTHS,
  FAULT_NO_END,
  FAULT_PRECODE,
  FAULT_REPEAT,
  FAULT_STORED_LENGTH,
  FAULT_SYMBOL_COUNT,
  GOES_ON,
  IN_CODED,
  IN_STORED,
  IS_LAST,
  PHASE,
  STORED_LEFT,
  WANTS_INPUT,
} from '../src/simd/layout';
import { bitsAt, get, read, set } from './state';
import { LENGTHS, PRECODE_TABLE, buildPrecode, buildTables, loadFixedTables } from './tables';

const PRECODE_ORDER = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);

/** §3.2.7. False at a repeat of nothing, or past the last symbol. */
function readLengths(total: i32): bool {
  let position = get(BIT_POSITION);
  let filled = 0;
  while (filled < total) {
    const bits = bitsAt(position);
    const entry = load<i32>(lowBits(bits, PRECODE_MAX_LENGTH) << 2, PRECODE_TABLE);
    const symbol = entry >> 16;
    position += entry & 0xff;
    if (symbol < REPEAT_LAST) {
      store<u8>(filled++, symbol, LENGTHS);
      continue;
    }
    const extraBits = symbol === REPEAT_LAST ? 2 : symbol === REPEAT_ZERO ? 3 : 7;
    const count = lowBits(bits >> u64(entry), extraBits) + (symbol === REPEAT_ZERO_LONG ? MIN_LONG_REPEAT : MIN_REPEAT);
    position += extraBits;
    if (symbol === REPEAT_LAST && filled === 0) break;
    const lengths = i8x16.splat(symbol === REPEAT_LAST ? load<i8>(filled, LENGTHS - 1) : 0);
    for (let at = 0; at < count; at += 16) v128.store(filled + at, lengths, LENGTHS);
    filled += count;
  }
  set(BIT_POSITION, position);
  return filled === total;
}

function readDynamicHeader(): i32 {
  const litlenCount = read(5) + FIRST_LENGTH_SYMBOL;
  const distanceCount = read(5) + 1;
  const precodeCount = read(4) + 4;
  if (litlenCount > LAST_LENGTH_SYMBOL + 1 || distanceCount > USED_DISTANCE_SYMBOLS) return FAULT_SYMBOL_COUNT;
  for (let index = 0; index < PRECODE_SYMBOLS; index++) {
    store<u8>(load<u8>(index, PRECODE_ORDER), index < precodeCount ? read(3) : 0, LENGTHS);
  }
  if (!buildPrecode()) return FAULT_PRECODE;
  if (!readLengths(litlenCount + distanceCount)) return FAULT_REPEAT;
  if (load<u8>(LENGTHS + END_OF_BLOCK) === 0) return FAULT_NO_END;
  return buildTables(litlenCount, distanceCount) ? GOES_ON : FAULT_LENGTHS;
}

/** §3.2.4: from the next byte on, the length and its complement. */
function readStoredHeader(): i32 {
  set(BIT_POSITION, (get(BIT_POSITION) + 7) & -8);
  const length = read(16);
  set(STORED_LEFT, length);
  return read(16) === (length ^ 0xffff) ? GOES_ON : FAULT_STORED_LENGTH;
}

/** A header that the input cuts short is not consumed. */
export function readBlockHeader(endBit: i32): i32 {
  const start = get(BIT_POSITION);
  set(IS_LAST, read(1));
  const type = read(2);
  let status = GOES_ON;
  if (type === BLOCK_STORED) status = readStoredHeader();
  else if (type === BLOCK_FIXED) loadFixedTables();
  else status = type === BLOCK_DYNAMIC ? readDynamicHeader() : FAULT_BLOCK_TYPE;

  if (get(BIT_POSITION) > endBit) {
    set(BIT_POSITION, start);
    return WANTS_INPUT;
  }
  set(PHASE, type === BLOCK_STORED ? IN_STORED : IN_CODED);
  return status;
}
