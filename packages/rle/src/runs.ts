import { viewOf } from '@lz/core/internal';

/** A run of two costs as much as two literals, and would cut their stretch in two. */
const MIN_RUN = 3;

function findRun(words: DataView, pos: number, end: number): number {
  for (; pos + 4 <= end; pos++) {
    const word = words.getInt32(pos, true);
    if (((word ^ (word >> 8)) & 0xffff) === 0) return pos;
  }
  const isRun = pos + MIN_RUN === end && words.getUint16(pos) === words.getUint16(pos + 1);
  return isRun ? pos : end;
}

function findRunEnd(words: DataView, pos: number, end: number): number {
  const byte = words.getUint8(pos);
  const word = Math.imul(byte, 0x01010101);
  while (pos + 4 <= end && words.getInt32(pos, true) === word) pos += 4;
  while (pos < end && words.getUint8(pos) === byte) pos++;
  return pos;
}

/** Cuts bytes into runs and the stretches of literals between them. */
export function forEachStretch(bytes: Uint8Array, emit: (start: number, end: number, isRun: boolean) => void): void {
  const words = viewOf(bytes);
  for (let pos = 0; pos < bytes.length;) {
    const run = findRun(words, pos, bytes.length);
    if (run > pos) emit(pos, run, false);
    if (run === bytes.length) return;
    emit(run, (pos = findRunEnd(words, run, bytes.length)), true);
  }
}

/** For a few bytes, a loop is quicker than the built-in calls. */
const FEW = 24;

export function copyBytes(source: Uint8Array, start: number, end: number, target: Uint8Array, out: number): number {
  if (end - start > FEW) target.set(source.subarray(start, end), out);
  else for (let pos = start; pos < end; pos++) target[out + pos - start] = source[pos];
  return out + end - start;
}

export function repeatByte(byte: number, count: number, target: Uint8Array, out: number): number {
  if (count > FEW) target.fill(byte, out, out + count);
  else for (let pos = out; pos < out + count; pos++) target[pos] = byte;
  return out + count;
}
