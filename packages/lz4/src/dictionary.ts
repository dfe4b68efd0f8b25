import { NO_BYTES, bytesOfOption, type ByteSource } from '@lz/core/internal';
import { MAX_DISTANCE } from './format.js';

export interface DictionaryOptions {
  /** Bytes that the data is likely to repeat, of which the last 64 KiB count. Both directions need the same. */
  dictionary?: ByteSource | string;
}

export const DICTIONARY_OPTION = {
  dictionary: { type: 'bytes', description: 'what the data is likely to repeat' },
} as const;

/** The part that a match can reach. It is the caller's memory, so a stream must copy it. @throws TypeError */
export function dictionaryOf(options: DictionaryOptions | undefined): Uint8Array {
  return options?.dictionary === undefined
    ? NO_BYTES
    : bytesOfOption('dictionary', options.dictionary).subarray(-MAX_DISTANCE);
}
