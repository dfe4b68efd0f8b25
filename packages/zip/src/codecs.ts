import { kindOf, type Codec } from '@lz/core/internal';

/** What reading and writing both take. */
export interface CodecOptions {
  /** Codecs beyond DEFLATE, known by their `info.name`: the modules `@lz/bzip2` and `@lz/deflate/deflate64`. */
  codecs?: readonly Codec[];
}

export function codecsOf(options: CodecOptions | undefined): readonly Codec[] {
  const codecs: unknown = options?.codecs ?? [];
  if (!Array.isArray(codecs)) throw new TypeError(`codecs must be an array of codec modules, not ${kindOf(codecs)}`);
  return codecs as Codec[];
}
