import type { Random } from './mutate.js';

export interface Case {
  input: Uint8Array;
  /** What it takes, beside the input, to make the case into a test. */
  options?: object;
  /** Throws what is wrong. Otherwise it says whether the input was accepted. */
  run(): boolean | Promise<boolean>;
}

/** Makes cases for one decoder, from nothing but the numbers that it is given. */
export type Target = (random: Random) => Case | Promise<Case>;

/** The `maxOutputLength` of most cases. */
export const LIMIT = 1 << 18;
