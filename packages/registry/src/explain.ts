/** The steps of a method on a small input, read back from what its real encoder writes. */
import { LsbReader, MsbReader, WordReader } from '@lz/bitio';
import { decodeLatin1, resolveOptions, textOrBytes, type ByteSource, type Codec } from '@lz/core/internal';
import { traceBzip2 } from './explain/bzip2.js';
import { traceDeflate } from './explain/deflate.js';
import { traceLz78, traceLzw, type LzwRules } from './explain/dictionaries.js';
import { traceLzx } from './explain/lzx.js';
import { Trace, type Step } from './explain/steps.js';
import { traceLz77, traceLzss, tracePrefixCode, traceRle } from './explain/windows.js';
import { loadMethod } from './methods.js';

export type { Step };

/** One frame of LZX, and one block of bzip2. */
export const MAX_EXPLAINED_LENGTH = 1 << 15;

interface Tracer {
  read(trace: Trace, settings: never): void;
  Reader?: typeof LsbReader | typeof WordReader;
  /** The method that writes the same steps with nothing around them. */
  bare?: string;
}

const lzw = (rules: Partial<LzwRules>): Tracer => ({
  read: (trace, settings: LzwRules) => traceLzw(trace, { ...settings, ...rules }),
});
const DEFLATE: Tracer = { read: traceDeflate, Reader: LsbReader, bare: 'deflate' };

const TRACERS: Record<string, Tracer> = {
  lz77: { read: traceLz77 },
  lzss: { read: traceLzss },
  lz78: { read: traceLz78 },
  lzw: lzw({}),
  'lzw-lru': lzw({ whenFull: 'lru' }),
  'lzw-reset': lzw({ width: 'fixed', whenFull: 'reset' }),
  'lzw-lzmw': lzw({ width: 'fixed', joins: 'phrase' }),
  'lzw-lzap': lzw({ width: 'fixed', joins: 'prefixes' }),
  'lzw-prune': lzw({ whenFull: 'prune' }),
  rle: { read: traceRle },
  huffman: { read: tracePrefixCode },
  'shannon-fano': { read: tracePrefixCode },
  gzip: DEFLATE,
  zlib: DEFLATE,
  deflate: DEFLATE,
  bzip2: { read: traceBzip2 },
  lzx: { read: traceLzx, Reader: WordReader },
};

export const EXPLAINED_METHODS = Object.keys(TRACERS);

/** @throws RangeError for a method that has no explanation, or an input that is too long. */
export async function explain(
  method: string,
  input: ByteSource | string,
  options?: object,
): Promise<{ method: string; steps: Step[] }> {
  if (!EXPLAINED_METHODS.includes(method))
    throw new RangeError(`method must be one of ${EXPLAINED_METHODS.join(', ')}, not '${method}'`);
  const data = textOrBytes(input);
  if (data.length > MAX_EXPLAINED_LENGTH)
    throw new RangeError(`input must have from 0 to ${MAX_EXPLAINED_LENGTH} bytes`);
  const tracer = TRACERS[method];
  const codec: Codec & { encodeBlock?: Codec['compress'] } = await loadMethod(tracer.bare ?? method);
  const encoded = codec.encodeBlock?.(data, options) ?? codec.compress(data, options);
  const trace = new Trace(decodeLatin1(data), new (tracer.Reader ?? MsbReader)(encoded));
  if (data.length > 0) tracer.read(trace, resolveOptions(codec.info.options, options) as never);
  return { method, steps: trace.steps };
}

/** Bytes as text, with all but visible ASCII escaped. */
export const showBytes = (text: string): string =>
  text.replace(/[^ -~]/g, (character) =>
    character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

/** A step's token and its new phrases, in words. */
export function describeStep(step: Step): { token: string; added: string } {
  const { code, distance, matchLength, literal, word, note, entry, entryCode = 0, moreEntries = [] } = step;
  const parts = [
    distance === undefined ? code !== undefined && `code ${code}` : `distance ${distance}, length ${matchLength}`,
    literal !== undefined && `'${String.fromCharCode(literal)}'`,
    word,
    note,
  ];
  const entries =
    entry === undefined ? [] : [entry, ...moreEntries].map((text, index) => `${entryCode + index} = '${text}'`);
  return { token: showBytes(parts.filter(Boolean).join(', ')), added: showBytes(entries.join(', ')) };
}
