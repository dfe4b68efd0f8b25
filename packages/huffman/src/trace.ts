/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { defineTracer, type Trace } from '@lz/core/internal/trace';
import { readLengthList } from './codes/length-list.js';
import { encodeBlock as encodeHuffman } from './index.js';
import { encodeBlock as encodeShannonFano } from './shannon-fano.js';

function readBlock(trace: Trace<MsbReader>): void {
  const lengths = new Uint8Array(256);
  readLengthList(trace.reader, lengths);
  const used = [...lengths].flatMap((length, byte) => (length > 0 ? [`${String.fromCharCode(byte)} ${length}`] : []));
  trace.add(0, { note: `code lengths: ${used.join(', ')}` });
  const readByte = trace.prefixCode(lengths);
  while (!trace.done) {
    const { code, word } = readByte();
    trace.add(1, { literal: code, word });
  }
}

export const huffmanTracer = defineTracer({ encode: encodeHuffman, options: {}, Reader: MsbReader, read: readBlock });
export const shannonFanoTracer = defineTracer({
  encode: encodeShannonFano,
  options: {},
  Reader: MsbReader,
  read: readBlock,
});
