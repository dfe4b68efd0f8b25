/** How this package's methods are known. The codecs and `facts.ts` both take it from here. */

export const ARITHMETIC_NAME = 'arithmetic';
export const PPM_NAME = 'ppm';
