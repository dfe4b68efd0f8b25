import { SCRATCH } from '../src/layout';

/** The compiler places what `memory.data` asks for at the start of memory. That must end before the scratch. */
export function checkTables(): void {
  if (__data_end > usize(SCRATCH)) unreachable();
}
