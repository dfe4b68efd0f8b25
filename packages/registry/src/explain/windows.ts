/** Methods whose tokens have fixed fields. */
import { bitsFor } from '@lz/bitio';
import { listOf, type Trace } from './steps.js';

export function traceLz77(trace: Trace, { window, lookahead }: { window: number; lookahead: number }): void {
  while (!trace.done) {
    const [offset, matchLength, literal] = [bitsFor(window), bitsFor(lookahead + 1), 8].map((bits) =>
      trace.reader.read(bits),
    );
    trace.add(matchLength + 1, { distance: matchLength && offset + 1, matchLength, literal });
  }
}

export function traceLzss(
  trace: Trace,
  { window, lookahead, minMatch }: { window: number; lookahead: number; minMatch: number },
): void {
  const { reader } = trace;
  while (!trace.done) {
    if (reader.read(1)) {
      trace.add(1, { literal: reader.read(8) });
      continue;
    }
    const distance = reader.read(bitsFor(window)) + 1;
    const matchLength = reader.read(bitsFor(lookahead - minMatch + 1)) + minMatch;
    trace.add(matchLength, { distance, matchLength });
  }
}

export function traceRle(trace: Trace): void {
  const { reader } = trace;
  while (!trace.done) {
    let header = 0;
    for (let shift = 0, byte = 128; byte >= 128; shift += 7) header |= ((byte = reader.read(8)) & 127) << shift;
    const bytes = listOf(header & 1 ? 1 : header >> 1, () => reader.read(8));
    trace.add(
      header >> 1,
      header & 1 ? { literal: bytes[0], note: `a run of ${header >> 1}` } : { note: `${bytes.length} as they are` },
    );
  }
}

/** Static Huffman and Shannon–Fano. */
export function tracePrefixCode(trace: Trace): void {
  const readLength = trace.prefixCode(listOf(25, () => trace.reader.read(3)));
  const lengths = listOf(256, () => readLength().code);
  const used = lengths.flatMap((length, byte) => (length > 0 ? [`${String.fromCharCode(byte)} ${length}`] : []));
  trace.add(0, { note: `code lengths: ${used.join(', ')}` });
  for (const read = trace.prefixCode(lengths); !trace.done;) {
    const { code, word } = read();
    trace.add(1, { literal: code, word });
  }
}
