/** Files of frames, as zstd and LZ4 have them. They share a kind that is skipped: its magic, a length, and that many bytes. */
import { startsWith, viewOf } from '../bytes.js';
import type { Input } from './input.js';
import { passBytes } from './pass-bytes.js';
import type { Steps } from './steps.js';
import { expectMagic, nextMemberBy } from './stream-end.js';

/** The low four bits may be anything. */
const SKIPPABLE_MAGIC = 0x184d2a50;
const MAGIC_LENGTH = 4;
const HEADER_LENGTH = 8;

const isSkippable = (head: Uint8Array): boolean =>
  head.length >= MAGIC_LENGTH && (viewOf(head).getUint32(0, true) & ~15) === SKIPPABLE_MAGIC;

/** How long the skippable frames are that `head` starts with, as far as it tells. */
function skippedLength(head: Uint8Array): number {
  let length = 0;
  while (length + HEADER_LENGTH <= head.length && isSkippable(head.subarray(length)))
    length += HEADER_LENGTH + viewOf(head).getUint32(length + MAGIC_LENGTH, true);
  return length;
}

/**
 * Whether a file that starts with `head` may be of a format: its first frame that is not skippable has that format's
 * magic, or lies beyond `head`.
 * @param magicOf As for `readFrames`.
 */
export function mayHaveFrames(head: Uint8Array, magicOf: (first: number) => readonly number[]): boolean {
  const next = head.subarray(skippedLength(head));
  return startsWith(next, magicOf(next[0])) || (isSkippable(head) && (next.length < MAGIC_LENGTH || isSkippable(next)));
}

function* skipFrame(input: Input): Steps {
  yield* input.need(HEADER_LENGTH);
  yield* passBytes(input, HEADER_LENGTH + input.view.getUint32(input.pos + MAGIC_LENGTH, true));
}

/**
 * Reads frames to the end of the input.
 * @param magicOf The magic that the format's own frame must have, if it starts with this byte.
 * @param readFrame Reads one, from its magic, which has been checked.
 */
export function* readFrames(
  input: Input,
  format: string,
  magicOf: (first: number) => readonly number[],
  readFrame: () => Steps,
): Steps {
  const skips = (first: number): boolean => (first & 0xf0) === (SKIPPABLE_MAGIC & 0xf0);
  const expected = (first: number): readonly number[] => (skips(first) ? [first, 0x2a, 0x4d, 0x18] : magicOf(first));
  // Each wait costs a generator, which shows in the time of a short message. So those that would end at once are skipped.
  if (input.available === 0 && !input.advance()) yield* input.need(1);
  const magic = expected(input.bytes[input.pos]);
  if (input.available < magic.length || !startsWith(input.bytes, magic, input.pos))
    yield* expectMagic(input, magic, format);
  do yield* skips(input.bytes[input.pos]) ? skipFrame(input) : readFrame();
  while (!(input.closed && input.offset === input.written) && (yield* nextMemberBy(input, expected, 'nowhere')));
}
