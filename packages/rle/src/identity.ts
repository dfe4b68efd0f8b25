/** How this package's methods are known. The codecs and `facts.ts` both take it from here. */

export const RLE_NAME = 'rle';

export const PACKBITS_NAME = 'packbits';
export const PACKBITS_EXTENSION = '.packbits';
