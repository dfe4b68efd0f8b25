import { LzError, errorWith, optionError } from '../error.js';
import { looksLike } from '../sniff.js';
import { refuseLimits, refuseStrayOptions } from '../stray-options.js';
import type { DecompressOptions } from '../types.js';
import type { Input } from './input.js';
import type { Decoder } from './machine.js';
import type { Steps } from './steps.js';
import type { Output } from './output.js';
import { trailingOf } from './stream-end.js';

/** Checked here and not by `resolveOptions`, which a bundle that only decompresses can then leave out. */
function checkLength(name: string, value: unknown): void {
  if (value === undefined || (Math.floor(value as number) === value && value >= 0)) return;
  throw optionError(typeof value === 'number' ? RangeError : TypeError, name, 'must be an integer from 0 to Infinity');
}

/** The limit of a call that reads a part, such as a block or an entry. It has none by default, and no `outputLength`. */
export function maxOutputLengthOf(options: Pick<DecompressOptions, 'maxOutputLength'> | undefined): number {
  refuseStrayOptions(options);
  refuseLimits(options, ['outputLength'], 'use maxOutputLength');
  const { maxOutputLength = Infinity } = options ?? {};
  checkLength('maxOutputLength', maxOutputLength);
  return maxOutputLength;
}

/** Sets a decoder up with the options that every decompressor has. */
export function startDecoding<Options extends DecompressOptions>(
  decoder: Decoder<Options>,
  options: Options | undefined,
  input: Input,
  output: Output,
  defaultMaxLength: number,
): Steps {
  refuseStrayOptions(options);
  const { maxOutputLength = defaultMaxLength, outputLength } = options ?? {};
  checkLength('maxOutputLength', maxOutputLength);
  checkLength('outputLength', outputLength);
  input.ignoreTrailing = trailingOf(options) === 'ignore';
  output.exactLength = outputLength;
  output.limit = Math.min(maxOutputLength, outputLength ?? Infinity);
  return finishDecoding(decoder.open(options)(input, output), decoder.format, input, output);
}

function* finishDecoding(steps: Steps<unknown>, format: string, input: Input, output: Output): Steps {
  const exactLength = output.exactLength ?? 0;
  if (exactLength > output.limit) throw output.overLimit();
  try {
    yield* steps;
  } catch (error) {
    const found = error instanceof LzError && looksLike(input.head);
    throw found && found !== format
      ? errorWith(error, { reason: `${error.reason}; the input looks like ${found}` })
      : error;
  }
  if (output.length < exactLength) throw outputTooShort(exactLength, input.offset);
}

/** For a length that is known before decoding. */
export const outputTooLong = (maxLength: number, entry?: string): LzError =>
  new LzError('LZ_LIMIT', `the output is longer than ${maxLength} bytes`, 0, { entry, limit: 'maxOutputLength' });

export const outputTooShort = (length: number, offset: number): LzError =>
  new LzError('LZ_CORRUPT', `the output is shorter than ${length} bytes`, offset, { option: 'outputLength' });
