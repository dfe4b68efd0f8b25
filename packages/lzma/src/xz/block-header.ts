/** A block's header (§3.1): its size, flags, the two optional sizes, the filters, padding and a CRC. */
import { concatBytes, crc32, viewOf, type Input, type LzError, type Steps } from '@lz/core/internal';
import { FILTERS, type Filter } from '../filters/filters.js';
import { dictionaryCodeFor, dictionarySizeOf } from '../lzma2.js';
import { nameOfId } from './checks.js';
import { CRC_LENGTH, endsInCrc, fromWords, paddingAfter, toWords, wordOf } from './format.js';
import { integerBytes, readInteger } from './integers.js';

const FLAGS_AT = 1;
/** How many filters there are besides the last. */
const FILTER_COUNT_MASK = 0x03;
const RESERVED_FLAGS = 0x3c;
const HAS_PACKED_SIZE = 0x40;
const HAS_SIZE = 0x80;

const LZMA2_ID = 0x21;
const START_OFFSET_LENGTH = 4;

export interface BlockHeader {
  /** Of the LZMA2 chunks. */
  packedSize: number | undefined;
  size: number | undefined;
  /** Those before LZMA2, in the encoder's order. */
  filters: Filter[];
  dictionarySize: number;
}

/** Undefined if the format has no such filter, or it has no such properties. */
function filterOf(id: number, properties: Uint8Array): Filter | undefined {
  const name = nameOfId(FILTERS, id);
  if (name === 'delta') return properties.length === 1 ? { name, value: properties[0] + 1 } : undefined;
  if (!name || (properties.length !== 0 && properties.length !== START_OFFSET_LENGTH)) return undefined;
  const value = properties.length > 0 ? viewOf(properties).getUint32(0, true) : 0;
  return value % FILTERS[name].alignment === 0 ? { name, value } : undefined;
}

/** Its first byte is in view. Once the CRC has held, what is not understood may be of a later version. */
export function* readBlockHeader(input: Input): Steps<BlockHeader> {
  const length = fromWords(input.bytes[input.pos]);
  yield* input.need(length);
  const bytes = input.bytes.subarray(input.pos, input.pos + length);
  const corrupt = (): LzError => input.error('LZ_CORRUPT', 'invalid block header');
  const unsupported = (what: string): LzError => input.error('LZ_UNSUPPORTED', `${what} is not supported`);
  if (!endsInCrc(bytes)) throw input.error('LZ_CORRUPT', 'a block header does not match its CRC');
  const flags = bytes[FLAGS_AT];
  if (flags & RESERVED_FLAGS) throw unsupported('a flag of a block header');

  const cursor = { bytes, pos: FLAGS_AT + 1, end: length - CRC_LENGTH };
  const integer = (): number => {
    const value = readInteger(cursor);
    if (value < 0) throw corrupt();
    return value;
  };
  const packedSize = flags & HAS_PACKED_SIZE ? integer() : undefined;
  const size = flags & HAS_SIZE ? integer() : undefined;
  if (packedSize === 0) throw corrupt();

  const filters: Filter[] = [];
  let dictionarySize;
  while (dictionarySize === undefined) {
    const id = integer();
    const propertiesLength = integer();
    const properties = bytes.subarray(cursor.pos, (cursor.pos += propertiesLength));
    if (cursor.pos > cursor.end) throw corrupt();
    const isLast = filters.length === (flags & FILTER_COUNT_MASK);
    const filter = isLast ? undefined : filterOf(id, properties);
    if (filter) filters.push(filter);
    else if (isLast && id === LZMA2_ID && propertiesLength === 1) dictionarySize = dictionarySizeOf(properties[0]);
    if (!filter && dictionarySize === undefined)
      throw unsupported(`filter 0x${id.toString(16)}, in this place and with these properties,`);
  }
  if (bytes.subarray(cursor.pos, cursor.end).some((byte) => byte !== 0)) throw unsupported('a field of a block header');
  input.pos += length;
  return { packedSize, size, filters, dictionarySize };
}

function filterBytes({ name, value }: Filter): number[] {
  const properties = name === 'delta' ? [value - 1] : value > 0 ? [...wordOf(value)] : [];
  return [FILTERS[name].id, properties.length, ...properties];
}

export function writeBlockHeader({ packedSize, size, filters, dictionarySize }: BlockHeader): Uint8Array {
  const fields = [
    filters.length | (packedSize === undefined ? 0 : HAS_PACKED_SIZE) | (size === undefined ? 0 : HAS_SIZE),
    ...[packedSize, size].flatMap((stated) => (stated === undefined ? [] : integerBytes(stated))),
    ...filters.flatMap(filterBytes),
    ...[LZMA2_ID, 1, dictionaryCodeFor(dictionarySize)],
  ];
  const body = new Uint8Array(FLAGS_AT + fields.length + paddingAfter(FLAGS_AT + fields.length));
  body.set([toWords(body.length + CRC_LENGTH), ...fields]);
  return concatBytes([body, wordOf(crc32(body))]);
}
