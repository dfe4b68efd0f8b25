/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import type { Settings } from '@lz/core/internal';
import { defineTracer, type Trace } from '@lz/facts/internal';
import { readLengthList } from '@lz/huffman/internal';
import { readCodes } from '@lz/lzw/internal/trace';
import { encodeBlock } from './huffman.js';
import { METHOD } from './methods/huffman.js';

function readBlock(trace: Trace<MsbReader>, { bits, whenFull }: Settings<typeof METHOD.options>): void {
  const { reader } = trace;
  const count = (reader.read(11) << 16) | reader.read(16);
  const highest = reader.read(bits);
  trace.add(0, { note: `the header: the number of codes, ${count}, and the highest, ${highest}` });
  const lengths = new Uint8Array(highest + 1);
  readLengthList(reader, lengths);
  trace.add(0, { note: `the lengths of the words for the codes from 0 to ${highest}` });
  readCodes(trace, { maxEntries: 1 << bits, minWidth: bits, whenFull, readSymbol: trace.prefixCode(lengths) });
}

export const tracer = defineTracer({
  encode: encodeBlock,
  options: METHOD.options,
  Reader: MsbReader,
  read: readBlock,
});
