/** LZX as [MS-PATCH] describes it, a bit at a time. It shares no code and no table with the package. */
import { naivePrefixReader } from '@lz/testkit';

const FRAME = 32768;

/** Each slot's footer bits and first offset. The slots of a window are those that start inside it. */
function positionSlots(windowBits) {
  const slots = [];
  for (let base = 0; base < 2 ** windowBits; base += 2 ** slots.at(-1).footerBits) {
    slots.push({ base, footerBits: Math.min(17, Math.max(0, Math.floor(slots.length / 2) - 1)) });
  }
  return slots;
}

/** Little-endian words, each read from its top bit; and between words, plain bytes. */
class Bits {
  pos = 0;
  word = [];

  constructor(bytes) {
    this.bytes = bytes;
  }

  byte() {
    if (this.pos >= this.bytes.length) throw new Error('the input ends early');
    return this.bytes[this.pos++];
  }

  uint32() {
    return this.byte() + this.byte() * 2 ** 8 + this.byte() * 2 ** 16 + this.byte() * 2 ** 24;
  }

  read = (width) => {
    let value = 0;
    for (let bit = 0; bit < width; bit++) {
      if (this.word.length === 0) this.word = [...(this.byte() + 256 * this.byte()).toString(2).padStart(16, '0')];
      value = 2 * value + Number(this.word.shift());
    }
    return value;
  };

  dropRestOfWord() {
    this.word = [];
  }

  /** A tree whose lengths are sent plainly. */
  plainTree(count, width) {
    return this.tree(Array.from({ length: count }, () => this.read(width)));
  }

  tree(lengths) {
    const readSymbol = naivePrefixReader(this.read, lengths);
    return () => {
      const symbol = readSymbol();
      if (symbol < 0) throw new Error('no such code');
      return symbol;
    };
  }
}

/** Changes `lengths[from, to)` as a pretree and its codes say. */
function updateLengths(bits, lengths, from, to) {
  const pretree = bits.plainTree(20, 4);
  const changed = (index, code) => (lengths[index] - code + 17) % 17;
  for (let index = from; index < to;) {
    const code = pretree();
    let run;
    if (code === 17) run = Array(4 + bits.read(4)).fill(0);
    else if (code === 18) run = Array(20 + bits.read(5)).fill(0);
    else if (code === 19) run = Array(4 + bits.read(1)).fill(changed(index, pretree()));
    else run = [changed(index, code)];
    for (const length of run) lengths[index++] = length;
  }
}

/** What is forgotten at a reset. */
class Stretch {
  recent = [1, 1, 1];
  block = { left: 0 };
  lengthLengths = Array(249).fill(0);

  /** @param seen Is told each feature of the format that is met. */
  constructor(bits, slots, seen) {
    Object.assign(this, { bits, slots, seen });
    this.mainLengths = Array(256 + 8 * slots.length).fill(0);
    this.translationSize = bits.read(1) ? bits.read(32) : 0;
  }

  startBlock() {
    const { bits, mainLengths, lengthLengths } = this;
    const type = [undefined, 'verbatim', 'aligned', 'uncompressed'][bits.read(3)];
    if (!type) throw new Error('no such block type');
    const size = bits.read(24);
    this.block = { type, size, left: size };
    this.seen.add(type);
    if (type === 'uncompressed') {
      // The padding is 1 to 16 bits.
      bits.read(1);
      bits.dropRestOfWord();
      this.recent = [bits.uint32(), bits.uint32(), bits.uint32()];
      return;
    }
    if (type === 'aligned') this.block.alignedTree = bits.plainTree(8, 3);
    updateLengths(bits, mainLengths, 0, 256);
    updateLengths(bits, mainLengths, 256, 256 + 8 * this.slots.length);
    updateLengths(bits, lengthLengths, 0, 249);
    this.block.mainTree = bits.tree(mainLengths);
    this.block.lengthTree = bits.tree(lengthLengths);
  }

  readOffset(slot) {
    const { bits, block, recent } = this;
    if (slot < 3) {
      this.seen.add(`R${slot}`);
      [recent[0], recent[slot]] = [recent[slot], recent[0]];
      return recent[0];
    }
    const { base, footerBits } = this.slots[slot];
    const isAligned = block.type === 'aligned' && footerBits >= 3;
    const footer = isAligned ? 8 * bits.read(footerBits - 3) + block.alignedTree() : bits.read(footerBits);
    this.recent = [base + footer - 2, recent[0], recent[1]];
    return this.recent[0];
  }

  /** Appends a literal or a match. */
  readToken(output) {
    const symbol = this.block.mainTree();
    if (symbol < 256) return void output.push(symbol);
    const header = (symbol - 256) % 8;
    const length = 2 + header + (header === 7 ? this.block.lengthTree() : 0);
    const offset = this.readOffset(Math.floor((symbol - 256) / 8));
    if (offset < 1 || offset > output.length) throw new Error('a match starts before the data');
    for (let count = 0; count < length; count++) output.push(output[output.length - offset]);
  }

  readFrame(output, end) {
    while (output.length < end) {
      if (this.block.left === 0) {
        if (this.block.type === 'uncompressed' && this.block.size % 2 === 1) this.bits.byte();
        this.startBlock();
      }
      const before = output.length;
      if (this.block.type === 'uncompressed') output.push(this.bits.byte());
      else this.readToken(output);
      this.block.left -= output.length - before;
      if (this.block.left < 0 || output.length > end) throw new Error('a match crosses the end of a block or a frame');
    }
    if (this.block.left > 0) this.seen.add('block across frames');
    this.bits.dropRestOfWord();
  }
}

/** Makes the targets of calls relative again, in a frame that starts at `start`. */
function undoTranslation(frame, start, size, seen) {
  for (let index = 0; index < frame.length - 10; index++) {
    if (frame[index] !== 0xe8) continue;
    const here = start + index;
    const target = frame.readInt32LE(index + 1);
    if (target >= -here && target < size) {
      frame.writeInt32LE((target >= 0 ? target - here : target + size) | 0, index + 1);
      seen.add(target >= 0 ? 'call' : 'call beyond the size');
    }
    index += 4;
  }
}

/** Decodes `length` bytes, of less than the 1 GiB after which calls are left alone. */
export function naiveDecode(encoded, length, { windowBits = 21, resetInterval = 0 } = {}, seen = new Set()) {
  const bits = new Bits(encoded);
  const output = [];
  const frames = [];
  let stretch;
  for (let start = 0; start < length; start += FRAME) {
    if (start === 0 || (resetInterval > 0 && start % resetInterval === 0))
      stretch = new Stretch(bits, positionSlots(windowBits), seen);
    stretch.readFrame(output, Math.min(length, start + FRAME));
    // Matches copy the data as it was coded, so the translation is undone in a copy.
    const frame = Buffer.from(output.slice(start));
    if (stretch.translationSize > 0) undoTranslation(frame, start, stretch.translationSize, seen);
    frames.push(frame);
  }
  return Buffer.concat(frames);
}
