/** Adaptive order 0. Every byte starts with a count of 1; when the total passes the coder's limit, all are halved. */
import { scratch } from '@lz/core/internal';
import type { Block, FramedMethod } from '@lz/frame/internal';
import { ARITHMETIC_NAME } from './identity.js';
import { MAX_TOTAL, RangeDecoder, RangeEncoder } from './range-coder.js';

export const METHOD: FramedMethod<Record<never, never>> = {
  name: ARITHMETIC_NAME,
  summary: 'Arithmetic coding: an adaptive order-0 range coder',
  options: {},
  stored: [],
};

/** A larger step follows changes sooner, and estimates steady data worse. */
const STEP = 4;

const MODEL = /* @__PURE__ */ scratch(() => ({
  counts: new Int32Array(256),
  /** A binary tree over the bytes, the root at 1: each node has the sum of its left half. Entry 0 has the total. */
  leftSums: new Int32Array(256),
}));

function sumFrom(node: number): number {
  return node >= 256 ? MODEL.counts[node - 256] : (MODEL.leftSums[node] = sumFrom(2 * node)) + sumFrom(2 * node + 1);
}

export function resetModel(): void {
  MODEL.counts.fill(1);
  MODEL.leftSums[0] = sumFrom(1);
}

/** The sums on the byte's path are already counted. */
function finishCount(byte: number): void {
  MODEL.counts[byte] += STEP;
  if ((MODEL.leftSums[0] += STEP) <= MAX_TOTAL) return;
  for (let other = 0; other < 256; other++) MODEL.counts[other] = (MODEL.counts[other] + 1) >> 1;
  MODEL.leftSums[0] = sumFrom(1);
}

function writeByte(encoder: RangeEncoder, byte: number): void {
  const sums = MODEL.leftSums;
  let start = 0;
  for (let node = 256 | byte; node > 1; node >>= 1) {
    const isRight = (node << 31) >> 31;
    const sum = sums[node >> 1];
    start = (start + (sum & isRight)) | 0;
    sums[node >> 1] = (sum + (STEP & ~isRight)) | 0;
  }
  encoder.encode(start, MODEL.counts[byte], sums[0]);
  finishCount(byte);
}

export function readByte(decoder: RangeDecoder): number {
  const sums = MODEL.leftSums;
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
  decoder.consume(start, MODEL.counts[node - 256]);
  finishCount(node - 256);
  return node - 256;
}

export function encode(input: Uint8Array, _settings: object, buffer: Uint8Array): Uint8Array {
  const encoder = new RangeEncoder(buffer);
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
