/** The one list of all codecs. The command line, the benchmark and the page take theirs from it. */
import type { Bytes, Codec, OptionSpecs } from '@lz/core';

type ChunkTransform = (chunks: AsyncIterable<Uint8Array>, options?: object) => AsyncIterable<Bytes>;

/** A method on threads. Its options are the codec's, `threads`, `signal`, and `extraOptions`. */
export interface ParallelCodec {
  compressChunks: ChunkTransform;
  decompressChunks?: ChunkTransform;
  extraOptions?: OptionSpecs;
}

/** What is known of a codec without loading it. Tests hold it to the codec's `info`. */
export interface Method {
  readonly name: string;
  readonly extension: string;
  /** Other extensions of its files, each with the extension of what they hold. */
  readonly otherExtensions?: Readonly<Record<string, string>>;
  /** The bytes that its streams start with; empty if there are none. */
  readonly magic: readonly number[];
  /** Whether streams that are joined decompress to their data, joined. */
  readonly joins?: boolean;
  load(): Promise<Codec>;
  loadParallel?(): Promise<ParallelCodec>;
}

export const METHODS: readonly Method[] = [
  {
    name: 'gzip',
    extension: '.gz',
    otherExtensions: { '.tgz': '.tar', '.svgz': '.svg', '.bgz': '' },
    magic: [0x1f, 0x8b],
    joins: true,
    load: () => import('@lz/deflate/gzip'),
    loadParallel: () => import('@lz/deflate/parallel'),
  },
  {
    name: 'zlib',
    extension: '.zz',
    otherExtensions: { '.zlib': '' },
    magic: [],
    load: () => import('@lz/deflate/zlib'),
  },
  { name: 'deflate', extension: '.deflate', magic: [], load: () => import('@lz/deflate') },
  {
    name: 'bzip2',
    extension: '.bz2',
    otherExtensions: { '.tbz2': '.tar', '.tbz': '.tar', '.bz': '' },
    magic: [0x42, 0x5a, 0x68],
    joins: true,
    load: () => import('@lz/bzip2'),
    loadParallel: () => import('@lz/bzip2/parallel'),
  },
];

/** @throws RangeError that lists the methods, if there is none of this name. */
export function findMethod(name: string): Method {
  const method = METHODS.find((candidate) => candidate.name === name);
  if (method) return method;
  throw new RangeError(`method must be one of ${METHODS.map((known) => known.name).join(', ')}, not '${name}'`);
}

/** Loads a codec by its name. */
export async function loadMethod(name: string): Promise<Codec> {
  return findMethod(name).load();
}
