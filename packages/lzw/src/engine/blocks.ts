/** Plain LZW on a whole block: codes 0 to 255 are bytes, new phrases start at 256, and there are no control codes. */
import { bitsFor, bytesFor } from '@lz/bitio';
import { badBlock, type Block } from '@lz/frame/internal';
import { CodeReader } from './code-reader.js';
import { CodeWriter } from './code-writer.js';
import type { Dialect } from './dialect.js';

/** Which plain LZW. By default the dictionary has 65,536 entries. */
export interface PlainSettings {
  maxEntries?: number;
  width: 'variable' | 'fixed';
  whenFull: 'reset' | 'freeze';
}

function plainDialect({ maxEntries = 1 << 16, width, whenFull }: PlainSettings): Dialect {
  const maxWidth = bitsFor(maxEntries);
  const minWidth = width === 'fixed' ? maxWidth : 8;
  return {
    lsbFirst: false,
    literals: 256,
    firstCode: 256,
    maxEntries,
    minWidth,
    maxWidth,
    early: 0,
    padsGroups: false,
    resets: whenFull === 'reset',
  };
}

/** A block's codes. They may be in `scratch`. */
export function encodePlain(input: Uint8Array, settings: PlainSettings, scratch: Uint8Array): Uint8Array {
  const writer = new CodeWriter(plainDialect(settings), input.length, false, scratch);
  for (let pos = 0; pos < input.length;) pos = writer.write(input, pos, input.length);
  return writer.finish();
}

/** Fills `target`, and returns how many bytes of `source` that took. */
export function decodePlain(source: Block, target: Block, settings: PlainSettings): number {
  const reader = new CodeReader(plainDialect(settings), false);
  const stop = reader.read(source.view, (source.length * 8) | 0, target.view, target.length);
  if (reader.out === target.length) return bytesFor(reader.position);
  if (stop === 'input') return source.length + 1;
  throw badBlock(source, reader.position >>> 3, 'a code is unknown, or too long for the block');
}
