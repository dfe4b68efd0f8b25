/** Reads one entry's data from a stream, and finds where it ends. */
import { readLater, settled, skipBytes, type Forward } from '@lz/container/internal';
import { LzError, isLzError, type Input } from '@lz/core/internal';
import { crc32 } from '@lz/deflate/internal';
import type { Decoding } from '../codecs.js';
import * as zip from '../format.js';
import type { LocalHeader } from '../headers.js';
import { METHODS } from '../methods.js';
import {
  MAX_CHUNK,
  Unpacker,
  codecFor,
  corrupt,
  decodingOptions,
  isTrusted,
  type UnpackSettings,
} from '../unpacker.js';
import { DESCRIPTOR_REACH, descriptorAt, type Descriptor } from './descriptor.js';
import type { ForwardZipEntry } from './entry.js';
import { findSignature } from './scan.js';

/** More than a cipher's header and trailer, which a first chunk must hold. */
const MIN_FIRST_CHUNK = 64;

/** A codec that looks for a further stream can read into a descriptor, and then step back. */
const STEP_BACK = DESCRIPTOR_REACH;

/** So far a descriptor is looked for, to decode a short entry in one call. */
const MAX_LOOK_AHEAD = 1 << 16;

const isDescriptor = (signature?: number): boolean => signature === zip.DATA_DESCRIPTOR;

export class Payload {
  /** What is wrong with the data, once that is known. */
  fault: Error | undefined = undefined;
  /** The end of the data could not be found, so the input is somewhere inside it. */
  hasLostPlace = false;
  /** Nobody wants any more output. */
  isSkipped = false;
  private readonly input: Input;
  private readonly entry: ForwardZipEntry;
  private readonly unpacking: UnpackSettings;
  private readonly salvages: boolean;
  private readonly start: number;
  private hasZip64 = false;
  /** Undefined once the data is only passed over. */
  private unpacker: Unpacker | undefined = undefined;

  constructor(input: Input, entry: ForwardZipEntry, unpacking: UnpackSettings, salvages: boolean) {
    this.input = input;
    this.entry = entry;
    this.unpacking = unpacking;
    this.salvages = salvages;
    this.start = input.offset;
  }

  /**
   * Yields the data, and consumes its descriptor. It throws only where the input ends. Any other fault is noted, and
   * the end is still looked for.
   * @param claimed What the header says. With a descriptor it may be zero or wrong, so it counts only where nothing else tells.
   */
  *read(claimed: Pick<LocalHeader, 'size' | 'compressedSize'>, hasZip64: boolean): Forward {
    const { entry } = this;
    this.hasZip64 = hasZip64;
    const isDescribed = entry.compressedSize === undefined;
    const end = METHODS[entry.method]?.reading?.endOf(entry.flags!);
    const needsSize = isDescribed && end === 'size';
    let codec: Decoding | undefined;
    try {
      // A folder's method and CRC are of no account.
      if (entry.type === 'folder' && entry.size === 0) return yield* this.readCounted();
      codec = codecFor(entry, this.unpacking);
      if (needsSize && claimed.size === 0)
        throw new LzError('LZ_UNSUPPORTED', 'it can be read only by the directory', entry.offset, {
          entry: entry.name,
        });
      this.unpacker = new Unpacker(needsSize ? { ...entry, size: claimed.size } : entry, codec, this.unpacking, true);
    } catch (error) {
      if (!isLzError(error) || error.code !== 'LZ_UNSUPPORTED') throw error;
      this.fault = error;
    }
    if (!isDescribed) yield* this.readCounted();
    else if (codec && this.unpacker && end === 'mark' && !entry.encrypted)
      yield* this.readDecoded(codec, this.unpacker);
    else yield* this.readScanned(claimed.compressedSize);
    this.conclude();
  }

  private cut(): LzError {
    return new LzError('LZ_TRUNCATED', 'the archive ends inside this entry', this.input.written, {
      entry: this.entry.name,
    });
  }

  private conclude(error?: unknown): void {
    const { unpacker, entry } = this;
    this.unpacker = undefined;
    try {
      unpacker?.conclude({ size: entry.size!, crc32: entry.crc32! }, this.start, error);
    } catch (fault) {
      this.fault = fault as Error;
    }
  }

  /** Consumes so many bytes of the data. */
  private *pass(count: number, isLast: boolean): Forward {
    const { input, entry } = this;
    const isFirst = input.offset === this.start;
    const chunk = input.take(count);
    if (this.isSkipped) this.unpacker = undefined;
    if (!this.unpacker) return;
    try {
      if (isFirst && entry.encrypted)
        this.unpacker.decryptor = yield* settled(readLater(this.unpacking.cipher!.decrypt(entry, chunk, true)));
      for (const piece of this.unpacker.write(chunk, isLast)) {
        yield piece;
        if (this.isSkipped) return void (this.unpacker = undefined);
      }
    } catch (error) {
      this.conclude(error);
    }
  }

  /** The header has the length. */
  private *readCounted(): Forward {
    const { input } = this;
    let left = this.entry.compressedSize!;
    do {
      if (this.isSkipped || !this.unpacker) {
        this.unpacker = undefined;
        if ((yield* skipBytes(input, left)) > 0) throw this.cut();
        return;
      }
      // A short entry is decoded in one call.
      const wanted = input.offset > this.start ? 1 : left <= MAX_LOOK_AHEAD ? left : MIN_FIRST_CHUNK;
      if (input.available < wanted && !(yield* input.has(wanted))) throw this.cut();
      const count = Math.min(left, input.available, MAX_CHUNK);
      yield* this.pass(count, (left -= count) === 0);
    } while (left > 0);
  }

  private accept(descriptor: Descriptor): void {
    this.entry.crc32 = descriptor.crc32;
    this.entry.compressedSize = descriptor.compressedSize;
    this.entry.size = descriptor.size;
    this.input.pos += descriptor.length;
  }

  /** The data ends where its decoder does. */
  private *readDecoded(codec: Decoding, unpacker: Unpacker): Forward {
    const { input, entry, start } = this;
    if (yield* this.readShort(codec, unpacker)) return;
    const consumed = (): number => start + unpacker.coder!.bytesIn;
    try {
      // What the decoder has been given stays in the input until it is sure to be data.
      for (let given = start; ;) {
        const hasMore = yield* input.has(given - input.offset + 1);
        if (!hasMore) break;
        const chunk = input.bytes.subarray(given - input.base, Math.min(input.end, given - input.base + MAX_CHUNK));
        given += chunk.length;
        yield* unpacker.write(chunk, false);
        if (unpacker.coder!.done) break;
        input.pos = Math.max(input.pos, consumed() - STEP_BACK - input.base);
      }
    } catch (error) {
      this.hasLostPlace = true;
      return this.conclude(error);
    }
    if (!unpacker.coder?.done) throw this.cut();
    input.pos = Math.max(input.pos, consumed() - input.base);
    const isAllThere = yield* input.has(DESCRIPTOR_REACH);
    const descriptor = descriptorAt(input, input.pos, this.hasZip64, consumed() - start, unpacker.size);
    if (descriptor) return this.accept(descriptor);
    if (!isAllThere) throw this.cut();
    this.hasLostPlace = true;
    this.unpacker = undefined;
    this.fault = corrupt(entry, 'it does not have the sizes that follow it');
  }

  /**
   * A streaming decoder costs a short entry more than its data does. If a descriptor is in view, and the data decodes to
   * exactly there, that is the end that it would find.
   */
  private *readShort(codec: Decoding, unpacker: Unpacker): Forward<boolean> {
    const { input } = this;
    if (input.available < DESCRIPTOR_REACH) yield* input.has(DESCRIPTOR_REACH);
    const to = Math.min(input.end, input.pos + MAX_LOOK_AHEAD);
    const pos = findSignature(input, input.pos, to, isDescriptor);
    const descriptor = pos < to ? descriptorAt(input, pos, this.hasZip64, pos - input.pos) : undefined;
    if (!descriptor?.isFollowed) return false;
    const { size, compressedSize } = descriptor;
    if (size > MAX_CHUNK || !isTrusted(size, compressedSize)) return false;
    let data;
    try {
      // Some programs write no stream at all for an empty file.
      const bytes = input.bytes.subarray(input.pos, pos);
      data =
        size + compressedSize === 0
          ? bytes.slice()
          : codec.decompress(bytes, { ...decodingOptions({ ...this.entry, size }, this.unpacking), trailing: 'error' });
    } catch (error) {
      if (isLzError(error)) return false;
      throw error;
    }
    input.pos = pos;
    this.accept(descriptor);
    unpacker.size = size;
    unpacker.crc = crc32(data);
    yield data;
    return true;
  }

  /**
   * The data ends at a descriptor that has a signature and the right length. Stored data may hold one by design, so the
   * CRC must agree too. Other data is like noise, and there a header must follow.
   * @param claimedLength The one place where a descriptor with no signature is looked for, unless it is 0.
   */
  private *readScanned(claimedLength: number): Forward {
    const { input, entry, start } = this;
    const isPlain = entry.method === 'store' && !entry.encrypted;
    // The CRC of the data up to `summed`.
    let crc = 0;
    let summed = start;
    const crcUpTo = (pos: number): number => {
      crc = crc32(input.bytes.subarray(summed - input.base, pos), crc);
      summed = input.base + pos;
      return crc;
    };
    for (;;) {
      const hasMore = yield* input.has(MIN_FIRST_CHUNK + DESCRIPTOR_REACH);
      const to = Math.min(hasMore ? input.end - DESCRIPTOR_REACH : input.end, input.pos + MAX_CHUNK);
      const claimedAt = claimedLength > 0 ? start + claimedLength - input.base : -1;
      const nextPlace = (from: number): number =>
        findSignature(input, from, claimedAt >= from ? Math.min(claimedAt, to) : to, isDescriptor);
      for (let pos = input.pos; (pos = nextPlace(pos)) < to; pos++) {
        const length = input.base + pos - start;
        const descriptor = descriptorAt(input, pos, this.hasZip64, length, isPlain ? length : undefined);
        if (!descriptor) continue;
        const isLast = descriptor.isFollowed || pos + descriptor.length + zip.SIGNATURE_LENGTH > input.end;
        // To salvage, a wrong CRC is taken for damage, which would otherwise hide all later entries.
        if (isPlain ? descriptor.crc32 !== crcUpTo(pos) && !(this.salvages && isLast) : !isLast) continue;
        yield* this.pass(pos - input.pos, true);
        return this.accept(descriptor);
      }
      if (!hasMore) throw this.cut();
      if (isPlain) crcUpTo(to);
      yield* this.pass(to - input.pos, false);
    }
  }
}
