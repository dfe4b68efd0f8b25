import type { FramedMethod } from '@lz/frame/internal';
import { LZJB_NAME } from './identity.js';

export { decode } from './decode.js';
export { encode } from './encode.js';

export const METHOD: FramedMethod<Record<never, never>> = {
  name: LZJB_NAME,
  summary: "LZJB: ZFS's first compressor, with one guess for each match in 1 KiB",
  options: {},
  stored: [],
};
