/** CRC-32 (RFC 1952 §8). WebAssembly has no carry-less multiplication, so most of the work is a division by XORs. */
import { SUMMED } from '../src/layout';

/** Bit-reversed: x^0 is the top bit. */
const POLYNOMIAL: u32 = 0xedb88320;

const ROW = 256 * 4;
/** Row k holds the remainder of each byte followed by k zero bytes. */
const SLICES = memory.data(8 * ROW, 16);

/**
 * x^300 + x^155 + x^117 + x^89 + 1, from Sam Russell's "Chorba", is a multiple of the polynomial, and so is the same in
 * x^8. So a byte can be replaced by copies of itself these many bytes later, and the CRC stays the same.
 */
const DEGREE = 300;
const LAG_A = DEGREE - 155;
const LAG_B = DEGREE - 117;
const LAG_C = DEGREE - 89;

/** `DEGREE`, in whole vectors. */
const REACH = 304;

export function prepareCrc32(): void {
  for (let byte: u32 = 0; byte < 256; byte++) {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >> 1) ^ (-(remainder & 1) & POLYNOMIAL);
    store<u32>(byte << 2, remainder, SLICES);
  }
  for (let at = ROW; at < 8 * ROW; at += 4) store<u32>(at, foldByte(load<u32>(at - ROW, SLICES)), SLICES);
}

function foldByte(remainder: u32): u32 {
  return (remainder >> 8) ^ load<u32>((remainder & 255) << 2, SLICES);
}

function foldByTable(remainder: u32, at: i32, end: i32): u32 {
  for (; at + 8 <= end; at += 8) {
    const first = load<u32>(at) ^ remainder;
    // Only the first word waits for the step before, so it is joined last.
    remainder =
      load<u32>(u32(load<u8>(at, 7)) << 2, SLICES) ^
      load<u32>(u32(load<u8>(at, 6)) << 2, SLICES + ROW) ^
      load<u32>(u32(load<u8>(at, 5)) << 2, SLICES + 2 * ROW) ^
      load<u32>(u32(load<u8>(at, 4)) << 2, SLICES + 3 * ROW) ^
      (load<u32>((first >> 22) & 0x3fc, SLICES + 4 * ROW) ^ load<u32>((first >> 14) & 0x3fc, SLICES + 5 * ROW)) ^
      (load<u32>((first >> 6) & 0x3fc, SLICES + 6 * ROW) ^ load<u32>((first << 2) & 0x3fc, SLICES + 7 * ROW));
  }
  for (; at < end; at++) remainder = foldByte(remainder ^ load<u8>(at));
  return remainder;
}

/** What the quotient before it adds to the vector at `at`. */
function fromQuotient(at: i32): v128 {
  return v128.xor(
    v128.xor(v128.load(at, SUMMED - DEGREE), v128.load(at, SUMMED - LAG_C)),
    v128.xor(v128.load(at, SUMMED - LAG_B), v128.load(at, SUMMED - LAG_A)),
  );
}

/** Continues `crc` over the `length` bytes at `SUMMED`, which it destroys. */
export function crc32(crc: u32, length: i32): u32 {
  if (length < 2 * REACH) return ~foldByTable(~crc, SUMMED, SUMMED + length);

  const zeros = i32x4.splat(0);
  for (let at = 0; at < REACH; at += 16) v128.store(at, zeros, SUMMED - REACH);
  store<u32>(SUMMED, load<u32>(SUMMED) ^ ~crc);
  const divided = (length - REACH) & -16;
  for (let at = 0; at < divided; at += 16) v128.store(at, v128.xor(v128.load(at, SUMMED), fromQuotient(at)), SUMMED);

  // The rest adds nothing to the quotient, so zeros take its place, and it moves to where the quotient is used up.
  const rest = SUMMED - REACH;
  for (let at = divided; at < length; at += 16) {
    v128.store(rest + at - divided, v128.xor(v128.load(at, SUMMED), fromQuotient(at)));
    v128.store(at, zeros, SUMMED);
  }
  return ~foldByTable(0, rest, rest + length - divided);
}
