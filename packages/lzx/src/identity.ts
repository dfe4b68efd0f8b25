/** How this package's methods are known. The codecs and `facts.ts` both take it from here. */

export const LZX_NAME = 'lzx';

export const RAW_NAME = 'lzx-raw';
export const RAW_EXTENSION = '.lzxraw';
