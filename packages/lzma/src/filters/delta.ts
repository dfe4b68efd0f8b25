import { ENCODE, type Converter, type Direction } from './converter.js';

export const MAX_DELTA_DISTANCE = 256;

/** Each byte less the one `distance` before it (xz §5.3.3). */
export function delta(direction: Direction, distance: number): Converter {
  /** The last plain bytes, each at its position modulo the length. */
  const ring = new Uint8Array(MAX_DELTA_DISTANCE);
  return (view, start, end, address) => {
    for (let at = start; at < end; at++) {
      const place = (address + at) & (MAX_DELTA_DISTANCE - 1);
      const given = view.getUint8(at);
      const converted = given - direction * ring[(place - distance) & (MAX_DELTA_DISTANCE - 1)];
      ring[place] = direction === ENCODE ? given : converted;
      view.setUint8(at, converted);
    }
    return end;
  };
}
