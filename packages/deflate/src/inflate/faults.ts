/** What can be wrong with a stream. The plain loop and the kernel say it alike. */

export const BAD_BLOCK_TYPE = 'invalid block type';
export const BAD_STORED_LENGTH = 'invalid stored block length';
export const TOO_MANY_SYMBOLS = 'too many symbols';
export const BAD_PRECODE = 'invalid code for the code lengths';
export const BAD_REPEAT = 'invalid repeat of code lengths';
export const NO_END_CODE = 'no end-of-block code';
export const BAD_LENGTHS = 'invalid Huffman code lengths';
export const BAD_LITLEN = 'invalid literal or length code';
export const BAD_DISTANCE = 'invalid distance code';
export const TOO_FAR = 'a match reaches before the start';
