import type { FramedMethod } from '@lz/frame/internal';
import { LZRW_NAME } from './identity.js';
import { OPTIONS } from './layout.js';

export { decode } from './decode.js';
export { encode } from './encode.js';

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: LZRW_NAME,
  summary: 'LZRW1, 1-A and 3-A: matches from one small hash table, in whole bytes',
  options: OPTIONS,
  stored: ['variant'],
  codesEmpty: true,
};
