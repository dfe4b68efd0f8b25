/**
 * LZMW (Miller and Wegman, 1985). Its phrases can double at each step, and their prefixes are not phrases. So the encoder
 * keeps them in a trie with no node where there is no choice: a phrase costs at most two, however long it is.
 */
import { MsbWriter } from '@lz/bitio';
import type { Block, FramedMethod } from '@lz/core/internal/frame';
import { BITS, FIRST_CODE, INDEX, finish } from './common.js';
import { OPTIONS, decodeJoining, type JoiningSettings } from './joining.js';

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: 'lzw-lzmw',
  summary: 'LZMW: adds the last phrase joined with this one',
  options: OPTIONS,
  stored: ['bits', 'whenFull'],
};

/** A node's fields: its text's length and place in the input, and its code or -1. `INDEX` has the edges, by first byte. */
const DEPTH = 0;
const PLACE = 1;
const CODE = 2;
const NODES = /* @__PURE__ */ newNodes();

function newNodes(): Int32Array {
  return new Int32Array(8 << BITS.max);
}

class Trie {
  private nodeCount = FIRST_CODE;
  private readonly input: Uint8Array;

  constructor(input: Uint8Array, capacity: number) {
    this.input = input;
    INDEX.reset(2 * capacity, 2 * input.length);
    for (let byte = 0; byte < FIRST_CODE; byte++) this.describe(byte, 1, 0, byte);
  }

  /** The node of the longest phrase at `pos`. */
  longest(pos: number): number {
    const { input } = this;
    let best = input[pos];
    for (let node = best, depth = 1; pos + depth < input.length;) {
      node = INDEX.find(node, input[pos + depth]);
      if (node < 0) break;
      const next = NODES[(node << 2) | DEPTH];
      if (pos + next > input.length || this.shared(node, pos, depth + 1, next) < next) break;
      if (NODES[(node << 2) | CODE] >= 0) best = node;
      depth = next;
    }
    return best;
  }

  /** Gives `code` to the `length` bytes at `pos`, which start with the text of `node`, unless they have one. */
  add(node: number, pos: number, length: number, code: number): void {
    const { input } = this;
    for (let depth = NODES[node << 2]; depth < length; depth = NODES[node << 2]) {
      const byte = input[pos + depth];
      const child = INDEX.find(node, byte);
      const shared = child < 0 ? length : this.shared(child, pos, depth + 1, Math.min(length, NODES[child << 2]));
      if (child >= 0 && shared === NODES[child << 2]) {
        node = child;
        continue;
      }
      // A new leaf, or a fork in the child's edge.
      const made = this.describe(this.nodeCount++, shared, pos, -1);
      if (child >= 0) {
        INDEX.remove(child);
        INDEX.add(child, made, input[NODES[(child << 2) | PLACE] + shared]);
      }
      INDEX.add(made, node, byte);
      node = made;
    }
    if (NODES[(node << 2) | CODE] < 0) NODES[(node << 2) | CODE] = code;
  }

  /** How much of a node's text, up to `most` bytes, stands at `pos`; `known` bytes do. */
  private shared(node: number, pos: number, known: number, most: number): number {
    const { input } = this;
    const place = NODES[(node << 2) | PLACE];
    while (known < most && input[pos + known] === input[place + known]) known++;
    return known;
  }

  private describe(node: number, depth: number, place: number, code: number): number {
    NODES[(node << 2) | DEPTH] = depth;
    NODES[(node << 2) | PLACE] = place;
    NODES[(node << 2) | CODE] = code;
    return node;
  }
}

export function encode(input: Uint8Array, { bits, whenFull }: JoiningSettings, scratch: Uint8Array): Uint8Array {
  const writer = new MsbWriter(scratch);
  const capacity = 1 << bits;
  let trie = new Trie(input, capacity);
  for (let pos = 0, entries = FIRST_CODE, previous = -1; pos < input.length;) {
    const node = trie.longest(pos);
    const start = pos;
    writer.write(NODES[(node << 2) | CODE], bits);
    pos += NODES[(node << 2) | DEPTH];
    if (entries === capacity && whenFull === 'reset') {
      trie = new Trie(input, capacity);
      entries = FIRST_CODE;
      previous = -1;
      continue;
    }
    if (previous >= 0 && entries < capacity) {
      const from = start - NODES[(previous << 2) | DEPTH];
      trie.add(previous, from, pos - from, entries++);
    }
    previous = node;
  }
  return finish(writer);
}

export const decode = (source: Block, target: Block, settings: JoiningSettings): number =>
  decodeJoining(source, target, settings, false);
