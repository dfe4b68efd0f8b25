/** Detects which method has written a stream. */
import { decodeLatin1, looksLike } from '@lz/core/internal';
import { DETECT_LENGTH, methodOfFile } from '../detect.js';
import { METHODS, type Method } from '../methods.js';
import type { Peekable } from './peekable.js';

/** The most that is held to tell formats apart that share a start, as zstd and LZ4 do their skippable frames. */
const MAX_SHARED_START = 1 << 24;

/** As `methodOfFile`, with as much of the start as it takes. */
export async function methodOfStream(name: string, stream: Peekable): Promise<Method | undefined> {
  for (let length = DETECT_LENGTH; ; length *= 2) {
    const head = await stream.peek(length);
    const claims = METHODS.filter((method) => method.magic.length > 0 && method.recognizes?.(head));
    if (claims.length < 2 || head.length < length || length >= MAX_SHARED_START) return methodOfFile(name, head);
  }
}

const LOOK_LENGTH = 8;

/** Whether bytes start as a compressed format or an archive does, even one that we cannot read. Text can by chance. */
export const startsAsCompressed = (head: Uint8Array): boolean =>
  looksLike(head) !== undefined && !/^[ -~\s]*$/.test(decodeLatin1(head.subarray(0, LOOK_LENGTH)));
