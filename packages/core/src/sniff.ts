import { SIGNATURES } from './signatures.js';

/** How many leading bytes `looksLike` uses. */
export const SNIFF_LENGTH = 32;

/** Names the format that bytes seem to be in, for error messages. */
export function looksLike(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFF_LENGTH));
  return Object.keys(SIGNATURES).find((name) => SIGNATURES[name].test(head));
}
