/** Twins of the package's hottest loops, which give the same results. `src/simd/` drives them. */
import { prepareCopies } from '../../kernel/assembly/copies';
import { checkTables } from '../../kernel/assembly/tables';

export { foldXxh32 } from '../../kernel/assembly/xxhash';
export { decodeQuickly } from './decode';
export { parseQuickly, primeTable } from './encode';

export function prepare(): void {
  checkTables();
  prepareCopies();
}
