/** The SIMD kernel: twins of the package's hottest loops, which give the same results. `src/simd/` drives it. */
import { INFLATER_END, PARSER_END, SCRATCH } from '../src/simd/layout';
import { prepareChains } from './chains';
import { prepareCrc32 } from './crc32';
import { prepareCopies } from './fast-loop';
import { prepareTables } from './tables';

export { adler32 } from './adler32';
export { parseChains } from './chains';
export { crc32 } from './crc32';
export { inflate } from './inflate';
export { clearHeads, link } from './links';

// Exported only so that they stay functions of their own: an engine improves a function between its calls, never during one.
export { decodeFast } from './fast-loop';
export { linkByFours } from './links';

/** Computes the tables that never change. */
export function prepare(): void {
  if (__data_end > usize(SCRATCH) || INFLATER_END > PARSER_END) unreachable();
  prepareCrc32();
  prepareTables();
  prepareCopies();
  prepareChains();
}
