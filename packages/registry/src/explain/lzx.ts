import { listOf, type Trace } from './steps.js';

/** A first block's lengths, as changes from zero. */
function readLengths(trace: Trace, count: number): number[] {
  const { reader } = trace;
  const read = trace.prefixCode(listOf(20, () => reader.read(4)));
  const lengths: number[] = [];
  while (lengths.length < count) {
    const { code } = read();
    const times =
      code < 17 ? 1 : code === 17 ? 4 + reader.read(4) : code === 18 ? 20 + reader.read(5) : 4 + reader.read(1);
    lengths.push(
      ...Array<number>(times).fill(code === 17 || code === 18 ? 0 : (17 - (code === 19 ? read().code : code)) % 17),
    );
  }
  return lengths;
}

/** An input of one frame is one block, and too short for the slots of 17 extra bits. */
export function traceLzx(trace: Trace, { windowBits }: { windowBits: number }): void {
  const { reader } = trace;
  if (reader.read(1)) reader.position += 32;
  const type = reader.read(3);
  const length = reader.read(24);
  if (type === 3) {
    reader.position = (reader.position | 15) + 1 + 8 * (12 + length);
    return void trace.add(length, { note: 'an uncompressed block' });
  }
  const readAligned = type === 2 ? trace.prefixCode(listOf(8, () => reader.read(3))) : undefined;
  const slots = windowBits === 21 ? 50 : windowBits === 20 ? 42 : 2 * windowBits;
  const readMain = trace.prefixCode([...readLengths(trace, 256), ...readLengths(trace, 8 * slots)]);
  const readLength = trace.prefixCode(readLengths(trace, 249));
  trace.add(0, { note: `${readAligned ? 'an aligned-offset' : 'a verbatim'} block and its trees` });

  for (let recent = [1, 1, 1]; !trace.done;) {
    const { code, word } = readMain();
    if (code < 256) {
      trace.add(1, { literal: code, word });
      continue;
    }
    const slot = (code - 256) >> 3;
    const matchLength = 2 + (code & 7) + ((code & 7) === 7 ? readLength().code : 0);
    const extraBits = Math.max(0, (slot >> 1) - 1);
    const extra =
      readAligned && extraBits >= 3 ? reader.read(extraBits - 3) * 8 + readAligned().code : reader.read(extraBits);
    if (slot < 3) [recent[0], recent[slot]] = [recent[slot], recent[0]];
    else recent = [((2 + (slot & 1)) << extraBits) + extra - 2, recent[0], recent[1]];
    trace.add(matchLength, {
      distance: recent[0],
      matchLength,
      code,
      ...(slot < 3 && { note: `repeated offset R${slot}` }),
    });
  }
}
