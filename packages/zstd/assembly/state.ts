/** The words that a loop and its driver exchange. */
import { STATE } from '../src/simd/layout';

// @inline
export function get(word: i32): i32 {
  return load<i32>(word << 2, STATE);
}

// @inline
export function set(word: i32, value: i32): void {
  store<i32>(word << 2, value, STATE);
}
