/** The inner loops of XXH32 and XXH64, by Yann Collet. Each folds the `length` bytes at `SUMMED`, whole stripes, into `LANES`. */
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

// @inline
function round64(lane: u64, word: u64): u64 {
  const prime1 = (u64(0x9e3779b1) << 32) | 0x85ebca87;
  const prime2 = (u64(0xc2b2ae3d) << 32) | 0x27d4eb4f;
  return rotl(lane + word * prime2, 31) * prime1;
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
