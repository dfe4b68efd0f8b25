/** Canonical codes: shorter codes come first, and those of one length are in symbol order (RFC 1951 §3.2.2). */
import { scratch } from '@lz/core/internal';

/** The longest code that these functions take. */
export const MAX_CODE_LENGTH = 24;

/** How a code's lengths fill the code space. `'single'` is one code of one bit. */
export type CodeShape = 'complete' | 'incomplete' | 'oversubscribed' | 'single' | 'empty';

/** By length: how many codes there are, and then the next one to give. */
const MEMORY = /* @__PURE__ */ scratch(() => ({ nextCode: new Int32Array(MAX_CODE_LENGTH + 1) }));

/** Gives each of the first `symbolCount` symbols its code, first bit highest. A length of 0 means no code. */
export function assignCodes(lengths: Uint8Array, symbolCount: number, codes: Int32Array): void {
  const { nextCode } = MEMORY;
  nextCode.fill(0);
  for (let symbol = 0; symbol < symbolCount; symbol++) if (lengths[symbol] > 0) nextCode[lengths[symbol]]++;
  for (let length = 1, code = 0; length <= MAX_CODE_LENGTH; length++) {
    const count = nextCode[length];
    nextCode[length] = code;
    code = (code + count) << 1;
  }
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    codes[symbol] = lengths[symbol] > 0 ? nextCode[lengths[symbol]]++ : 0;
  }
}

/** As `assignCodes`, but first bit lowest, for an LSB-first writer. Lengths up to 16. */
export function assignReversedCodes(lengths: Uint8Array, symbolCount: number, codes: Int32Array): void {
  assignCodes(lengths, symbolCount, codes);
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    let code = codes[symbol];
    if (code === 0) continue;
    code = ((code & 0x5555) << 1) | ((code >> 1) & 0x5555);
    code = ((code & 0x3333) << 2) | ((code >> 2) & 0x3333);
    code = ((code & 0x0f0f) << 4) | ((code >> 4) & 0x0f0f);
    codes[symbol] = (((code & 0xff) << 8) | (code >> 8)) >> (16 - lengths[symbol]);
  }
}
