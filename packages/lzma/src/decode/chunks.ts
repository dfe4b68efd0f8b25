/** Reads LZMA2. */
import type { Steps } from '@lz/core/internal';
import { RANGE_START_LENGTH } from '../format.js';
import {
  END_CHUNK,
  PACKED,
  PACKED_HEADER_LENGTH,
  RESETS_DICTIONARY,
  RESETS_PROPERTIES,
  RESETS_STATE,
  SIZE_TOP_MASK,
  STORED,
  STORED_FIRST,
  STORED_HEADER_LENGTH,
} from '../lzma2.js';
import { MAX_LZMA2_LITERAL_BITS, unpackProperties, type Properties } from '../properties.js';
import type { LzmaDecoder } from './decoder.js';
import { GOES_ON } from './packets.js';

function* copyStored(decoder: LzmaDecoder, size: number): Steps {
  const { input, window } = decoder;
  while (size > 0) {
    yield* input.need(1);
    const count = Math.min(size, input.available, window.makeRoom());
    window.bytes.set(input.take(count), window.pos);
    window.pos += count;
    size -= count;
    yield* decoder.deliver(count);
  }
}

function* decodePacked(decoder: LzmaDecoder, size: number, packedSize: number): Steps {
  const { input, window } = decoder;
  const inputEnd = input.offset + packedSize;
  const length = window.length + size;
  if (packedSize >= RANGE_START_LENGTH) {
    yield* decoder.startRange();
    const marker = yield* decoder.decode(length, length, inputEnd);
    if (marker === GOES_ON && decoder.code === 0 && input.offset === inputEnd) return;
  }
  throw decoder.corrupt('an LZMA2 chunk does not end where it should');
}

/**
 * Decodes chunks up to the last.
 * @param maxLength More data is damage, which is told before the chunk that has it.
 * @returns The data's length.
 */
export function* decodeChunks(decoder: LzmaDecoder, dictionarySize: number, maxLength = Infinity): Steps<number> {
  const { input, output, window } = decoder;
  /** Unset until a chunk gives them, and again after a reset of the dictionary. */
  let properties: Properties | undefined;
  for (let length = 0; ;) {
    yield* input.need(1);
    const control = input.bytes[input.pos];
    if (control === END_CHUNK) {
      input.pos++;
      return length;
    }
    if (control > STORED && control < PACKED) throw decoder.corrupt('invalid LZMA2 chunk');
    if (control === STORED_FIRST || control >= RESETS_DICTIONARY) {
      window.reset(dictionarySize);
      properties = undefined;
    } else if (length === 0) {
      throw decoder.corrupt('the first LZMA2 chunk does not reset the dictionary');
    }

    const isStored = control < PACKED;
    const headerLength = isStored
      ? STORED_HEADER_LENGTH
      : PACKED_HEADER_LENGTH + (control >= RESETS_PROPERTIES ? 1 : 0);
    yield* input.need(headerLength);
    const { view, pos } = input;
    const size = (isStored ? 0 : (control & SIZE_TOP_MASK) << 16) + view.getUint16(pos + 1) + 1;
    length += size;
    if (length > maxLength) throw decoder.corrupt('the data is longer than its stated size');
    if (isStored) {
      input.pos += headerLength;
      yield* copyStored(decoder, size);
      continue;
    }

    if (control >= RESETS_PROPERTIES) properties = unpackProperties(view.getUint8(pos + PACKED_HEADER_LENGTH));
    if (!properties || properties.lc + properties.lp > MAX_LZMA2_LITERAL_BITS)
      throw decoder.corrupt('an LZMA2 chunk has no valid properties');
    if (control >= RESETS_STATE) decoder.model.reset(properties, output);
    input.pos += headerLength;
    yield* decodePacked(decoder, size, view.getUint16(pos + STORED_HEADER_LENGTH) + 1);
  }
}
