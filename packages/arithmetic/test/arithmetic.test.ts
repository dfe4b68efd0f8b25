import * as arithmetic from '@lz/arithmetic';
import * as ppm from '@lz/arithmetic/ppm';
import { entropy } from '@lz/core';
import { expectBytes, framedContract, join, latin1, mixed, noise, text } from '@lz/testkit';
import { expect, it } from 'vitest';

/** The range coder with one big number for the low end, so with no carries. */
function rangeCode(symbols) {
  let [low, range, length] = [0n, 2 ** 31 - 1, 4];
  for (const [start, size, total] of symbols) {
    const part = Math.floor(range / total);
    low += BigInt(part * start);
    for (range = part * size; range < 2 ** 23; range *= 256, length++) low <<= 8n;
  }
  return Buffer.from((low * 2n).toString(16).padStart(2 * length, '0'), 'hex');
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function encodeOrder0(data) {
  let counts = Array(256).fill(1);
  return rangeCode(
    [...data].map((byte) => {
      const symbol = [sum(counts.slice(0, byte)), counts[byte], sum(counts)];
      counts[byte] += 4;
      if (sum(counts) > 65536) counts = counts.map((count) => Math.ceil(count / 2));
      return symbol;
    }),
  );
}

/** With no limit on memory, and no stretch of noise. */
function encodePpm(data, { order }) {
  const input = latin1(data);
  const contexts = new Map();
  const symbols = [];
  data.forEach((byte, pos) => {
    if (pos % 16384 === 0) symbols.push([0, 1, 2]);
    const excluded = new Set();
    for (let length = Math.min(order, pos); length >= 0; length--) {
      const key = input.slice(pos - length, pos);
      const list = contexts.get(key) ?? contexts.set(key, []).get(key);
      const open = list.filter((entry) => !excluded.has(entry.byte));
      const weights = open.map((entry) => entry.weight);
      const index = open.findIndex((entry) => entry.byte === byte);
      if (index >= 0) {
        symbols.push([sum(weights.slice(0, index)), weights[index], sum(weights) + open.length]);
        const at = list.indexOf(open[index]);
        if ((list[at].weight += 2) > list[at - 1]?.weight) list.splice(at - 1, 2, list[at], list[at - 1]);
        if (sum(list.map((entry) => entry.weight)) > 32768)
          for (const entry of list) entry.weight = Math.ceil(entry.weight / 2);
        return;
      }
      if (open.length > 0) symbols.push([sum(weights), open.length, sum(weights) + open.length]);
      for (const entry of open) excluded.add(entry.byte);
      list.push({ byte, weight: 1 });
    }
    symbols.push([byte, 1, 256]);
  });
  return rangeCode(symbols);
}

framedContract(arithmetic, { encode: encodeOrder0 });
framedContract(ppm, { encode: encodePpm, variants: [{ order: 0 }, { order: 2 }, { order: 16 }] });

it('agrees with the naive coders after counts are halved', () => {
  const data = noise(60_000, 1, 3);
  expectBytes(arithmetic.encodeBlock(data), encodeOrder0(data));
  expectBytes(ppm.encodeBlock(data, { order: 1 }), encodePpm(data, { order: 1 }));
});

it('comes close to the entropy at order 0, and far below it with contexts', () => {
  const data = text(500_000);
  const bound = (entropy(data) * data.length) / 8;
  expect(arithmetic.encodeBlock(data).length).toBeLessThan(1.005 * bound);
  expect(ppm.encodeBlock(data).length).toBeLessThan(0.6 * bound);
});

it.each([0, 5, 16])('starts afresh when the model outgrows maxMemory, at order %i', (order) => {
  const data = mixed(300_000);
  const small = ppm.compress(data, { order, maxMemory: 1 << 16 });
  expectBytes(ppm.decompress(small), data);
  if (order > 0) expect(small.length).toBeGreaterThan(1.1 * ppm.compress(data, { order }).length);
});

it('passes noise by, and takes up the text after it', () => {
  const data = join(noise(300_000), text(100_000));
  const encoded = ppm.encodeBlock(data);
  expect(encoded.length).toBeLessThan(310_000 + 1.2 * ppm.encodeBlock(text(100_000)).length);
  expectBytes(ppm.decodeBlock(encoded, data.length), data);
});
