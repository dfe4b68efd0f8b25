/** Reads and decodes the data blocks of a folder. */
import { RecordReader, readRange, type Reading } from '@lz/container/internal';
import { LzError, NO_BYTES, concatBytes, isLzError, startsWith } from '@lz/core/internal';
import { decompress } from '@lz/deflate';
import { FrameDecoder } from '@lz/lzx/frames';
import { methodOf, type Folder, type Span } from './directory.js';
import * as cab from './format.js';
import { readBlockHeader } from './headers.js';

type BlockDecoder = (payload: Uint8Array, length: number) => Uint8Array;

/** A block as it is stored, and the length of its data. */
export interface StoredBlock {
  payload: Uint8Array;
  length: number;
}

const unsupported = (method: string): LzError => new LzError('LZ_UNSUPPORTED', `${method} is not supported`, 0);

/** Each block is a DEFLATE stream, but the history runs across them. */
function mszipDecoder(): BlockDecoder {
  let dictionary = NO_BYTES;
  return (payload, outputLength) => {
    if (!startsWith(payload, cab.MSZIP_MARK)) throw new LzError('LZ_CORRUPT', 'an MSZIP block lacks its mark', 0);
    const data = decompress(payload.subarray(cab.MSZIP_MARK.length), { dictionary, outputLength, trailing: 'ignore' });
    dictionary = data.length === cab.BLOCK_LENGTH ? data : concatBytes([dictionary, data]).subarray(-cab.BLOCK_LENGTH);
    return data;
  };
}

function lzxDecoder(windowBits: number): BlockDecoder {
  if (windowBits < cab.MIN_WINDOW_BITS || windowBits > cab.MAX_WINDOW_BITS) throw unsupported(`LZX:${windowBits}`);
  const frames = new FrameDecoder({ windowBits });
  return (payload, length) => frames.decode(payload, length);
}

function decoderFor(type: number): BlockDecoder {
  const method = methodOf(type);
  if (method === 'store') return (payload) => payload;
  if (method === 'mszip') return mszipDecoder();
  if (method === 'lzx') return lzxDecoder((type >> cab.WINDOW_BITS_SHIFT) & cab.WINDOW_BITS_MASK);
  throw unsupported(method === 'quantum' ? 'Quantum' : method);
}

/** Goes through a folder's blocks once, from cabinet to cabinet. Each that is read must be decoded before the next. */
export class FolderBlocks {
  private readonly spans: Span[];
  private readonly decoder: BlockDecoder;
  private spanIndex = 0;
  /** Of the present span. */
  private blocksRead = 0;
  private pos: number;

  constructor({ headless, type, spans }: Folder) {
    if (headless) throw new LzError('LZ_TRUNCATED', 'the data starts in an earlier cabinet of the set', 0);
    this.spans = spans;
    this.decoder = decoderFor(type);
    this.pos = spans[0].offset;
  }

  /** The next block, joined from its parts if it goes on in the next cabinet. */
  *read(): Reading<StoredBlock> {
    let payload = NO_BYTES;
    for (;;) {
      const { source, reserve } = this.spanOfNextPart();
      const header = readBlockHeader(new RecordReader(yield* readRange(source, this.pos, cab.BLOCK_HEADER_LENGTH)));
      const { checksum, payloadLength, length } = header;
      const bodyAt = this.pos + cab.BLOCK_HEADER_LENGTH;
      const body = yield* readRange(source, bodyAt, reserve + payloadLength);
      const part = body.subarray(reserve);
      if (checksum !== 0 && !cab.matchesChecksum(checksum, body, reserve, length))
        throw new LzError('LZ_CHECKSUM', 'a block does not match its checksum', this.pos);
      if (length > cab.BLOCK_LENGTH || payload.length + part.length > cab.MAX_COUNT)
        throw new LzError('LZ_CORRUPT', 'a block is too long', this.pos);
      payload = payload.length > 0 ? concatBytes([payload, part]) : part;
      this.pos = bodyAt + body.length;
      this.blocksRead++;
      if (length > 0) return { payload, length };
    }
  }

  decode({ payload, length }: StoredBlock): Uint8Array {
    let data: Uint8Array;
    try {
      data = this.decoder(payload, length);
    } catch (error) {
      throw isLzError(error) ? new LzError('LZ_CORRUPT', error.reason, this.pos) : error;
    }
    if (data.length !== length) throw new LzError('LZ_CORRUPT', 'a block has the wrong length', this.pos);
    return data;
  }

  /** Moves on to the next cabinet if this one has no more. */
  private spanOfNextPart(): Span {
    while (this.blocksRead === this.spans[this.spanIndex].blockCount) {
      this.spanIndex++;
      if (this.spanIndex === this.spans.length)
        throw new LzError('LZ_TRUNCATED', 'the data ends early, or goes on in another cabinet', this.pos);
      this.blocksRead = 0;
      this.pos = this.spans[this.spanIndex].offset;
    }
    const span = this.spans[this.spanIndex];
    if (this.pos >= span.limit) throw new LzError('LZ_CORRUPT', 'the data overlaps that of another folder', this.pos);
    return span;
  }
}
