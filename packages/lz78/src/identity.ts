/** How this package's method is known. The codecs and `facts.ts` both take it from here. */

export const LZ78_NAME = 'lz78';
