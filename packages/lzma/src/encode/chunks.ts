/** Writes LZMA2. */
import type { Steps } from '@lz/core/internal';
import { MAX_MATCH } from '../format.js';
import {
  END_CHUNK,
  MAX_CHUNK_BYTES,
  MAX_CHUNK_DATA,
  PACKED,
  PACKED_HEADER_LENGTH,
  RESETS_DICTIONARY,
  RESETS_PROPERTIES,
  RESETS_STATE,
  STORED,
  STORED_FIRST,
  STORED_HEADER_LENGTH,
} from '../lzma2.js';
import { packProperties } from '../properties.js';
import type { LzmaEncoder, Outlet } from './encoder.js';

const sizeBytes = (size: number): number[] => [(size - 1) >> 8, size - 1];

class ChunkWriter implements Outlet {
  /** How many bytes the chunks so far have. */
  private written = 0;
  /** What the next packed chunk must reset. */
  private control = RESETS_DICTIONARY;
  private readonly encoder: LzmaEncoder;
  private readonly write: (bytes: Uint8Array) => void;

  constructor(encoder: LzmaEncoder, write: (bytes: Uint8Array) => void) {
    this.encoder = encoder;
    this.write = write;
  }

  private get size(): number {
    return this.encoder.window.encoded - this.written;
  }

  room(): number {
    return MAX_CHUNK_DATA - MAX_MATCH + 1 - this.size;
  }

  cut(): void {
    const { size, encoder, control } = this;
    if (size === 0) return;
    this.written += size;
    const packed = encoder.coder.finish();
    const properties = control >= RESETS_PROPERTIES ? [packProperties(encoder.plan)] : [];
    if (size <= MAX_CHUNK_BYTES && STORED_HEADER_LENGTH + size <= PACKED_HEADER_LENGTH + packed.length) {
      const { bytes, pos } = encoder.window;
      this.write(Uint8Array.of(control === RESETS_DICTIONARY ? STORED_FIRST : STORED, ...sizeBytes(size)));
      this.write(bytes.subarray(pos - size, pos));
      // The decoder has not seen what the model has learnt from these bytes.
      encoder.resetModel();
      this.control = properties.length > 0 ? RESETS_PROPERTIES : RESETS_STATE;
    } else {
      this.write(
        Uint8Array.of(control | ((size - 1) >> 16), ...sizeBytes(size), ...sizeBytes(packed.length), ...properties),
      );
      this.write(packed);
      this.control = PACKED;
    }
  }
}

/** @param write Takes bytes, which it may not keep. */
export function* encodeChunks(encoder: LzmaEncoder, write: (bytes: Uint8Array) => void): Steps {
  const writer = new ChunkWriter(encoder, write);
  yield* encoder.encode(writer);
  writer.cut();
  write(Uint8Array.of(END_CHUNK));
}
