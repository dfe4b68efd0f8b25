/** Bernstein's Y coding: the codes of LZW, from a dictionary that gains a phrase for each byte of the input. */
import { MsbWriter, bitsFor, bytesFor, peekMsb } from '@lz/bitio';
import type { OptionSpecs, Settings } from '@lz/core/internal';
import { badBlock, type Block, type FramedMethod } from '@lz/frame/internal';
import { copyMatch } from '@lz/matchfinder/internal';
import { LZY_NAME } from '../identity.js';
import { FIRST_CODE, finish } from '../methods/common.js';
import { withDictionary, type Dictionary } from './dictionary.js';

const OPTIONS = {
  maxEntries: { type: 'integer', min: 257, max: 1 << 20, default: 65536, description: 'the size of the dictionary' },
  whenFull: {
    type: 'choice',
    values: ['reset', 'freeze'],
    default: 'reset',
    description: 'empty the dictionary, or keep it',
  },
} as const satisfies OptionSpecs;

export type LzySettings = Settings<typeof OPTIONS>;

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: LZY_NAME,
  summary: "Y coding: LZW's codes, with a new phrase for every byte",
  options: OPTIONS,
  stored: ['maxEntries', 'whenFull'],
};

const BYTES_PER_CALL = 2048;

function writeCodes(input: Uint8Array, pos: number, dictionary: Dictionary, writer: MsbWriter): number {
  for (const stop = Math.min(input.length, pos + BYTES_PER_CALL); pos < stop;) {
    const code = dictionary.longest(input, pos);
    const end = pos + dictionary.lengthOf(code);
    writer.write(code, bitsFor(dictionary.entries));
    dictionary.learn(input, pos, end, code);
    pos = end;
  }
  return pos;
}

export function encode(input: Uint8Array, settings: LzySettings, spare: Uint8Array): Uint8Array {
  const writer = new MsbWriter(spare);
  withDictionary(settings, input.length, (dictionary) => {
    for (let pos = 0; pos < input.length;) pos = writeCodes(input, pos, dictionary, writer);
  });
  return finish(writer);
}

interface Progress {
  /** In bits of the source. */
  position: number;
  out: number;
}

function readCodes(source: Block, target: Block, dictionary: Dictionary, progress: Progress): void {
  let { position, out } = progress;
  for (const stop = Math.min(target.length, out + BYTES_PER_CALL); out < stop;) {
    const { entries } = dictionary;
    const width = bitsFor(entries);
    const code = peekMsb(source.view, position, width);
    const length = code < entries ? dictionary.lengthOf(code) : 0;
    position += width;
    if (code >= entries || out + length > target.length || position >> 3 > source.length)
      throw badBlock(source, bytesFor(position), 'a code is unknown, or too long for the block');
    if (code < FIRST_CODE) target.view.setUint8(out, code);
    else copyMatch(target.view, out, out - dictionary.startOf(code), length);
    dictionary.learn(target.bytes, out, (out += length), code);
  }
  progress.position = position;
  progress.out = out;
}

export function decode(source: Block, target: Block, settings: LzySettings): number {
  const progress = { position: 0, out: 0 };
  withDictionary(settings, target.length, (dictionary) => {
    while (progress.out < target.length) readCodes(source, target, dictionary, progress);
  });
  return bytesFor(progress.position);
}
