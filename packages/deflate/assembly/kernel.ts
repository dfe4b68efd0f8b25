/** The SIMD kernel: twins of the package's hottest loops, which give the same results. `src/simd/` drives it. */
import { prepareCopies } from '../../kernel/assembly/copies';
import { prepareCrc32 } from '../../kernel/assembly/crc32';
import { checkTables } from '../../kernel/assembly/tables';
import { prepareChains } from './chains';
import { prepareTables } from './tables';

export { adler32 } from '../../kernel/assembly/adler32';
export { crc32 } from '../../kernel/assembly/crc32';
export { parseChains } from './chains';
export { inflate } from './inflate';
export { clearHeads, link } from './links';

// Exported only so that they stay functions of their own: an engine improves a function between its calls, never during one.
export { decodeFast } from './fast-loop';
export { linkByFours } from './links';

/** Computes the tables that never change. */
export function prepare(): void {
  checkTables();
  prepareCrc32();
  prepareTables();
  prepareCopies();
  prepareChains();
}
