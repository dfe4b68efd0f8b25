/** Reads the data of folders. */
import { LzError, NO_BYTES, concatBytes, isLzError, startsWith, viewOf, type Bytes } from '@lz/core/internal';
import { readRange, type Reading } from '@lz/core/internal/archive';
import { decompress } from '@lz/deflate';
import { FrameDecoder } from '@lz/lzx/frames';
import { methodOf, type CabEntry, type Folder } from './directory.js';
import { BLOCK_HEADER_LENGTH, BLOCK_LENGTH, MAX_COUNT, MSZIP_MARK, blockChecksum } from './format.js';

type BlockDecoder = (payload: Uint8Array, length: number) => Uint8Array;

function decoderFor(type: number): BlockDecoder {
  const method = methodOf(type);
  const windowBits = (type >> 8) & 31;
  if (method === 'store') return (payload) => payload;
  if (method === 'lzx' && windowBits >= 15 && windowBits <= 21) {
    const frames = new FrameDecoder({ windowBits });
    return (payload, length) => frames.decode(payload, length);
  }
  if (method !== 'mszip') {
    throw new LzError(
      'LZ_UNSUPPORTED',
      `${method === 'quantum' ? 'Quantum' : method === 'lzx' ? `LZX:${windowBits}` : method} is not supported`,
      0,
    );
  }
  // Each block is a DEFLATE stream, but the history runs across them.
  let dictionary = NO_BYTES;
  return (payload, outputLength) => {
    if (!startsWith(payload, MSZIP_MARK)) throw new LzError('LZ_CORRUPT', 'an MSZIP block lacks its mark', 0);
    const data = decompress(payload.subarray(2), { dictionary, outputLength, trailing: 'ignore' });
    dictionary = data.length === BLOCK_LENGTH ? data : concatBytes([dictionary, data]).subarray(-BLOCK_LENGTH);
    return data;
  };
}

/** Entries may overlap. This much of the last one is kept, so that the next need not start its folder again. */
const MAX_KEPT = 8 << 20;

/** A place in a folder's data: the block that starts at `start`. */
class Cursor {
  readonly folder: Folder;
  start = 0;
  block = NO_BYTES;
  /** The blocks just before `block`, oldest first. */
  private readonly kept: { start: number; block: Uint8Array }[] = [];
  private readonly decode: BlockDecoder;
  private span = 0;
  private blocksRead = 0;
  private pos: number;

  constructor(folder: Folder) {
    if (folder.headless) throw new LzError('LZ_TRUNCATED', 'the data starts in an earlier cabinet of the set', 0);
    this.folder = folder;
    this.decode = decoderFor(folder.type);
    this.pos = folder.spans[0].offset;
  }

  /** Makes ready for an entry at `offset`. False if that is too far back. */
  seek(offset: number): boolean {
    const needed = this.kept.findIndex(({ start, block }) => start + block.length > offset);
    this.kept.splice(0, needed < 0 ? Infinity : needed);
    return (this.kept[0] ?? this).start <= offset;
  }

  /** Yields the data from `offset` to `end`. */
  *read(offset: number, end: number): Reading {
    let pos = offset;
    const cut = ({ start, block }: Pick<Cursor, 'start' | 'block'>): Bytes => {
      const piece = block.slice(pos - start, end - start);
      pos += piece.length;
      return piece;
    };
    for (let index = 0; index < this.kept.length && pos < end; index++) yield cut(this.kept[index]);
    while (pos < end) {
      if (pos < this.start + this.block.length) {
        yield cut(this);
        continue;
      }
      const keeps = pos > offset && pos - offset <= MAX_KEPT;
      if (keeps) this.kept.push({ start: this.start, block: this.block.slice() });
      else this.kept.length = 0;
      yield* this.advance();
    }
  }

  private *advance(): Reading {
    const { spans } = this.folder;
    let payload = NO_BYTES;
    let length = 0;
    // A block with no length goes on in the next cabinet.
    while (length === 0) {
      while (this.blocksRead === spans[this.span].blockCount) {
        if (++this.span === spans.length)
          throw new LzError('LZ_TRUNCATED', 'the data ends early, or goes on in another cabinet', this.pos);
        [this.blocksRead, this.pos] = [0, spans[this.span].offset];
      }
      const { source, reserve, limit } = spans[this.span];
      if (this.pos >= limit) throw new LzError('LZ_CORRUPT', 'the data overlaps that of another folder', this.pos);
      const header = viewOf(yield* readRange(source, this.pos, BLOCK_HEADER_LENGTH));
      const part = yield* readRange(source, this.pos + BLOCK_HEADER_LENGTH + reserve, header.getUint16(4, true));
      const checksum = header.getUint32(0, true);
      length = header.getUint16(6, true);
      if (checksum !== 0 && checksum !== blockChecksum(part, length))
        throw new LzError('LZ_CHECKSUM', 'a block does not match its checksum', this.pos);
      if (length > BLOCK_LENGTH || payload.length + part.length > MAX_COUNT)
        throw new LzError('LZ_CORRUPT', 'a block is too long', this.pos);
      payload = payload.length > 0 ? concatBytes([payload, part]) : part;
      this.pos += BLOCK_HEADER_LENGTH + reserve + part.length;
      this.blocksRead++;
    }
    this.start += this.block.length;
    try {
      this.block = this.decode(payload, length);
    } catch (error) {
      throw isLzError(error) ? new LzError('LZ_CORRUPT', error.message, this.pos) : error;
    }
    if (this.block.length !== length) throw new LzError('LZ_CORRUPT', 'a block has the wrong length', this.pos);
  }
}

/** Returns what reads an entry. It goes on from where the last one ended, so entries in the order of their data decode each folder once. */
export function contentsOf(folders: Folder[]): (entry: CabEntry) => Reading {
  let idle: Cursor | undefined;
  /** For each folder that has failed: how far its data is good, so that its other entries fail at once. */
  const faults = new Map<Folder, { good: number; error: LzError }>();
  return function* ({ folder: index, offset, size }) {
    if (size === 0) return;
    const folder = folders[index];
    const fault = faults.get(folder);
    if (fault && offset >= fault.good) throw fault.error;
    const cursor = idle?.folder === folder && idle.seek(offset) ? idle : new Cursor(folder);
    idle = undefined;
    try {
      yield* cursor.read(offset, offset + size);
    } catch (error) {
      if (isLzError(error)) faults.set(folder, { good: cursor.start + cursor.block.length, error });
      throw error;
    }
    idle = cursor;
  };
}
