/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader, bitsFor } from '@lz/bitio';
import { defineTracer } from '@lz/facts/internal';
import { encodeBlock } from './index.js';
import { readCodes } from './internal-trace.js';
import { METHOD } from './method.js';

export const tracer = defineTracer({
  encode: encodeBlock,
  options: METHOD.options,
  Reader: MsbReader,
  read(trace, settings) {
    METHOD.settle!(settings);
    const maxEntries = settings.maxEntries!;
    const minWidth = settings.width === 'fixed' ? bitsFor(maxEntries) : 8;
    readCodes(trace, { maxEntries, minWidth, whenFull: settings.whenFull });
  },
});
