import { kindOf, optionError, type Codec } from '@lz/core/internal';
import type { ZipCipher } from './cipher.js';

/** As much of a codec as reading takes. */
export type Decoding = Pick<Codec, 'decompress' | 'createDecompressor'>;

/** What a reader's `codecs` may hold: a codec, or a module that only decodes, as `@lz/zip/reduce` does. */
export type ZipDecoder = Decoding & Pick<Codec, 'info'>;

/** What reading and writing both take. */
export interface CodecOptions<Module = Codec> {
  /** The modules of the methods beyond DEFLATE, such as `@lz/bzip2` and `@lz/zstd`. They are known by their `info.name`. */
  codecs?: readonly Module[];
  /** From `password` of `@lz/zip-crypto`. */
  cipher?: ZipCipher;
}

export function codecsOf<Module>(options: CodecOptions<Module> | undefined): readonly Module[] {
  const codecs: unknown = options?.codecs ?? [];
  if (!Array.isArray(codecs))
    throw optionError(TypeError, 'codecs', `must be an array of codec modules, not ${kindOf(codecs)}`);
  return codecs as Module[];
}

export function cipherOf(options: CodecOptions<unknown> | undefined): ZipCipher | undefined {
  const cipher = options?.cipher;
  if (cipher !== undefined && !cipher?.decrypt)
    throw optionError(TypeError, 'cipher', 'must be password(text) of @lz/zip-crypto');
  return cipher;
}
