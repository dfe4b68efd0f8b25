import {
  refuseStrayOptions,
  resolveOptions,
  textOrBytes,
  type ByteSource,
  type Bytes,
  type CodecInfo,
  type Encoder,
  type OptionSpecs,
  type Settings,
} from '@lz/core/internal';
import { crc32 } from '@lz/kernel/internal/crc32';
import { MAX_SHARED_BLOCK, TARGET_MEMORY, withBlock } from './block-memory.js';
import {
  DEFAULT_BLOCK_SIZE,
  FRAME_EXTENSION,
  FRAME_MAGIC,
  FRAME_VERSION,
  FrameTotals,
  MAX_BLOCK_SIZE,
  blockHead,
  headerBytes,
} from './layout.js';
import { settingsOf, type BlockEncoder, type FramedMethod } from './method.js';

/** The options of a framed method's `encodeBlock` and `decodeBlock`. */
export type BlockOptions<S extends OptionSpecs> = Partial<Settings<S>>;

/** The options of a framed method's compressor. */
export type FramedOptions<S extends OptionSpecs> = BlockOptions<S> & {
  /** The input is cut into independent blocks of this many bytes, up to 64 MiB. Default 4 MiB. */
  blockSize?: number;
};

const FRAME_OPTIONS = {
  blockSize: {
    type: 'integer',
    min: 1,
    max: MAX_BLOCK_SIZE,
    default: DEFAULT_BLOCK_SIZE,
    description: 'bytes a block',
  },
} as const satisfies OptionSpecs;

/** The result is valid until the next block is encoded or decoded. */
function runEncoder<S extends OptionSpecs>(
  encode: BlockEncoder<S>,
  data: Uint8Array,
  settings: Settings<S>,
): Uint8Array {
  return withBlock(TARGET_MEMORY, data.length, ({ bytes }) => encode(data, settings, bytes));
}

/** Makes a method's compressor machine, for `defineCompress` and `defineCompressor`. */
export function framedEncoder<S extends OptionSpecs>(
  method: FramedMethod<S>,
  encode: BlockEncoder<S>,
): Encoder<FramedOptions<S>> {
  return (options) => {
    const { blockSize } = resolveOptions(FRAME_OPTIONS, options);
    const settings = settingsOf(method, options);
    const parameters = method.stored.map((name) => {
      const spec = method.options[name];
      return spec.type === 'choice' ? spec.values.indexOf(settings[name] as string) : Number(settings[name]);
    });
    return function* (input, output) {
      const header = headerBytes({ version: FRAME_VERSION, method: method.name, blockSize, parameters });
      const totals = new FrameTotals(header);
      output.spareLength = MAX_SHARED_BLOCK;
      output.append(header);
      while ((yield* input.has(blockSize)) || input.available > 0) {
        const data = input.take(Math.min(blockSize, input.available));
        const encoded = runEncoder(encode, data, settings);
        const shrunk = encoded.length > 0 && encoded.length < data.length;
        const crc = shrunk ? crc32(encoded, crc32(data)) : crc32(data);
        output.append(blockHead(data.length, shrunk ? encoded.length : 0, crc));
        output.append(shrunk ? encoded : data);
        totals.add(data.length, crc);
        yield 'output';
      }
      output.append(totals.endMark());
    };
  };
}

/** Makes a method's `encodeBlock`. */
export function defineEncodeBlock<S extends OptionSpecs>(
  method: FramedMethod<S>,
  encode: BlockEncoder<S>,
): (input: ByteSource | string, options?: BlockOptions<S>) => Bytes {
  return (input, options) => {
    refuseStrayOptions(options);
    const settings = settingsOf(method, options);
    const data = textOrBytes(input);
    if (data.length > MAX_BLOCK_SIZE) throw new RangeError(`input must have from 0 to ${MAX_BLOCK_SIZE} bytes`);
    return (data.length > 0 || method.codesEmpty ? runEncoder(encode, data, settings) : data).slice();
  };
}

export function framedInfo<S extends OptionSpecs>({ name, summary, options }: FramedMethod<S>): CodecInfo {
  const all = { ...options, ...FRAME_OPTIONS };
  return {
    name,
    summary,
    extension: FRAME_EXTENSION,
    magic: FRAME_MAGIC,
    checksum: true,
    options: all,
    decompressOptions: {},
  };
}
