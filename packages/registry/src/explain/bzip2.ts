import { inverseBwt } from '@lz/bzip2/stages';
import { decodeLatin1 } from '@lz/core/internal';
import { listOf, type Trace } from './steps.js';

const toFront = (list: number[], rank: number): number => {
  list.unshift(...list.splice(rank, 1));
  return list[0];
};

/** Undoes the one block stage by stage, and lists the stages in the encoder's order. */
export function traceBzip2(trace: Trace): void {
  const { reader } = trace;
  // The stream's header, the block's mark and CRC, and the bit for randomised blocks.
  reader.position = 32 + 48 + 32 + 1;
  const row = reader.read(24);
  const setBits = (): number[] => listOf(16, () => reader.read(1)).flatMap((bit, index) => (bit ? [index] : []));
  const list = setBits().flatMap((range) => setBits().map((low) => 16 * range + low));
  const [tableCount, groupCount] = [reader.read(3), reader.read(15)];
  const order = [0, 1, 2, 3, 4, 5];
  const selectors = listOf(groupCount, () => {
    let rank = 0;
    while (reader.read(1)) rank++;
    return toFront(order, rank);
  });
  const tables = listOf(tableCount, () => {
    let length = reader.read(5);
    return trace.prefixCode(
      listOf(list.length + 2, () => {
        while (reader.read(1)) length += reader.read(1) ? -1 : 1;
        return length;
      }),
    );
  });
  trace.add(0, { note: `headers, ${tableCount} Huffman tables and ${groupCount} selectors` });

  const [column, ranks, names]: [number[], number[], string[]] = [[], [], []];
  for (let weight = 1, code; (code = tables[selectors[Math.floor(names.length / 50)]]().code) <= list.length;) {
    for (let times = code < 2 ? weight << code : 1; times > 0; times--) {
      ranks.push(Math.max(0, code - 1));
      column.push(toFront(list, ranks[ranks.length - 1]));
    }
    weight = code < 2 ? weight * 2 : 1;
    names.push(['RUNA', 'RUNB'][code] ?? String(code - 1));
  }
  const stages = [
    `runs: ${decodeLatin1(inverseBwt(Uint8Array.from(column), row))}`,
    `sorted rotations, row ${row}: ${decodeLatin1(column)}`,
    `move-to-front: ${ranks.join(' ')}`,
  ];
  trace.steps.push(...stages.map((note) => ({ start: 0, length: 0, bits: 0, note })));
  trace.add(trace.text.length, { note: `symbols: ${names.join(' ')} END` });
}
