import { listOf, type Trace } from './steps.js';

const PRECODE_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** RFC 1951 §3.2.6 and §3.2.7. */
function readLengths(trace: Trace, dynamic: boolean): ArrayLike<number>[] {
  if (!dynamic) return [new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280), new Uint8Array(32).fill(5)];
  const { reader } = trace;
  const [litlens, distances, precodes] = [257 + reader.read(5), 1 + reader.read(5), 4 + reader.read(4)];
  const precode = new Uint8Array(19);
  for (const symbol of PRECODE_ORDER.slice(0, precodes)) precode[symbol] = reader.read(3);
  const lengths: number[] = [];
  for (const read = trace.prefixCode(precode); lengths.length < litlens + distances;) {
    const { code } = read();
    const times = code < 16 ? 1 : code === 18 ? 11 + reader.read(7) : 3 + reader.read(code - 14);
    lengths.push(...Array<number>(times).fill(code < 16 ? code : code === 16 ? lengths[lengths.length - 1] : 0));
  }
  return [lengths.slice(0, litlens), lengths.slice(litlens)];
}

/** The DEFLATE stream alone, without the header and checksum of gzip or zlib. */
export function traceDeflate(trace: Trace): void {
  const { reader } = trace;
  /** §3.2.5: after the first `2 × group` values, each `group` of symbols has one more extra bit. */
  const withExtra = (index: number, group: number): [value: number, extra: number] => {
    const extraBits = Math.max(0, Math.floor(index / group) - 1);
    const extra = reader.read(extraBits);
    return [(extraBits === 0 ? index : (group + (index % group)) << extraBits) + extra, extra];
  };
  for (let last = 0; !last;) {
    last = reader.read(1);
    const type = reader.read(2);
    if (type === 0) {
      reader.align();
      const [length] = listOf(2, () => reader.read(16));
      reader.position += 8 * length;
      trace.add(length, { note: 'a stored block' });
      continue;
    }
    const [readLitlen, readDistance] = readLengths(trace, type === 2).map((lengths) => trace.prefixCode(lengths));
    trace.add(0, { note: type === 2 ? 'a block with codes of its own' : 'a block with the fixed codes' });
    for (let symbol; (symbol = readLitlen()).code !== 256;) {
      if (symbol.code < 256) {
        trace.add(1, { literal: symbol.code, word: symbol.word });
        continue;
      }
      const [length, lengthExtra] = symbol.code === 285 ? [255, 0] : withExtra(symbol.code - 257, 4);
      const { code } = readDistance();
      const [distance, distanceExtra] = withExtra(code, 2);
      const note = `symbol ${symbol.code} + ${lengthExtra}, distance code ${code} + ${distanceExtra}`;
      trace.add(length + 3, { distance: distance + 1, matchLength: length + 3, code: symbol.code, note });
    }
    trace.add(0, { code: 256, note: 'the end of the block' });
  }
}
