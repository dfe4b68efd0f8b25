/** The steps of a method on a small input, read back from what its real encoder writes. */
import { textOrBytes, type ByteSource } from '@lz/core/internal';
import type { Step } from '@lz/facts/internal';
import { METHODS, findMethod } from './methods.js';

export type { Step };

/** The longest input of `explain`. A tracer may count on it, to meet only one block of its format. */
export const MAX_EXPLAINED_LENGTH = 1 << 15;

/** The names of the methods that have a tracer. */
export const EXPLAINED_METHODS = METHODS.filter((method) => 'loadTracer' in method).map((method) => method.name);

/**
 * What a method writes for an input, step by step.
 * @throws RangeError for an unknown method, a bad option, or an input that is too long.
 * @example
 * const { steps } = await explain('lzw', 'TOBEORNOTTOBE', { bits: 9 });
 */
export async function explain(
  method: string,
  input: ByteSource | string,
  options?: object,
): Promise<{ method: string; steps: Step[] }> {
  if (!EXPLAINED_METHODS.includes(method))
    throw new RangeError(`method must be one of ${EXPLAINED_METHODS.join(', ')}, not '${method}'`);
  const data = textOrBytes(input);
  if (data.length > MAX_EXPLAINED_LENGTH)
    throw new RangeError(`input must have from 0 to ${MAX_EXPLAINED_LENGTH} bytes`);
  const tracer = await findMethod(method).loadTracer!();
  return { method, steps: tracer(data, options) };
}

/** Bytes as text, with all but visible ASCII escaped. */
export const showBytes = (text: string): string =>
  text.replace(/[^ -~]/g, (character) =>
    character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

/** A step's token and its new phrases, in words. */
export function describeStep(step: Step): { token: string; added: string } {
  const { code, distance, matchLength, literal, word, note, entry, entryCode = 0, moreEntries = [] } = step;
  const parts = [
    distance === undefined ? code !== undefined && `code ${code}` : `distance ${distance}, length ${matchLength}`,
    literal !== undefined && `'${String.fromCharCode(literal)}'`,
    word,
    note,
  ];
  const entries =
    entry === undefined ? [] : [entry, ...moreEntries].map((text, index) => `${entryCode + index} = '${text}'`);
  return { token: showBytes(parts.filter(Boolean).join(', ')), added: showBytes(entries.join(', ')) };
}
