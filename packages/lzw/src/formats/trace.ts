/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { LsbReader, MsbReader } from '@lz/bitio';
import { TracedDictionary, defineTracer, type Trace } from '@lz/facts/internal';
import { Widths, type Dialect } from '../engine/dialect.js';
import * as gif from '../gif.js';
import { UNIX_MAGIC } from '../identity.js';
import { bytePhrases, withNextByte } from '../internal-trace.js';
import * as pdf from '../pdf.js';
import * as tiff from '../tiff.js';
import * as unix from '../unix.js';
import { imageDialect } from './image-codes.js';
import { MAX_BITS_MASK, dialectOf } from './unix-format.js';

type CodeReader = (width: number) => number;

function readCodes(trace: Trace, dialect: Dialect, read: CodeReader = (width) => trace.reader.read(width)): void {
  const { literals, firstCode, maxEntries } = dialect;
  const [clearCode, endCode] = [literals, literals + 1];
  const hasEndCode = endCode < firstCode;
  const widths = new Widths(dialect);
  // The control codes only keep their places in it.
  const phrases = bytePhrases(firstCode);
  const dictionary = new TracedDictionary(phrases, maxEntries, 'freeze');
  while (hasEndCode || !trace.done) {
    const code = read(widths.width);
    if (code === clearCode) {
      const padding = widths.clear();
      trace.reader.position += padding;
      phrases.length = firstCode;
      trace.add(0, {
        code,
        note: `the clear code${padding > 0 ? `, and ${padding} bits that fill its group of eight` : ''}`,
      });
    } else if (hasEndCode && code === endCode) {
      trace.add(0, { code, note: 'the end code' });
      return;
    } else {
      trace.reader.position += widths.advance(1);
      trace.add(phrases[code].length, { code, ...dictionary.add(code, withNextByte(trace, phrases[code])) });
    }
  }
}

function readUnix(trace: Trace): void {
  trace.reader.position += 8 * UNIX_MAGIC.length;
  const maxBits = trace.reader.read(8) & MAX_BITS_MASK;
  trace.add(0, { note: `the header: the magic, and a dictionary of up to ${1 << maxBits} codes` });
  readCodes(trace, dialectOf(maxBits, true));
}

/** A later sub-block's length may stand in the middle of a code, so it has no step of its own. */
function readSubBlocks(trace: Trace<LsbReader>, dialect: Dialect): void {
  const { reader } = trace;
  let bitsLeft = 8 * reader.read(8);
  trace.add(0, {
    note: `a sub-block of ${bitsLeft / 8} bytes; a later one's length counts with the code that reaches it`,
  });
  readCodes(trace, dialect, (width) => {
    let code = 0;
    for (let bit = 0; bit < width; bit++, bitsLeft--) {
      bitsLeft ||= 8 * reader.read(8);
      code |= reader.read(1) << bit;
    }
    return code;
  });
  reader.position += bitsLeft + 8;
  trace.add(0, { note: 'the rest of the byte, and the empty sub-block' });
}

function readGif(trace: Trace<LsbReader>, { minCodeSize, subBlocks }: Required<gif.GifOptions>): void {
  (subBlocks ? readSubBlocks : readCodes)(trace, imageDialect(minCodeSize, true, 0));
}

export const unixTracer = defineTracer({
  encode: unix.compress,
  options: {},
  Reader: LsbReader,
  readsEmpty: true,
  read: readUnix,
});

export const gifTracer = defineTracer({
  encode: gif.compress,
  options: gif.info.options,
  Reader: LsbReader,
  readsEmpty: true,
  read: (trace, settings) => readGif(trace, settings as Required<gif.GifOptions>),
});

export const tiffTracer = defineTracer({
  encode: tiff.compress,
  options: {},
  Reader: MsbReader,
  readsEmpty: true,
  read: (trace) => readCodes(trace, imageDialect(8, false, 1)),
});

export const pdfTracer = defineTracer({
  encode: pdf.compress,
  options: pdf.info.options,
  Reader: MsbReader,
  readsEmpty: true,
  read: (trace, { earlyChange }) => readCodes(trace, imageDialect(8, false, earlyChange as number)),
});
