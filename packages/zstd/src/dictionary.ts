/** Dictionaries (§5): any bytes, as history before the data; or a trained one, which also has an ID and tables. */
import { LsbReader } from '@lz/bitio';
import { NO_BYTES, bytesOfOption, startsWith, viewOf, type ByteSource } from '@lz/core/internal';
import { CODES, LITERAL_LENGTH, MATCH_LENGTH, OFFSET } from './codes.js';
import { FIRST_REPEATS, MAGIC_LENGTH, REPEAT_COUNT, type Repeats } from './format.js';
import { readDistribution, type Distribution } from './fse/distribution.js';
import { descriptionLength, readHuffmanCode, type HuffmanCode } from './weights.js';

const DICTIONARY_MAGIC = [0x37, 0xa4, 0x30, 0xec];
const TABLES_AT = 8;

/** What a block may take over from those before it, or from a dictionary. */
export interface Inheritance {
  readonly literals: HuffmanCode | undefined;
  /** By kind of code. */
  readonly distributions: readonly (Distribution | undefined)[];
  readonly repeats: Repeats;
}

/** All of a dictionary but its content. */
export interface DictionaryHead extends Inheritance {
  /** 0 if it has none. */
  readonly id: number;
  /** A copy of the bytes that it was read from. */
  readonly bytes: Uint8Array;
}

export interface Dictionary {
  /** The same object for as long as the caller passes the same dictionary, so that what follows from it can be kept. */
  readonly head: DictionaryHead;
  /** The caller's memory. A stream must copy it. */
  readonly content: Uint8Array;
}

const RAW_HEAD: DictionaryHead = {
  literals: undefined,
  distributions: [],
  repeats: FIRST_REPEATS,
  id: 0,
  bytes: NO_BYTES,
};
const NO_DICTIONARY: Dictionary = { head: RAW_HEAD, content: NO_BYTES };

function readHead(bytes: Uint8Array): DictionaryHead | undefined {
  const literals = readHuffmanCode(bytes, TABLES_AT, bytes.length);
  if (!literals) return undefined;
  const reader = new LsbReader(bytes, TABLES_AT + descriptionLength(bytes[TABLES_AT]));
  const distributions: (Distribution | undefined)[] = [];
  for (const kind of [OFFSET, MATCH_LENGTH, LITERAL_LENGTH])
    distributions[kind] = readDistribution(reader, CODES.kinds[kind].maxAccuracy, CODES.kinds[kind].codeCount);
  const length = reader.position / 8 + 4 * REPEAT_COUNT;
  if (length > bytes.length || distributions.includes(undefined)) return undefined;
  const view = viewOf(bytes);
  const repeats = [
    view.getInt32(length - 12, true),
    view.getInt32(length - 8, true),
    view.getInt32(length - 4, true),
  ] as const;
  if (repeats.some((distance) => distance < 1 || distance > bytes.length - length)) return undefined;
  return { literals, distributions, repeats, id: view.getUint32(MAGIC_LENGTH, true), bytes: bytes.slice(0, length) };
}

/** By the object that the caller passed. Its bytes may have changed since, so they are compared at every use. */
const HEADS = /* @__PURE__ */ new WeakMap<object, DictionaryHead>();

/** Undefined if it has the magic of a trained dictionary, and is none. @throws TypeError */
export function openDictionary(option: ByteSource | string | undefined): Dictionary | undefined {
  if (option === undefined) return NO_DICTIONARY;
  const bytes = bytesOfOption('dictionary', option);
  if (typeof option === 'string' || bytes.length < TABLES_AT || !startsWith(bytes, DICTIONARY_MAGIC))
    return { head: RAW_HEAD, content: bytes };
  let head = HEADS.get(option);
  if (!head?.bytes.every((byte, index) => byte === bytes[index])) head = readHead(bytes);
  if (!head) return undefined;
  HEADS.set(option, head);
  return { head, content: bytes.subarray(head.bytes.length) };
}

export const DICTIONARY_OPTION = { dictionary: { type: 'bytes', description: 'raw or trained' } } as const;
