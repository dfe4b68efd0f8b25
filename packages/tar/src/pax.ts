/** Reads the records of POSIX's "pax Extended Header". Those that we have no use for are not kept. */
import type { ReadSettings } from '@lz/container/internal';
import { LzError, decodeLatin1 } from '@lz/core/internal';
import { isZeros } from './fields.js';
import { DIGIT_ZERO, NEWLINE, SPACE } from './format.js';
import { nameOf, type Name } from './names.js';

/** What takes the place of a header's fields. A record with no value unsets a number, and empties a name. */
export interface Records {
  path?: Name;
  linkPath?: Name;
  user?: Name;
  group?: Name;
  size?: number;
  uid?: number;
  gid?: number;
  /** In milliseconds. */
  mtime?: number;
  /** Of a sparse file: its true name and size, the form of its map, and before form 1 the offsets and lengths in turn. */
  sparseName?: Name;
  realSize?: number;
  sparseMajor?: number;
  sparseCount?: number;
  sparseMap?: number[];
}

type KeysOf<Value> = { [Key in keyof Records]-?: Records[Key] extends Value | undefined ? Key : never }[keyof Records];

const NAMES = /* @__PURE__ */ new Map<string, KeysOf<Name>>([
  ['path', 'path'],
  ['linkpath', 'linkPath'],
  ['uname', 'user'],
  ['gname', 'group'],
  ['GNU.sparse.name', 'sparseName'],
]);

const NUMBERS = /* @__PURE__ */ new Map<string, KeysOf<number>>([
  ['size', 'size'],
  ['uid', 'uid'],
  ['gid', 'gid'],
  ['GNU.sparse.size', 'realSize'],
  ['GNU.sparse.realsize', 'realSize'],
  ['SCHILY.realsize', 'realSize'],
  ['GNU.sparse.major', 'sparseMajor'],
  ['GNU.sparse.numblocks', 'sparseCount'],
]);

const EQUALS = 0x3d;
const COMMA = 0x2c;
/** Longer than any that we know. */
const MAX_KEY_LENGTH = 32;
const MAX_NUMBER_LENGTH = 64;

export const MAX_NAME_LENGTH = 1 << 20;

export const nameTooLong = (offset: number): LzError =>
  new LzError('LZ_LIMIT', `a name is longer than ${MAX_NAME_LENGTH} bytes`, offset);

/** NaN if it is no number. */
function decimalOf(bytes: Uint8Array): number {
  const text = bytes.length > MAX_NUMBER_LENGTH ? '' : decodeLatin1(bytes);
  return /^-?\d+(\.\d*)?$/.test(text) ? Number(text) : NaN;
}

/** The digits are cut as text, since a double would round the nanoseconds up. NaN if it is no number. */
function millisecondsOf(bytes: Uint8Array): number {
  if (Number.isNaN(decimalOf(bytes))) return NaN;
  const [seconds, fraction = ''] = decodeLatin1(bytes).split('.');
  const isEarlier = seconds.startsWith('-') && /[1-9]/.test(fraction.slice(3));
  return Number(seconds + fraction.padEnd(3, '0').slice(0, 3)) - (isEarlier ? 1 : 0);
}

/** A record is "LENGTH KEY=VALUE\n". Only its length tells its end, since a value may hold any byte. */
function* split(data: Uint8Array, offset: number): Generator<[string, Uint8Array]> {
  for (let start = 0; start < data.length;) {
    // Some programs count the padding into the size.
    if (data[start] === 0 && isZeros(data.subarray(start))) return;
    let pos = start;
    let length = 0;
    while (data[pos] >= DIGIT_ZERO && data[pos] <= DIGIT_ZERO + 9) length = length * 10 + data[pos++] - DIGIT_ZERO;
    const end = start + length;
    const equalsAt = data.indexOf(EQUALS, pos);
    if (data[pos] !== SPACE || data[end - 1] !== NEWLINE || equalsAt <= pos + 1 || equalsAt >= end)
      throw new LzError('LZ_CORRUPT', 'a pax record is malformed', offset + start);
    if (equalsAt - pos <= MAX_KEY_LENGTH)
      yield [decodeLatin1(data.subarray(pos + 1, equalsAt)), data.subarray(equalsAt + 1, end - 1)];
    start = end;
  }
}

/** Form 0.1 has the whole map in one record. */
function listOf(value: Uint8Array): number[] {
  const numbers = [];
  for (let start = 0, end; start < value.length; start = end + 1) {
    end = value.indexOf(COMMA, start);
    if (end < 0) end = value.length;
    numbers.push(decimalOf(value.subarray(start, end)));
  }
  return numbers;
}

/** @param offset Where `data` is in the archive. */
export function readRecords(data: Uint8Array, offset: number, { decodeName }: ReadSettings): Records {
  const records: Records = {};
  const names = new Map<KeysOf<Name>, Uint8Array>();
  let isUtf8 = true;
  for (const [key, value] of split(data, offset)) {
    const [nameKey, numberKey] = [NAMES.get(key), NUMBERS.get(key)];
    if (nameKey) names.set(nameKey, value);
    else if (numberKey) records[numberKey] = value.length === 0 ? undefined : decimalOf(value);
    else if (key === 'mtime') records.mtime = value.length === 0 ? undefined : millisecondsOf(value);
    else if (key === 'hdrcharset') isUtf8 = value.length > MAX_KEY_LENGTH || decodeLatin1(value) !== 'BINARY';
    else if (key === 'GNU.volume.offset')
      throw new LzError('LZ_UNSUPPORTED', 'a file starts in an earlier volume, and volumes are not supported', offset);
    else if (key === 'GNU.sparse.map') records.sparseMap = listOf(value);
    else if (key === 'GNU.sparse.offset' || key === 'GNU.sparse.numbytes') {
      // Form 0.0 has a record for each number, and they must take turns.
      const map = (records.sparseMap ??= []);
      map.push((map.length % 2 === 0) === (key === 'GNU.sparse.offset') ? decimalOf(value) : NaN);
    }
  }
  for (const [key, value] of names) {
    if (value.length > MAX_NAME_LENGTH) throw nameTooLong(offset);
    const marked = nameOf(value.slice(), isUtf8 ? undefined : decodeName);
    // GNU tar writes a name's own bytes where it cannot convert them, and does not say so.
    records[key] = marked.isGuessed ? nameOf(marked.bytes, decodeName) : marked;
  }
  return records;
}
