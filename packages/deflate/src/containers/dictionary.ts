import { resolveOptions, type ByteSource, type DecompressOptions, type OptionSpecs } from '@lz/core/internal';

/** The options of the DEFLATE and zlib decompressors. */
export interface InflateOptions extends DecompressOptions {
  /** The preset dictionary that the data was compressed with. */
  dictionary?: ByteSource | string;
}

export const DICTIONARY_OPTION = {
  dictionary: { type: 'bytes' },
} as const satisfies OptionSpecs;

/** A copy of the `dictionary` option. An empty one is none. */
export function dictionaryOf(options: object | undefined): Uint8Array | undefined {
  const { dictionary } = resolveOptions(DICTIONARY_OPTION, options);
  return dictionary?.length ? dictionary : undefined;
}
