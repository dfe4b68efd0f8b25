/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { defineTracer, type Trace } from '@lz/facts/internal';
import { encodeBlock as encodeAdaptive } from './adaptive.js';
import { ESCAPE, TREE, count, resetTree } from './fgk.js';
import { encodeBlock as encodeHuffman } from './index.js';
import { readLengthList } from './internal.js';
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

/** Follows the bits from the root of the adaptive tree to a leaf. */
function readLeaf({ reader }: Trace): { symbol: number; word: string } {
  let word = '';
  let content = TREE.contents[0];
  while (content >= 0) {
    const bit = reader.read(1);
    word += bit;
    content = TREE.contents[content + 1 - bit];
  }
  return { symbol: ~content, word };
}

function readAdaptively(trace: Trace): void {
  resetTree();
  while (!trace.done) {
    const { symbol, word } = readLeaf(trace);
    if (symbol === ESCAPE) {
      trace.add(
        0,
        word ? { word, note: 'the escape: a new byte follows' } : { note: 'the escape, which is all the tree has' },
      );
      const literal = trace.reader.read(8);
      trace.add(1, { literal });
      count(literal);
    } else {
      trace.add(1, { literal: symbol, word });
      count(symbol);
    }
  }
}

export const adaptiveTracer = defineTracer({
  encode: encodeAdaptive,
  options: {},
  Reader: MsbReader,
  read: readAdaptively,
});
export const huffmanTracer = defineTracer({ encode: encodeHuffman, options: {}, Reader: MsbReader, read: readBlock });
export const shannonFanoTracer = defineTracer({
  encode: encodeShannonFano,
  options: {},
  Reader: MsbReader,
  read: readBlock,
});
