/** XXH32 and XXH64, by Yann Collet. A fold takes the `length` bytes at `SUMMED`, which are whole stripes, into `LANES`. */
import { LANES, SUMMED } from '../src/layout';

// @inline
function round32(lane: u32, word: u32): u32 {
  return rotl(lane + word * 0x85ebca77, 13) * 0x9e3779b1;
}

export function foldXxh32(length: i32): void {
  let first = load<u32>(LANES);
  let second = load<u32>(LANES, 4);
  let third = load<u32>(LANES, 8);
  let fourth = load<u32>(LANES, 12);
  for (let at = 0; at < length; at += 16) {
    first = round32(first, load<u32>(at, SUMMED));
    second = round32(second, load<u32>(at, SUMMED + 4));
    third = round32(third, load<u32>(at, SUMMED + 8));
    fourth = round32(fourth, load<u32>(at, SUMMED + 12));
  }
  store<u32>(LANES, first);
  store<u32>(LANES, second, 4);
  store<u32>(LANES, third, 8);
  store<u32>(LANES, fourth, 12);
}

// In halves, since JavaScript's tools read a longer literal as a double.
const PRIME1: u64 = (u64(0x9e3779b1) << 32) | 0x85ebca87;
const PRIME2: u64 = (u64(0xc2b2ae3d) << 32) | 0x27d4eb4f;
const PRIME3: u64 = (u64(0x165667b1) << 32) | 0x9e3779f9;
const PRIME4: u64 = (u64(0x85ebca77) << 32) | 0xc2b2ae63;
const PRIME5: u64 = (u64(0x27d4eb2f) << 32) | 0x165667c5;

// @inline
function round64(lane: u64, word: u64): u64 {
  return rotl(lane + word * PRIME2, 31) * PRIME1;
}

export function foldXxh64(length: i32): void {
  let first = load<u64>(LANES);
  let second = load<u64>(LANES, 8);
  let third = load<u64>(LANES, 16);
  let fourth = load<u64>(LANES, 24);
  for (let at = 0; at < length; at += 32) {
    first = round64(first, load<u64>(at, SUMMED));
    second = round64(second, load<u64>(at, SUMMED + 8));
    third = round64(third, load<u64>(at, SUMMED + 16));
    fourth = round64(fourth, load<u64>(at, SUMMED + 24));
  }
  store<u64>(LANES, first);
  store<u64>(LANES, second, 8);
  store<u64>(LANES, third, 16);
  store<u64>(LANES, fourth, 24);
}

/** The low half of the hash of `length` bytes, of which those after the last whole stripe are at `SUMMED`. */
export function digestXxh64(length: f64): u32 {
  let hash = PRIME5;
  if (length >= 32) {
    hash = rotl(load<u64>(LANES), 1) + rotl(load<u64>(LANES, 8), 7);
    hash += rotl(load<u64>(LANES, 16), 12) + rotl(load<u64>(LANES, 24), 18);
    for (let at = 0; at < 32; at += 8) hash = (hash ^ round64(0, load<u64>(at, LANES))) * PRIME1 + PRIME4;
  }
  hash += u64(length);
  const end = i32(u64(length) & 31);
  let at = 0;
  for (; at + 8 <= end; at += 8) hash = rotl(hash ^ round64(0, load<u64>(at, SUMMED)), 27) * PRIME1 + PRIME4;
  for (; at + 4 <= end; at += 4) hash = rotl(hash ^ (u64(load<u32>(at, SUMMED)) * PRIME1), 23) * PRIME2 + PRIME3;
  for (; at < end; at++) hash = rotl(hash ^ (u64(load<u8>(at, SUMMED)) * PRIME5), 11) * PRIME1;
  hash = (hash ^ (hash >> 33)) * PRIME2;
  hash = (hash ^ (hash >> 29)) * PRIME3;
  return u32(hash ^ (hash >> 32));
}
