import type { FramedMethod } from '@lz/frame/internal';
import { LZP_NAME } from './identity.js';

export { decode } from './decode.js';
export { encode } from './encode.js';

export const METHOD: FramedMethod<Record<never, never>> = {
  name: LZP_NAME,
  summary: 'LZP1: the last three bytes predict where a match is, so only its length is sent',
  options: {},
  stored: [],
};
