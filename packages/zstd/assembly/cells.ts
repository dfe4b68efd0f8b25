/** The fields of the decoder's FSE cells, which `src/simd/layout.ts` describes. A state is a cell's offset from `CELLS`. */
import { CELLS, CELL_BITS } from '../src/simd/layout';

// @inline
export function extraBitsIn(state: i32): i32 {
  return load<u8>(state, CELLS);
}

// @inline
export function stepBitsIn(state: i32): i32 {
  return load<u8>(state, CELLS + 1);
}

// @inline
export function baseIn(state: i32): i32 {
  return load<i32>(state, CELLS + 4);
}

// @inline
export function nextState(state: i32, step: i32): i32 {
  return load<u16>(state, CELLS + 2) + (step << CELL_BITS);
}
