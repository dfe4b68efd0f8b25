/** The three numbers that size LZMA's contexts, and the byte that holds them. */
import type { OptionSpecs } from '@lz/core/internal';
import { MAX_PHASE_BITS } from './format.js';

export interface Properties {
  /** How many top bits of the byte before choose a literal's probabilities. */
  lc: number;
  /** How many low bits of the position do. */
  lp: number;
  /** How many low bits of the position choose those of a packet's kind and length. */
  pb: number;
}

const MAX_LC = 8;
const LC_VALUES = MAX_LC + 1;
const PHASE_VALUES = MAX_PHASE_BITS + 1;

/** LZMA2 allows no more for `lc + lp`. */
export const MAX_LZMA2_LITERAL_BITS = 4;

export const USUAL_PROPERTIES: Properties = { lc: 3, lp: 0, pb: 2 };

export const PROPERTY_OPTIONS = {
  lc: { type: 'integer', min: 0, max: MAX_LC, default: 3, description: 'bits of the byte before, for literals' },
  lp: { type: 'integer', min: 0, max: MAX_PHASE_BITS, default: 0, description: 'bits of the position, for literals' },
  pb: { type: 'integer', min: 0, max: MAX_PHASE_BITS, default: 2, description: 'bits of the position, for matches' },
} as const satisfies OptionSpecs;

export const packProperties = ({ lc, lp, pb }: Properties): number => (pb * PHASE_VALUES + lp) * LC_VALUES + lc;

/** Undefined if the byte is out of range. */
export function unpackProperties(byte: number): Properties | undefined {
  const phases = Math.floor(byte / LC_VALUES);
  const pb = Math.floor(phases / PHASE_VALUES);
  return pb > MAX_PHASE_BITS ? undefined : { lc: byte % LC_VALUES, lp: phases % PHASE_VALUES, pb };
}
