import { RecordWriter, WrittenNames, inputsOf, toReadable, wholeDataOf, writePieces } from '@lz/container/internal';
import type { AsyncData, AsyncEntries, Entries, WholeData } from '@lz/core/archive';
import {
  LzError,
  NO_BYTES,
  concatBytes,
  refuseStrayOptions,
  resolveOptions,
  type Abortable,
  type Bytes,
} from '@lz/core/internal';
import { compress } from '@lz/deflate';
import { FrameEncoder, type EncodedFrame } from '@lz/lzx/frames';
import * as format from './format.js';
import { newFile } from './new-file.js';

/** How to compress: for the whole cabinet, or from one entry on. */
export interface CabOptions {
  /** Default `'mszip'`. */
  method?: 'store' | 'mszip' | 'lzx';
  /** In the range of `@lz/deflate` for MSZIP, and of `@lz/lzx` for LZX, which also have the defaults. */
  level?: number;
  /** For LZX: 15 to 21. Default 21. */
  windowBits?: number;
  /** For the whole cabinet: false writes times in UTC, and so the same bytes in every zone. Default: by the local clock, as other programs do. */
  localTime?: boolean;
}

/** A file to write. */
export interface CabInput<Data = WholeData> {
  /** With `/` between folders; up to 255 bytes. A leading slash is dropped; `..`, a drive and a name that comes twice are refused. */
  name: string;
  /** For a name that is not UTF-8: these bytes are written in its place. */
  nameBytes?: Uint8Array;
  /** Text is written as UTF-8. Default: none. */
  data?: Data;
  /** Of streamed data, if it is known. Less is `LZ_TRUNCATED`, and more `LZ_LIMIT`. */
  size?: number;
  /** Default: the start of 1980. It is kept to two seconds. */
  mtime?: Date;
  /** Of Unix permissions, a cabinet keeps whether the owner may write and execute. */
  mode?: number;
  /** Starts a folder of compressed data, with options of its own. A reader can start at any folder. */
  newFolder?: CabOptions;
}

const OPTIONS = {
  method: { type: 'choice', values: ['store', 'mszip', 'lzx'], default: 'mszip' },
  level: { type: 'integer', min: -1, max: 12 },
  windowBits: { type: 'integer', min: format.MIN_WINDOW_BITS, max: format.MAX_WINDOW_BITS, default: 21 },
  localTime: { type: 'boolean', default: true },
} as const;

/** After this much, the next file starts a folder, so that a reader need not decode gigabytes to reach it. */
const FULL_FOLDER = 1 << 28;

const overLimit = (what: string): LzError => new LzError('LZ_LIMIT', `a cabinet holds ${what}`, 0);

class FolderWriter {
  readonly type: number;
  readonly blocks: Bytes[] = [];
  length = 0;
  private readonly encode: (block: Uint8Array, last: boolean) => EncodedFrame[];
  private readonly held = new Uint8Array(format.BLOCK_LENGTH);

  constructor(options: CabOptions | undefined) {
    refuseStrayOptions(options);
    const { method, level, windowBits } = resolveOptions(OPTIONS, options);
    const frames = method === 'lzx' ? new FrameEncoder({ level, windowBits }) : undefined;
    let dictionary = NO_BYTES;
    this.type = format.METHODS.indexOf(method) | (frames ? windowBits << format.WINDOW_BITS_SHIFT : 0);
    this.encode = (block, last) => {
      if (frames) return [...frames.write(block), ...(last ? frames.end() : [])];
      const data = block.slice();
      const bytes =
        method === 'store'
          ? data
          : concatBytes([Uint8Array.from(format.MSZIP_MARK), compress(data, { level, dictionary })]);
      dictionary = data;
      return data.length > 0 ? [{ bytes, length: data.length }] : [];
    };
  }

  write(bytes: Uint8Array): void {
    for (let pos = 0; pos < bytes.length;) {
      const filled = this.length % format.BLOCK_LENGTH;
      const part = bytes.subarray(pos, pos + format.BLOCK_LENGTH - filled);
      this.held.set(part, filled);
      pos += part.length;
      this.length += part.length;
      if (this.length % format.BLOCK_LENGTH === 0) this.flush(this.held, false);
    }
  }

  end(): void {
    this.flush(this.held.subarray(0, this.length % format.BLOCK_LENGTH), true);
  }

  private flush(block: Uint8Array, last: boolean): void {
    for (const { bytes, length } of this.encode(block, last)) {
      const record = new RecordWriter(format.BLOCK_HEADER_LENGTH + bytes.length).u32(
        format.blockChecksum(bytes, length),
      );
      this.blocks.push(record.u16(bytes.length, length).raw(bytes).bytes);
    }
  }
}

class CabWriter {
  private options: CabOptions | undefined;
  private readonly localTime: boolean;
  private readonly folders: FolderWriter[] = [];
  private readonly files: Bytes[] = [];
  private readonly names = new WrittenNames();

  constructor(options: CabOptions | undefined) {
    refuseStrayOptions(options);
    this.localTime = resolveOptions(OPTIONS, options).localTime;
    this.options = options;
  }

  /** Starts a file, and returns what takes its data and then ends it. */
  open(input: CabInput<unknown>): { write(bytes: Uint8Array): void; close(): void } {
    const { rawName, stamp, attributes } = newFile(input, this.names, this.localTime);
    if (this.files.length === format.MAX_COUNT) throw overLimit('at most 65,535 files');
    if (input.newFolder || (this.folders.at(-1)?.length ?? Infinity) >= FULL_FOLDER) {
      if (this.folders.length === format.FROM_PREVIOUS) throw overLimit('at most 65,533 folders');
      this.options = input.newFolder ?? this.options;
      // libarchive takes a folder with no blocks for damage, so its empty files go into the next.
      if (this.folders.at(-1)?.length === 0) this.folders.pop();
      else this.folders.at(-1)?.end();
      this.folders.push(new FolderWriter(this.options));
    }
    const folder = this.folders[this.folders.length - 1];
    const start = folder.length;
    return {
      write(bytes): void {
        if (folder.length + bytes.length > format.MAX_FOLDER_LENGTH)
          throw overLimit(`less than 2 GiB in a folder, too little for ${input.name}`);
        folder.write(bytes);
      },
      close: () => {
        const record = new RecordWriter(format.FILE_LENGTH + rawName.length + 1).u32(folder.length - start, start);
        this.files.push(record.u16(this.folders.length - 1, stamp >>> 16, stamp, attributes).raw(rawName).bytes);
      },
    };
  }

  finish(): Bytes[] {
    const { folders, files } = this;
    if (files.length === 0) throw new RangeError('entries must have at least one file');
    folders.at(-1)?.end();
    const lengthOf = (pieces: Bytes[]): number => pieces.reduce((total, piece) => total + piece.length, 0);
    const filesAt = format.HEADER_LENGTH + folders.length * format.FOLDER_LENGTH;
    const table = new RecordWriter(folders.length * format.FOLDER_LENGTH);
    let offset = filesAt + lengthOf(files);
    for (const { blocks, type } of folders) {
      table.u32(offset).u16(blocks.length, type);
      offset += lengthOf(blocks);
    }
    if (offset >= 2 ** 31) throw overLimit('less than 2 GiB of compressed data');
    const header = new RecordWriter(format.HEADER_LENGTH)
      .u32(format.SIGNATURE, 0, offset, 0, filesAt, 0)
      .u16(format.VERSION, folders.length, files.length);
    return [concatBytes([header.bytes, table.bytes, ...files]), ...folders.flatMap((folder) => folder.blocks)];
  }
}

/**
 * Makes a cabinet of entries, or of an object or `Map` from names to data.
 * @example
 * const cabinet = cab({ 'a.txt': 'some text' }, { method: 'lzx' });
 */
export function cab(entries: Entries<CabInput>, options?: CabOptions): Bytes {
  const writer = new CabWriter(options);
  for (const entry of inputsOf(entries)) {
    const file = writer.open(entry);
    file.write(wholeDataOf(entry, entry.data, 'cabChunks and cabStream'));
    file.close();
  }
  return concatBytes(writer.finish());
}

/**
 * Takes its input piece by piece. A cabinet starts with all its sizes, so the compressed data is held until the end.
 * @example
 * await writeFile('a.cab', cabChunks([{ name: 'a.txt', data: createReadStream('a.txt') }]));
 */
export function cabChunks(
  entries: AsyncEntries<CabInput<AsyncData>>,
  options?: CabOptions & Abortable,
): AsyncGenerator<Bytes> {
  return writePieces<CabInput<AsyncData>>(entries, options, async function* (inputs) {
    const writer = new CabWriter(options);
    for await (const [input, data] of inputs) {
      const file = writer.open(input);
      for await (const chunk of data.chunks(format.BLOCK_LENGTH)) file.write(chunk);
      file.close();
    }
    yield* writer.finish();
  });
}

/**
 * The pieces of `cabChunks`, as a web stream.
 * @example
 * const response = new Response(cabStream([{ name: 'a.txt', data: blob }]));
 */
export const cabStream = (
  entries: AsyncEntries<CabInput<AsyncData>>,
  options?: CabOptions & Abortable,
): ReadableStream<Bytes> => toReadable(cabChunks(entries, options));
