import * as huffman from '@lz/huffman';
import * as adaptive from '@lz/huffman/adaptive';
import * as shannonFano from '@lz/huffman/shannon-fano';
import {
  arbitraryData,
  check,
  expectBytes,
  fieldReader,
  framedContract,
  join,
  msbBits,
  naiveLengthList,
  naivePrefixReader,
} from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

function decodeStatic(encoded, length) {
  const read = fieldReader(encoded);
  return Array.from({ length }, naivePrefixReader(read, naiveLengthList(read, 256)));
}

/** FGK on linked nodes, listed from the root by falling weight. After every byte the list is checked to be so. */
function encodeAdaptive(data) {
  const nodes = [{ weight: 0 }];
  const pathOf = (node) => (node.parent ? pathOf(node.parent) + (nodes.indexOf(node) % 2) : '');
  let bits = '';
  for (const byte of data) {
    let node = nodes.find((leaf) => leaf.byte === byte);
    bits += node ? pathOf(node) : pathOf(nodes.at(-1)) + byte.toString(2).padStart(8, '0');
    if (!node) nodes.push((node = { weight: 0, byte, parent: nodes.at(-1) }), { weight: 0, parent: node.parent });
    for (; node; node = node.parent) {
      const first = nodes.find((other) => other.weight === node.weight && other !== node.parent);
      const [here, there] = [nodes.indexOf(node), nodes.indexOf(first)];
      [nodes[here], nodes[there], node.parent, first.parent] = [first, node, first.parent, node.parent];
      node.weight++;
    }
    const isHuffman = nodes.every(
      (other, at) =>
        at === 0 ||
        (other.weight <= nodes[at - 1].weight &&
          other.parent.weight === other.weight + nodes[at + (at % 2 ? 1 : -1)].weight),
    );
    if (!isHuffman) throw new Error('the sibling property is lost');
  }
  return msbBits(bits);
}

framedContract(huffman, { decode: decodeStatic });
framedContract(shannonFano, { decode: decodeStatic });
framedContract(adaptive, { encode: encodeAdaptive });

const withCounts = (counts) => join(...counts.map((count, byte) => new Uint8Array(count).fill(byte)));
const lengthsOf = (codec, data) => naiveLengthList(fieldReader(codec.encodeBlock(data)), 256);
const costOf = (codec, data) => {
  const lengths = lengthsOf(codec, data);
  return data.reduce((bits, byte) => bits + lengths[byte], 0);
};

it('has the costs and lengths of the textbook examples', () => {
  expect(costOf(huffman, withCounts([8, 7, 5, 5, 3, 3, 3]))).toBe(93);
  expect([shannonFano, huffman].map((codec) => costOf(codec, withCounts([15, 7, 6, 6, 5])))).toEqual([89, 87]);
  expect(lengthsOf(shannonFano, withCounts([50, 39, 18, 49, 35, 24])).slice(0, 6)).toEqual([2, 3, 3, 2, 3, 3]);
});

it('spends the bits of plain merging and of plain splitting', () => {
  const sum = (counts) => counts.reduce((a, b) => a + b, 0);
  const merged = ([a, b, ...rest]) => (b ? a + b + merged([a + b, ...rest].sort((x, y) => x - y)) : 0);
  const splitUp = (counts) => {
    const gaps = counts.slice(1).map((_, index) => Math.abs(2 * sum(counts.slice(0, index + 1)) - sum(counts)));
    const at = gaps.indexOf(Math.min(...gaps)) + 1;
    return at ? sum(counts) + splitUp(counts.slice(0, at)) + splitUp(counts.slice(at)) : 0;
  };
  check(
    fc.property(arbitraryData(), (rest) => {
      const data = join([0, 1], rest);
      const counts = [...new Set(data)]
        .map((byte) => data.filter((other) => other === byte).length)
        .sort((a, b) => a - b);
      expect([costOf(huffman, data), costOf(shannonFano, data)]).toEqual([merged(counts), splitUp(counts.reverse())]);
    }),
  );
});

it.each([huffman, shannonFano, adaptive])('handles counts that make the tree deeper than 24', (codec) => {
  const counts = [1, 1];
  while (counts.length < 29) counts.push(counts.at(-1) + counts.at(-2));
  const data = withCounts(counts).reverse();
  expectBytes(codec.decodeBlock(codec.encodeBlock(data), data.length), data);
});
