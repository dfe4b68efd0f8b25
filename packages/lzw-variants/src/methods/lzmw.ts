/**
 * LZMW (Miller and Wegman, 1985). Its phrases can double at each step, and their prefixes are not phrases. So the encoder
 * keeps them in a trie with no node where there is no choice: a phrase costs at most two, however long it is.
 */
import { MsbWriter } from '@lz/bitio';
import { fitFor, scratch } from '@lz/core/internal';
import type { Block, FramedMethod } from '@lz/frame/internal';
import { DICTIONARIES, MAX_SHARED_CODES, type PhraseIndex } from '@lz/matchfinder/internal/phrases';
import { LZMW_NAME } from '../identity.js';
import { FIRST_CODE, capacityFor, finish } from './common.js';
import { OPTIONS, decodeJoining, type JoiningSettings } from './joining.js';

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: LZMW_NAME,
  summary: 'LZMW: adds the last phrase joined with this one',
  options: OPTIONS,
  stored: ['bits', 'whenFull'],
};

/** A node's fields: its text's length and place in the input, and its code or -1. An index has the edges, by first byte. */
const DEPTH = 0;
const PLACE = 1;
const CODE = 2;

/** The size is the number of codes. */
const MEMORY = /* @__PURE__ */ scratch((codes) => ({ nodes: new Int32Array(4 * 2 * codes) }), MAX_SHARED_CODES);

class Trie {
  readonly nodes: Int32Array;
  private readonly edges: PhraseIndex;
  private readonly input: Uint8Array;
  private readonly capacity: number;
  private nodeCount = 0;

  constructor(input: Uint8Array, settings: JoiningSettings) {
    this.input = input;
    this.capacity = capacityFor(settings.bits, input.length);
    this.nodes = fitFor(MEMORY, this.capacity, settings).nodes;
    this.edges = fitFor(DICTIONARIES, this.capacity, settings).index;
    this.clear();
  }

  /** Leaves only the bytes. */
  clear(): void {
    this.edges.reset(2 * this.capacity);
    for (let byte = 0; byte < FIRST_CODE; byte++) this.describe(byte, 1, 0, byte);
    this.nodeCount = FIRST_CODE;
  }

  /** The node of the longest phrase at `pos`. */
  longest(pos: number): number {
    const { input, nodes, edges } = this;
    let best = input[pos];
    for (let node = best, depth = 1; pos + depth < input.length;) {
      node = edges.find(node, input[pos + depth]);
      if (node < 0) break;
      const next = nodes[(node << 2) | DEPTH];
      if (pos + next > input.length || this.shared(node, pos, depth + 1, next) < next) break;
      if (nodes[(node << 2) | CODE] >= 0) best = node;
      depth = next;
    }
    return best;
  }

  /** Gives `code` to the `length` bytes at `pos`, which start with the text of `node`, unless they have one. */
  add(node: number, pos: number, length: number, code: number): void {
    const { input, nodes, edges } = this;
    for (let depth = nodes[node << 2]; depth < length; depth = nodes[node << 2]) {
      const byte = input[pos + depth];
      const child = edges.find(node, byte);
      const shared = child < 0 ? length : this.shared(child, pos, depth + 1, Math.min(length, nodes[child << 2]));
      if (child >= 0 && shared === nodes[child << 2]) {
        node = child;
        continue;
      }
      // A new leaf, or a fork in the child's edge.
      const made = this.describe(this.nodeCount++, shared, pos, -1);
      if (child >= 0) {
        edges.remove(child);
        edges.add(child, made, input[nodes[(child << 2) | PLACE] + shared]);
      }
      edges.add(made, node, byte);
      node = made;
    }
    if (nodes[(node << 2) | CODE] < 0) nodes[(node << 2) | CODE] = code;
  }

  /** How much of a node's text, up to `most` bytes, stands at `pos`; `known` bytes do. */
  private shared(node: number, pos: number, known: number, most: number): number {
    const { input, nodes } = this;
    const place = nodes[(node << 2) | PLACE];
    while (known < most && input[pos + known] === input[place + known]) known++;
    return known;
  }

  private describe(node: number, depth: number, place: number, code: number): number {
    const { nodes } = this;
    nodes[(node << 2) | DEPTH] = depth;
    nodes[(node << 2) | PLACE] = place;
    nodes[(node << 2) | CODE] = code;
    return node;
  }
}

export function encode(input: Uint8Array, settings: JoiningSettings, buffer: Uint8Array): Uint8Array {
  const { bits, whenFull } = settings;
  const writer = new MsbWriter(buffer);
  const capacity = 1 << bits;
  const trie = new Trie(input, settings);
  const { nodes } = trie;
  for (let pos = 0, entries = FIRST_CODE, previous = -1; pos < input.length;) {
    const node = trie.longest(pos);
    const start = pos;
    writer.write(nodes[(node << 2) | CODE], bits);
    pos += nodes[(node << 2) | DEPTH];
    if (entries === capacity && whenFull === 'reset') {
      trie.clear();
      entries = FIRST_CODE;
      previous = -1;
      continue;
    }
    if (previous >= 0 && entries < capacity) {
      const from = start - nodes[(previous << 2) | DEPTH];
      trie.add(previous, from, pos - from, entries++);
    }
    previous = node;
  }
  return finish(writer);
}

export const decode = (source: Block, target: Block, settings: JoiningSettings): number =>
  decodeJoining(source, target, settings, false);
