/** Writes plain LZMA: one run of the range coder. */
import type { Output, Steps } from '@lz/core/internal';
import { LOOKAHEAD } from './path.js';
import type { LzmaEncoder, Outlet } from './encoder.js';

export function* encodePlain(encoder: LzmaEncoder, output: Output, endMarker: boolean): Steps {
  // No path is as long as the room, so only a full range encoder cuts.
  const outlet: Outlet = { room: () => LOOKAHEAD, cut: () => output.append(encoder.coder.drain()) };
  yield* encoder.encode(outlet);
  if (endMarker) encoder.encodeEndMarker(outlet);
  output.append(encoder.coder.finish());
}
