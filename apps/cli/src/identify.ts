/** Tells which method has written an input. */
import { isLzError, looksLike, startsWith } from '@lz/core/internal';
import { DETECT_LENGTH, METHODS, methodOfFile, methodOfFileName, type Method } from '@lz/registry';
import { kindByName, kindByStart } from './archives/detect.js';
import { archiveFormats } from './archives/formats.js';
import type { Source } from './io/source.js';
import { startsAsCompressed } from './sniff.js';

/** The most that is held to tell formats apart that share a start, as zstd and LZ4 do their skippable frames. */
const MAX_SHARED_START = 1 << 24;

/** Enough of the start that at most one format with a magic may be meant. */
async function tellingHead(source: Source): Promise<Uint8Array> {
  for (let length = DETECT_LENGTH; ; length *= 2) {
    const head = await source.peek(length);
    const claims = METHODS.filter((method) => method.magic.length > 0 && method.recognizes?.(head));
    if (claims.length < 2 || head.length < length || length >= MAX_SHARED_START) return head;
  }
}

const methodOf = async (source: Source): Promise<Method | undefined> =>
  methodOfFile(source.name, await tellingHead(source));

/** Enough for a magic, and too little for what follows one to rule a format out. */
const MAGIC_LENGTH = 4;

/** So much is decoded to see whether a weak header is there by chance. */
const TRIAL_LENGTH = 1 << 10;

/** Whether the input is in no compressed format, as against a damaged one. */
export async function isPlain(source: Source, given: Method | undefined): Promise<boolean> {
  const head = (await source.peek(DETECT_LENGTH)).subarray(0, DETECT_LENGTH);
  const hasMagicOf = (method: Method): boolean =>
    method.magic.length > 0 &&
    (startsWith(head, method.magic) || !!method.recognizes?.(head.subarray(0, MAGIC_LENGTH)));
  if (startsAsCompressed(head) || METHODS.some(hasMagicOf)) return false;
  const method = given ?? (await methodOf(source));
  if (!method || method.magic.length > 0) return true;
  if (given || methodOfFileName(source.name)?.method.magic.length === 0) return false;
  const start = await source.peek(TRIAL_LENGTH);
  try {
    (await method.load()).decompress(start.subarray(0, TRIAL_LENGTH), { trailing: 'ignore' });
    return false;
  } catch (error) {
    if (!isLzError(error)) throw error;
    return error.code !== 'LZ_CHECKSUM' && !(error.code === 'LZ_TRUNCATED' && error.partial?.length);
  }
}

/** Whether a codec is to be tried, and no archive behind a stub, which can start as a weak header does. */
export async function isCompressed(source: Source): Promise<boolean> {
  const method = await methodOf(source);
  if (!method) return false;
  return (
    method.magic.length > 0 || !(await kindByName(source.name)) || startsAsCompressed(await source.peek(DETECT_LENGTH))
  );
}

export async function identify(source: Source): Promise<Method> {
  const method = await methodOf(source);
  if (method) return method;
  const head = await source.peek(DETECT_LENGTH);
  if (head.length === 0) throw new Error('is empty');
  const guess = looksLike(head);
  const kind = await kindByStart(source);
  if (kind) throw new Error(`is a ${(await archiveFormats())[kind].likeness.title} archive (use lz extract)`);
  throw new Error(`not in a known compressed format${guess ? `; it looks like ${guess}` : ''} (-m names a method)`);
}
