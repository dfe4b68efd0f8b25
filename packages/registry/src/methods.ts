/** The one list of all codecs. The command line, the benchmark and the page take theirs from it. */
import type { Bytes, Codec, OptionSpecs } from '@lz/core/internal';
import { FRAME_EXTENSION, FRAME_MAGIC } from '@lz/core/internal/frame';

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
  /** It writes the @lz frame, and its codec also has `encodeBlock` and `decodeBlock`. */
  readonly framed?: boolean;
  load(): Promise<Codec>;
  loadParallel?(): Promise<ParallelCodec>;
}

function framed(name: string, load: Method['load']): Method {
  return { name, extension: FRAME_EXTENSION, magic: FRAME_MAGIC, joins: true, framed: true, load };
}

function headerless(name: string, extension: string, load: Method['load']): Method {
  return { name, extension, magic: [], load };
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
  headerless('deflate', '.deflate', () => import('@lz/deflate')),
  {
    name: 'bzip2',
    extension: '.bz2',
    otherExtensions: { '.tbz2': '.tar', '.tbz': '.tar', '.bz': '' },
    magic: [0x42, 0x5a, 0x68],
    joins: true,
    load: () => import('@lz/bzip2'),
    loadParallel: () => import('@lz/bzip2/parallel'),
  },
  {
    name: 'compress',
    extension: '.Z',
    otherExtensions: { '.taz': '.tar' },
    magic: [0x1f, 0x9d],
    load: () => import('@lz/lzw/unix'),
  },
  {
    name: 'szdd',
    extension: '.szdd',
    magic: [0x53, 0x5a, 0x44, 0x44, 0x88, 0xf0, 0x27, 0x33],
    load: () => import('@lz/lzss/szdd'),
  },
  headerless('deflate64', '.deflate64', () => import('@lz/deflate/deflate64')),
  headerless('okumura', '.lzss', () => import('@lz/lzss/okumura')),
  headerless('heatshrink', '.heatshrink', () => import('@lz/lzss/heatshrink')),
  headerless('gif-lzw', '.giflzw', () => import('@lz/lzw/gif')),
  headerless('tiff-lzw', '.tiflzw', () => import('@lz/lzw/tiff')),
  headerless('pdf-lzw', '.pdflzw', () => import('@lz/lzw/pdf')),
  headerless('packbits', '.packbits', () => import('@lz/rle/packbits')),
  headerless('lzx-raw', '.lzxraw', () => import('@lz/lzx/raw')),
  framed('lzx', () => import('@lz/lzx')),
  framed('lz77', () => import('@lz/lz77')),
  framed('lzss', () => import('@lz/lzss')),
  framed('lz78', () => import('@lz/lz78')),
  framed('lzw', () => import('@lz/lzw')),
  framed('rle', () => import('@lz/rle')),
  framed('lzw-lru', () => import('@lz/lzw-variants/lru')),
  framed('lzw-reset', () => import('@lz/lzw-variants/reset')),
  framed('lzw-lzmw', () => import('@lz/lzw-variants/lzmw')),
  framed('lzw-lzap', () => import('@lz/lzw-variants/lzap')),
  framed('lzw-prune', () => import('@lz/lzw-variants/prune')),
  framed('lzw-huffman', () => import('@lz/lzw-variants/huffman')),
  framed('huffman', () => import('@lz/huffman')),
  framed('huffman-adaptive', () => import('@lz/huffman/adaptive')),
  framed('shannon-fano', () => import('@lz/huffman/shannon-fano')),
  framed('arithmetic', () => import('@lz/arithmetic')),
  framed('ppm', () => import('@lz/arithmetic/ppm')),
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
