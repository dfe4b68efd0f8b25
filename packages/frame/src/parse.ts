/** Reads the structure of frames, and leaves what is in their blocks to its caller. */
import { crc32, decodeLatin1, expectMagic, nextMember, startsWith, type Input, type Steps } from '@lz/core/internal';
import { FRAME_MAGIC, FRAME_VERSION, FrameTotals, MAX_BLOCK_SIZE, type FrameHeader } from './layout.js';

/** The format's name in messages. */
export const FRAME_FORMAT = '@lz frame';

export interface FrameBlock {
  /** Valid until the machine next asks for input. */
  payload: Uint8Array;
  /** Where the payload starts in the input. */
  offset: number;
  /** Of the data. A payload as long is the data itself. */
  length: number;
  crc: number;
}

/** Reads the fields of one record, which stays unconsumed until it is whole. */
class Fields {
  length = 0;
  private readonly input: Input;

  constructor(input: Input) {
    this.input = input;
  }

  *bytes(count: number): Steps<Uint8Array> {
    yield* this.input.need((this.length += count));
    return this.input.bytes.subarray(this.input.pos + this.length - count, this.input.pos + this.length);
  }

  *byte(): Steps<number> {
    if (this.input.available < ++this.length) yield* this.input.need(this.length);
    return this.input.bytes[this.input.pos + this.length - 1];
  }

  *varint(): Steps<number> {
    for (let value = 0, weight = 1; weight < 2 ** 53; weight *= 128) {
      const byte = yield* this.byte();
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
    throw this.input.error('LZ_CORRUPT', 'a number in the frame is too long');
  }

  *uint32(): Steps<number> {
    yield* this.input.need((this.length += 4));
    return this.input.view.getUint32(this.input.pos + this.length - 4, true);
  }
}

function* readHeader(input: Input): Steps<[header: FrameHeader, bytes: Uint8Array]> {
  const fields = new Fields(input);
  const version = (yield* fields.bytes(FRAME_MAGIC.length + 1))[FRAME_MAGIC.length];
  if (version < 1 || version > FRAME_VERSION)
    throw input.error('LZ_UNSUPPORTED', `frame version ${version} is unknown to this release`);
  const method = decodeLatin1(yield* fields.bytes(yield* fields.byte()));
  const blockSize = yield* fields.varint();
  const parameters = [];
  for (let left = yield* fields.byte(); left > 0; left--) {
    const folded = yield* fields.varint();
    parameters.push(folded % 2 === 1 ? -(folded + 1) / 2 : folded / 2);
  }
  const stored = yield* fields.uint32();
  if (stored !== crc32(input.bytes.subarray(input.pos, input.pos + fields.length - 4))) {
    throw input.error('LZ_CHECKSUM', 'the frame header does not match its CRC');
  }
  if (blockSize < 1 || blockSize > MAX_BLOCK_SIZE)
    throw input.error('LZ_CORRUPT', 'invalid block size in the frame header');
  return [{ version, method, blockSize, parameters }, input.take(fields.length)];
}

/** Checks a frame's header, whose bytes are valid only during the call, and returns what takes its blocks. */
type HeaderHandler = (header: FrameHeader, bytes: Uint8Array) => (block: FrameBlock) => void;

export function* readFrames(input: Input, onHeader: HeaderHandler): Steps {
  yield* expectMagic(input, FRAME_MAGIC, FRAME_FORMAT);
  let mayBeWiped;
  do {
    const [header, bytes] = yield* readHeader(input);
    const totals = new FrameTotals(bytes);
    const onBlock = onHeader(header, bytes);
    for (;;) {
      const fields = new Fields(input);
      const length = yield* fields.varint();
      const second = yield* fields.varint();
      const crc = yield* fields.uint32();
      if (length === 0) {
        if (second !== totals.length || crc !== totals.crc)
          throw input.error('LZ_CHECKSUM', 'the blocks do not match the end mark');
        input.pos += fields.length;
        break;
      }
      if (length > header.blockSize || second >= length) throw input.error('LZ_CORRUPT', 'invalid block length');
      input.pos += fields.length;
      yield* input.need(second || length);
      onBlock({ offset: input.offset, payload: input.take(second || length), length, crc });
      totals.add(length, crc);
      yield 'output';
    }
    // In version 1 the end mark of an empty frame is all zeros, as a file is that has been wiped after its header.
    mayBeWiped = header.version === 1 && totals.length === 0;
  } while (yield* nextMember(input, FRAME_MAGIC, mayBeWiped ? 'nowhere' : 'at the end'));
}

/** The method that a frame names, from its first bytes; nothing is checked. */
export function methodOfFrame(head: Uint8Array): string | undefined {
  return startsWith(head, FRAME_MAGIC) ? decodeLatin1(head.subarray(6, 6 + head[5])) : undefined;
}
