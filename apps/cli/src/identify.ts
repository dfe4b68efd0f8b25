/** Tells which method has written an input. */
import { isLzError, looksLike, startsWith } from '@lz/core/internal';
import { DETECT_LENGTH, METHODS, methodOfFileName, type Method } from '@lz/registry';
import { methodOfStream, startsAsCompressed } from '@lz/registry/internal';
import type { Source } from './io/source.js';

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
  const method = given ?? (await methodOfStream(source.name, source));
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

export function unknownFormat(head: Uint8Array): Error {
  if (head.length === 0) return new Error('is empty');
  const guess = looksLike(head);
  return new Error(`not in a known compressed format${guess ? `; it looks like ${guess}` : ''} (-m names a method)`);
}

export async function identify(source: Source): Promise<Method> {
  const method = await methodOfStream(source.name, source);
  if (method) return method;
  const { formatByStart, headOf } = await import('@lz/archive/internal');
  const head = await headOf(source);
  const title = formatByStart(head)?.likeness.title;
  if (title) throw new Error(`is ${/^[aeiou]/.test(title) ? 'an' : 'a'} ${title} archive (use lz extract)`);
  throw unknownFormat(head);
}
