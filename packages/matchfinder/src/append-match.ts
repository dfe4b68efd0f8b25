import type { Output } from '@lz/core/internal';

/**
 * For a decoder's careful path: writes a valid match and not a byte more, with no pause.
 * @param written How many bytes of the output a match may copy. Before them lies `dictionary`.
 */
export function appendMatch(
  output: Output,
  distance: number,
  length: number,
  written: number,
  dictionary: Uint8Array,
): void {
  if (distance > written) {
    const start = dictionary.length - (distance - written);
    const piece = dictionary.subarray(start, start + length);
    output.append(piece);
    length -= piece.length;
  }
  while (length > 0) {
    if (output.pos === output.end) output.reserve(length);
    const { bytes, pos } = output;
    const count = Math.min(length, output.end - pos);
    // Each round copies all of the periods so far.
    for (let done = 0; done < count; done += distance + done)
      bytes.copyWithin(pos + done, pos - distance, pos - distance + Math.min(distance + done, count - done));
    output.pos += count;
    length -= count;
  }
}
