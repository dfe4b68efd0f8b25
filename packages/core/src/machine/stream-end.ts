/** What may follow a stream: the `trailing` option. */
import { LzError, optionError } from '../error.js';
import type { DecompressOptions } from '../types.js';
import type { Input } from './input.js';
import type { Steps } from './steps.js';

export function trailingOf(options: Pick<DecompressOptions, 'trailing'> | undefined): 'error' | 'ignore' {
  const { trailing = 'error' } = options ?? {};
  if (trailing === 'error' || trailing === 'ignore') return trailing;
  throw optionError(RangeError, 'trailing', "must be 'error' or 'ignore'");
}

const trailingData = (offset: number): LzError =>
  new LzError('LZ_TRAILING_DATA', 'other data follows the end of the stream', offset, { option: 'trailing' });

/** Ends a format that has one stream a file. */
export function* expectEnd(input: Input): Steps {
  if (!input.ignoreTrailing && (yield* input.has(1))) throw trailingData(input.offset);
}

/** How many bytes of `magic` come next. It waits for no more input than it takes to tell. */
function* matchMagic(input: Input, magic: readonly number[]): Steps<number> {
  let matched = 0;
  while (
    matched < magic.length &&
    (input.available > matched || (yield* input.has(matched + 1))) &&
    input.bytes[input.pos + matched] === magic[matched]
  )
    matched++;
  return matched;
}

/** Checks, without consuming them, that a format's magic bytes come next. */
export function* expectMagic(input: Input, magic: readonly number[], format: string): Steps {
  const matched = yield* matchMagic(input, magic);
  if (matched === magic.length) return;
  throw matched === input.available ? input.truncated() : input.error('LZ_CORRUPT', `not in ${format} format`);
}

/**
 * Where a format takes zeros as padding. A member that a crash has turned into zeros looks like padding, so they are taken
 * only where the format's own tool takes them, and between members only if its specification says so.
 */
export type Padding = 'nowhere' | 'at the end' | 'anywhere';

/** Ends a member of a format whose files may be joined. True if another member comes next. */
export function nextMember(input: Input, magic: readonly number[], padding: Padding = 'at the end'): Steps<boolean> {
  return nextMemberBy(input, () => magic, padding);
}

/** As `nextMember`, for a format with several kinds of member. `magicOf` tells their magic from its first byte. */
export function* nextMemberBy(
  input: Input,
  magicOf: (first: number) => readonly number[],
  padding: Padding,
): Steps<boolean> {
  const memberEnd = input.offset;
  const skipsZeros = padding === 'anywhere' || (padding === 'at the end' && !input.ignoreTrailing);
  while ((yield* input.has(1)) && skipsZeros && input.bytes[input.pos] === 0) {
    while (input.pos < input.end && input.bytes[input.pos] === 0) input.pos++;
  }
  const magic = magicOf(input.bytes[input.pos]);
  const matched = padding === 'anywhere' || input.offset === memberEnd ? yield* matchMagic(input, magic) : 0;
  if (matched === magic.length) return true;
  // The machine ends here, so only the count of consumed bytes needs to go back.
  if (input.ignoreTrailing) input.base = memberEnd - input.pos;
  else if (input.available > 0) throw matched === input.available ? input.truncated() : trailingData(memberEnd);
  return false;
}
