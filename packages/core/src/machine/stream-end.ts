/** What may follow a stream: the `trailing` option. */
import type { LzError } from '../error.js';
import type { Input } from './input.js';
import type { Steps } from './steps.js';

function trailingData(input: Input, offset?: number): LzError {
  return input.error('LZ_TRAILING_DATA', 'other data follows the end of the stream', offset);
}

/** Ends a format that has one stream a file. */
export function* expectEnd(input: Input): Steps {
  if (!input.ignoreTrailing && (yield* input.has(1))) throw trailingData(input);
}

/** How many bytes of `magic` come next. It waits for no more input than it takes to tell. */
function* matchMagic(input: Input, magic: readonly number[]): Steps<number> {
  let matched = 0;
  while (
    matched < magic.length &&
    (yield* input.has(matched + 1)) &&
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

/** Ends a member of a format whose files may be joined or padded with zeros. True if another member comes next. */
export function nextMember(input: Input, magic: readonly number[]): Steps<boolean> {
  return nextMemberBy(input, () => magic);
}

/** As `nextMember`, for a format with several kinds of member. `magicOf` tells their magic from its first byte. */
export function* nextMemberBy(input: Input, magicOf: (first: number) => readonly number[]): Steps<boolean> {
  const memberEnd = input.offset;
  while ((yield* input.has(1)) && input.bytes[input.pos] === 0) {
    while (input.pos < input.end && input.bytes[input.pos] === 0) input.pos++;
  }
  const magic = magicOf(input.bytes[input.pos]);
  const matched = yield* matchMagic(input, magic);
  if (matched === magic.length) return true;
  // The machine ends here, so only the count of consumed bytes needs to go back.
  if (input.ignoreTrailing) input.base = memberEnd - input.pos;
  else if (input.available > 0) throw matched === input.available ? input.truncated() : trailingData(input, memberEnd);
  return false;
}
