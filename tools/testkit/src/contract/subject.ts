import type { Bytes, Codec, Coder, DecompressOptions } from '@lz/core';

export interface ContractOptions {
  /** Sets of options, besides the defaults, that round trips are tried with. Both directions are given them. */
  variants?: object[];
  /** False for a format that ends only where its input does, so that a cut or trailing bytes go unnoticed. */
  endMark?: boolean;
  /** Streams may be joined. */
  joins?: boolean;
  /** Where zeros are padding in a format whose streams may be joined. Default: at the end. */
  padding?: 'nowhere' | 'at the end' | 'anywhere';
  /** Decoding stops at `outputLength`, whatever follows. */
  stopsAtLength?: boolean;
  /** The decompressor must be given `outputLength`. */
  needsLength?: boolean;
  /** Also test the stream adapters that all codecs share. One codec of each kind does so: framed, with an end mark, and without. */
  testsAdapters?: boolean;
}

/** A codec under test, with its peculiarities hidden. */
export class Subject {
  readonly codec: Codec;
  readonly traits: Required<ContractOptions>;

  constructor(codec: Codec, options: ContractOptions) {
    this.codec = codec;
    this.traits = {
      variants: [],
      endMark: true,
      joins: false,
      padding: 'at the end',
      stopsAtLength: false,
      needsLength: false,
      testsAdapters: false,
      ...options,
    };
  }

  /** The options to decompress `length` bytes with. */
  optionsFor(length: number, options: DecompressOptions = {}): DecompressOptions {
    return this.traits.needsLength ? { outputLength: length, ...options } : options;
  }

  decompress(packed: Uint8Array, length: number, options?: DecompressOptions): Bytes {
    return this.codec.decompress(packed, this.optionsFor(length, options));
  }

  decompressor(length: number, options?: DecompressOptions): Coder {
    return this.codec.createDecompressor(this.optionsFor(length, options));
  }
}
