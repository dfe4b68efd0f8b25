/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { LsbReader } from '@lz/bitio';
import { Trace, defineTracer, listOf, type BitSource, type SymbolReader } from '@lz/facts/internal';
import { compress } from '../implode.js';
import { LITERAL_SYMBOLS, LONG_LENGTH, MATCH_SYMBOLS, OPTIONS, layoutOf, type ImplodeOptions } from './format.js';
import { expandRuns } from './trees.js';

/** A tree's codes are the canonical ones with every bit inverted. */
function invertedCode(reader: BitSource, lengths: Uint8Array): SymbolReader {
  const inverted = { position: 0, overrun: false, read: () => reader.read(1) ^ 1 };
  const readSymbol = new Trace('', inverted).prefixCode(lengths);
  return () => {
    const { code, word } = readSymbol();
    return { code, word: word.replace(/./g, (bit) => (bit === '0' ? '1' : '0')) };
  };
}

function readTree(trace: Trace, name: string, symbolCount: number): SymbolReader {
  const { reader } = trace;
  const lengths = new Uint8Array(symbolCount);
  const runs = listOf(reader.read(8) + 1, () => reader.read(8));
  expandRuns(runs, lengths);
  trace.add(0, { note: `the tree of ${name}` });
  return invertedCode(reader, lengths);
}

function readTokens(trace: Trace, options: ImplodeOptions): void {
  const { reader } = trace;
  const { literalTree, lowBits, minMatch } = layoutOf(options);
  const readLiteral = literalTree ? readTree(trace, 'literals', LITERAL_SYMBOLS) : undefined;
  const readLength = readTree(trace, 'lengths', MATCH_SYMBOLS);
  const readDistance = readTree(trace, 'distances', MATCH_SYMBOLS);
  while (!trace.done) {
    if (reader.read(1)) {
      const symbol = readLiteral?.();
      trace.add(1, symbol ? { literal: symbol.code, word: symbol.word } : { literal: reader.read(8) });
      continue;
    }
    const low = reader.read(lowBits);
    const distance = ((readDistance().code << lowBits) | low) + 1;
    const { code } = readLength();
    const matchLength = minMatch + code + (code === LONG_LENGTH ? reader.read(8) : 0);
    trace.add(matchLength, { distance, matchLength });
  }
}

export const tracer = defineTracer({ encode: compress, options: OPTIONS, Reader: LsbReader, read: readTokens });
