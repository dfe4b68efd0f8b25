/** LZX frame by frame, for containers that store each 32 KiB of output with its own sizes: CAB, XNB. */
import {
  LzError,
  NO_BYTES,
  maxOutputLengthOf,
  outputTooLong,
  refuseStrayOptions,
  resolveOptions,
  toBytes,
  type ByteSource,
  type Bytes,
  type DecompressOptions,
} from '@lz/core/internal';
import { sourceOf } from './decode/block-reader.js';
import { FrameReader } from './decode/frame-reader.js';
import { SegmentEncoder } from './encode/segment-encoder.js';
import { FRAME_LENGTH } from './format.js';
import { encoderSettings, streamSettings, type EncoderSettings, type StreamSettings } from './options.js';

export { FRAME_LENGTH, MAX_ENCODED_FRAME } from './format.js';

/** One frame of a stream. */
export interface EncodedFrame {
  /** At most `MAX_ENCODED_FRAME`. */
  bytes: Bytes;
  /** Of its data: `FRAME_LENGTH`, or less for the last. */
  length: number;
}

/** Takes data in any chunks. Frames come in batches, since up to 4 MiB are encoded together. */
export class FrameEncoder {
  private readonly segments: SegmentEncoder;
  private readonly frames: EncodedFrame[] = [];
  private held = NO_BYTES;
  private heldLength = 0;

  constructor(options?: Partial<EncoderSettings>) {
    refuseStrayOptions(options);
    this.segments = new SegmentEncoder(encoderSettings(options), (bytes, length) =>
      this.frames.push({ bytes: bytes.slice(), length }),
    );
  }

  write(chunk: ByteSource): EncodedFrame[] {
    const bytes = toBytes(chunk, 'chunk');
    for (let pos = 0; pos < bytes.length;) {
      const { wanted } = this.segments;
      const part = bytes.subarray(pos, (pos += wanted - this.heldLength));
      if (this.held.length < wanted) this.held = new Uint8Array(wanted);
      this.held.set(part, this.heldLength);
      if ((this.heldLength += part.length) === wanted) this.encodeHeld();
    }
    return this.frames.splice(0);
  }

  end(): EncodedFrame[] {
    if (this.heldLength > 0) this.encodeHeld();
    this.held = NO_BYTES;
    this.segments.release();
    return this.frames.splice(0);
  }

  private encodeHeld(): void {
    this.segments.encode(this.held.subarray(0, this.heldLength));
    this.heldLength = 0;
  }
}

const LENGTH_OPTION = { length: { type: 'integer', min: 0, max: FRAME_LENGTH, default: FRAME_LENGTH } } as const;

/** Decodes the frames of one stream, in order. */
export class FrameDecoder {
  private readonly frames: FrameReader;
  private readonly maxOutputLength: number;
  private outputLength = 0;

  constructor(options?: Partial<StreamSettings> & Pick<DecompressOptions, 'maxOutputLength'>) {
    this.maxOutputLength = maxOutputLengthOf(options);
    this.frames = new FrameReader(streamSettings(options));
  }

  /** Decodes the next frame, which has `length` bytes of data; or only so many of it, if it is the last wanted. An error's offset is in `encoded`. */
  decode(encoded: ByteSource, length?: number): Bytes {
    const wanted = resolveOptions(LENGTH_OPTION, { length }).length;
    if ((this.outputLength += wanted) > this.maxOutputLength) throw outputTooLong(this.maxOutputLength);
    const source = sourceOf(toBytes(encoded));
    if (!this.frames.read(source, wanted)) throw new LzError('LZ_TRUNCATED', 'unexpected end of the frame', source.end);
    // Where `encoded` ends, so does the frame.
    this.frames.lookAhead(source, wanted);
    return this.frames.take(source, wanted).slice();
  }
}
