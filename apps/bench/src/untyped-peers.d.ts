/** The peers that come without types. */

declare module 'seek-bzip' {
  const peer: { decode(input: Uint8Array): Uint8Array };
  export default peer;
}

declare module 'compressjs' {
  type Method = Record<'compressFile' | 'decompressFile', (input: Uint8Array) => Uint8Array | number[]>;
  const peer: { Bzip2: Method; Lzjb: Method };
  export default peer;
}

declare module 'unbzip2-stream' {
  export default function unbzip2(): NodeJS.ReadWriteStream;
}

declare module 'lz4js' {
  const lz4js: {
    compress(input: Uint8Array): Uint8Array;
    decompress(input: Uint8Array, size?: number): Uint8Array;
  };
  export default lz4js;
}

declare module 'archiver' {
  import type { Readable } from 'node:stream';

  export class ZipArchive extends Readable {
    constructor(options?: { statConcurrency?: number });
    directory(path: string, name: string): this;
    finalize(): Promise<void>;
  }
}
