/**
 * Adaptive Huffman coding by Faller, Gallager and Knuth. Both sides keep a Huffman tree of the counts so far, with a leaf
 * of weight 0 for the escape, which a new byte's eight bits follow.
 *
 * Nodes are numbered from the root by falling weight, and siblings are neighbours: the odd one is bit 1. To count a byte,
 * each node on its path first trades places with the first node of its weight.
 */
import { MsbWriter, bytesFor } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { badBlock, type Block, type FramedMethod } from '@lz/frame/internal';
import { ADAPTIVE_NAME } from './identity.js';

export const METHOD: FramedMethod<Record<never, never>> = {
  name: ADAPTIVE_NAME,
  summary: 'Adaptive Huffman coding (FGK): one pass, and no table',
  options: {},
  stored: [],
};

export const ESCAPE = 256;
const MAX_NODES = 2 * ESCAPE + 1;

export const TREE = /* @__PURE__ */ scratch(() => ({
  weights: new Int32Array(MAX_NODES),
  parents: new Int32Array(MAX_NODES),
  /** The odd child; or for a leaf, its symbol with all bits flipped. */
  contents: new Int32Array(MAX_NODES),
  /** Each symbol's leaf, or -1. */
  leaves: new Int32Array(ESCAPE + 1),
}));

function place(node: number, content: number): void {
  TREE.contents[node] = content;
  if (content < 0) TREE.leaves[~content] = node;
  else TREE.parents[content] = TREE.parents[content + 1] = node;
}

export function resetTree(): void {
  TREE.leaves.fill(-1);
  TREE.weights[0] = 0;
  place(0, ~ESCAPE);
}

export function count(byte: number): void {
  const { weights, leaves, parents, contents } = TREE;
  if (leaves[byte] < 0) {
    const escape = leaves[ESCAPE];
    place(escape, escape + 1);
    place(escape + 1, ~byte);
    place(escape + 2, ~ESCAPE);
    weights[escape + 1] = weights[escape + 2] = 0;
  }
  for (let node = leaves[byte]; node > 0; node = parents[node]) {
    const weight = weights[node];
    let first = node;
    while (first > 0 && weights[first - 1] === weight) first--;
    // Beside the escape, a node weighs as much as its parent, and must stay below it.
    if (first === parents[node]) first++;
    if (first !== node) {
      const content = contents[first];
      place(first, contents[node]);
      place(node, content);
      node = first;
    }
    weights[node] = weight + 1;
  }
  weights[0]++;
}

/** The path is found from the leaf up, so all but its last bits are written by a call for the node above those. */
function writePath(writer: MsbWriter, node: number): void {
  const { parents } = TREE;
  let bits = 0;
  let length = 0;
  for (; node > 0 && length < 24; node = parents[node]) bits |= (node & 1) << length++;
  if (node > 0) writePath(writer, node);
  writer.write(bits, length);
}

const BYTES_PER_CALL = 4096;

function writeBytes(writer: MsbWriter, bytes: Uint8Array): void {
  const { leaves } = TREE;
  for (let pos = 0; pos < bytes.length; pos++) {
    const byte = bytes[pos];
    const known = leaves[byte] >= 0;
    writePath(writer, leaves[known ? byte : ESCAPE]);
    if (!known) writer.write(byte, 8);
    count(byte);
  }
}

export function encode(input: Uint8Array, _settings: object, buffer: Uint8Array): Uint8Array {
  const writer = new MsbWriter(buffer);
  resetTree();
  for (let pos = 0; pos < input.length; pos += BYTES_PER_CALL)
    writeBytes(writer, input.subarray(pos, pos + BYTES_PER_CALL));
  writer.align();
  return writer.take();
}

/** @returns The bit position after the byte. */
function readByte(source: Block, position: number, target: Uint8Array, out: number): number {
  const { bytes } = source;
  let content = TREE.contents[0];
  for (; content >= 0; position++)
    content = TREE.contents[content + 1 - ((bytes[position >> 3] >> (~position & 7)) & 1)];
  let byte = ~content;
  if (byte === ESCAPE) {
    byte = (source.view.getUint16(position >> 3) >> (8 - (position & 7))) & 0xff;
    position += 8;
    if (TREE.leaves[byte] >= 0) throw badBlock(source, bytesFor(position), 'a known byte follows the escape');
  }
  count((target[out] = byte));
  return position;
}

export function decode(source: Block, target: Block): number {
  let position = 0;
  resetTree();
  for (let out = 0; out < target.length && position <= source.length * 8; out++)
    position = readByte(source, position, target.bytes, out);
  return bytesFor(position);
}
