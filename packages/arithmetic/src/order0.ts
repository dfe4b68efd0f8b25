/** Adaptive order 0. Every byte starts with a count of 1; when the total passes the coder's limit, all are halved. */
import type { Block, FramedMethod } from '@lz/core/internal/frame';
import { MAX_TOTAL, RangeDecoder, RangeEncoder } from './range-coder.js';

export const METHOD: FramedMethod<Record<never, never>> = {
  name: 'arithmetic',
  summary: 'Arithmetic coding: an adaptive order-0 range coder',
  options: {},
  stored: [],
};

/** A larger step follows changes sooner, and estimates steady data worse. */
const STEP = 4;

const COUNTS = /* @__PURE__ */ new Int32Array(256);
/** A binary tree over the bytes, the root at 1: each node has the sum of its left half. Entry 0 has the total. */
const LEFT_SUMS = /* @__PURE__ */ new Int32Array(256);

function sumFrom(node: number): number {
  return node >= 256 ? COUNTS[node - 256] : (LEFT_SUMS[node] = sumFrom(2 * node)) + sumFrom(2 * node + 1);
}

function resetModel(): void {
  COUNTS.fill(1);
  LEFT_SUMS[0] = sumFrom(1);
}

/** The sums on the byte's path are already counted. */
function finishCount(byte: number): void {
  COUNTS[byte] += STEP;
  if ((LEFT_SUMS[0] += STEP) <= MAX_TOTAL) return;
  for (let other = 0; other < 256; other++) COUNTS[other] = (COUNTS[other] + 1) >> 1;
  LEFT_SUMS[0] = sumFrom(1);
}

function writeByte(encoder: RangeEncoder, byte: number): void {
  const sums = LEFT_SUMS;
  let start = 0;
  for (let node = 256 | byte; node > 1; node >>= 1) {
    const isRight = (node << 31) >> 31;
    const sum = sums[node >> 1];
    start = (start + (sum & isRight)) | 0;
    sums[node >> 1] = (sum + (STEP & ~isRight)) | 0;
  }
  encoder.encode(start, COUNTS[byte], sums[0]);
  finishCount(byte);
}

function readByte(decoder: RangeDecoder): number {
  const sums = LEFT_SUMS;
  const index = decoder.peek(sums[0]);
  let start = 0;
  let node = 1;
  while (node < 256) {
    const sum = sums[node];
    const isLeft = (index - start - sum) >> 31;
    sums[node] = (sum + (STEP & isLeft)) | 0;
    start = (start + (sum & ~isLeft)) | 0;
    node = (2 * node + 1 + isLeft) | 0;
  }
  decoder.consume(start, COUNTS[node - 256]);
  finishCount(node - 256);
  return node - 256;
}

export function encode(input: Uint8Array, _settings: object, scratch: Uint8Array): Uint8Array {
  const encoder = new RangeEncoder(scratch);
  resetModel();
  for (let pos = 0; pos < input.length; pos++) writeByte(encoder, input[pos]);
  return encoder.finish();
}

export function decode(source: Block, target: Block): number {
  const decoder = new RangeDecoder(source);
  resetModel();
  for (let out = 0; out < target.length; out++) target.bytes[out] = readByte(decoder);
  return decoder.pos;
}
