/** The filters that may come before LZMA2 (xz §5.3). */
import { arm, arm64, armThumb, ia64, powerPc, sparc } from './aligned.js';
import type { Converter, Direction } from './converter.js';
import { delta } from './delta.js';
import { riscV } from './riscv.js';
import { x86 } from './x86.js';

interface FilterKind {
  id: number;
  /** Of a branch filter's instructions, and so of its start offset. */
  alignment: number;
  converter: (direction: Direction, deltaDistance: number) => Converter;
}

export const FILTERS = {
  delta: { id: 0x03, alignment: 1, converter: delta },
  x86: { id: 0x04, alignment: 1, converter: x86 },
  powerpc: { id: 0x05, alignment: 4, converter: powerPc },
  ia64: { id: 0x06, alignment: 16, converter: ia64 },
  arm: { id: 0x07, alignment: 4, converter: arm },
  armthumb: { id: 0x08, alignment: 2, converter: armThumb },
  sparc: { id: 0x09, alignment: 4, converter: sparc },
  arm64: { id: 0x0a, alignment: 4, converter: arm64 },
  riscv: { id: 0x0b, alignment: 2, converter: riscV },
} satisfies Record<string, FilterKind>;

/** As xz's flags have them. */
export type FilterName = 'delta' | 'x86' | 'powerpc' | 'ia64' | 'arm' | 'armthumb' | 'sparc' | 'arm64' | 'riscv';

/** A filter with its property. */
export interface Filter {
  name: FilterName;
  /** The delta filter's distance, or a branch filter's start offset. */
  value: number;
}
