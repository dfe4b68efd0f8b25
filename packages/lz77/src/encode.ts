import { MsbWriter } from '@lz/bitio';
import { fitFor, scratch, viewOf } from '@lz/core/internal';
import { ChainChoice, type Chains } from '@lz/matchfinder/internal';
import { fieldBits, type Lz77Settings } from './method.js';

/** The search is exact unless one position has more candidates than this, which keeps the time linear on any input. */
const DEPTH = 4096;

/** The input is linked in stretches that stay in the cache, but not so short that linking their history would tell. */
const MIN_STRETCH = 1 << 17;

const BYTES_PER_CALL = 4096;

interface ParseMemory {
  bytes: Uint8Array;
  words: DataView;
  choice: ChainChoice;
}

/** The size is that of a stretch with its history. Each position takes 10 bytes, or 17 with a window of 64 KiB or more. */
const MEMORY = /* @__PURE__ */ scratch((length): ParseMemory => {
  const bytes = new Uint8Array(length + 4);
  return { bytes, words: viewOf(bytes), choice: new ChainChoice() };
}, 2 * MIN_STRETCH);

function writeTokens(
  writer: MsbWriter,
  bytes: Uint8Array,
  chains: Chains,
  pos: number,
  stop: number,
  end: number,
  settings: Lz77Settings,
): number {
  const { window, lookahead } = settings;
  const { distanceBits, lengthBits } = fieldBits(settings);
  while (pos < stop) {
    // Every token ends with a byte, so no match takes the last one.
    const length = chains.findLongest(pos, 1, Math.min(lookahead, end - pos - 1), window, DEPTH);
    writer.write(length > 0 ? chains.distance - 1 : 0, distanceBits);
    writer.write((length << 8) | bytes[pos + length], lengthBits + 8);
    pos += length + 1;
  }
  return pos;
}

export function encode(input: Uint8Array, settings: Lz77Settings, buffer: Uint8Array): Uint8Array {
  const { window, lookahead } = settings;
  const stretchLength = Math.max(MIN_STRETCH, 4 * window);
  const stretch = fitFor(MEMORY, Math.min(input.length, window + stretchLength + lookahead), settings);
  const writer = new MsbWriter(buffer);
  for (let start = 0; start < input.length;) {
    const base = Math.max(0, start - window);
    const stop = Math.min(input.length, start + stretchLength) - base;
    const loaded = input.subarray(base, base + stop + lookahead);
    stretch.bytes.set(loaded);
    const chains = stretch.choice.link(stretch.words, loaded.length, window, 1);
    let pos = start - base;
    while (pos < stop) {
      pos = writeTokens(
        writer,
        stretch.bytes,
        chains,
        pos,
        Math.min(stop, pos + BYTES_PER_CALL),
        loaded.length,
        settings,
      );
    }
    start = base + pos;
  }
  writer.align();
  return writer.take();
}
