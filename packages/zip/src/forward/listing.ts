/** Reads the directory at the end of a stream, and holds it against the entries that were seen. */
import { RecordReader, skipBytes, type ReadSettings } from '@lz/container/internal';
import type { Input, LzError, Steps } from '@lz/core/internal';
import { readEntry } from '../describe.js';
import type { ZipEntry } from '../entry.js';
import * as zip from '../format.js';
import { readCentralHeader, readEndRecord, readEndRecord64 } from '../headers.js';
import { isSameName } from '../names.js';
import { corrupt } from '../unpacker.js';
import { agree } from './descriptor.js';
import type { ForwardZipEntry } from './entry.js';
import { signatureAt, skipToSignature } from './scan.js';

const cutDirectory = (input: Input): LzError =>
  input.error('LZ_TRUNCATED', 'the ZIP archive ends inside its directory', input.written);

function* peek(input: Input, length: number): Steps<RecordReader> {
  if (input.available < length && !(yield* input.has(length))) throw cutDirectory(input);
  return new RecordReader(input.bytes.subarray(input.pos, input.pos + length));
}

function* skip(input: Input, length: number): Steps {
  if ((yield* skipBytes(input, length)) > 0) throw cutDirectory(input);
}

/** Reads the end records. @returns The number of entries that they declare. */
function* readEnd(input: Input): Steps<number> {
  // A digital signature may come first. (§4.3.13)
  const isEnd = (signature?: number): boolean => signature === zip.END_RECORD || signature === zip.END_RECORD_64;
  if (!(yield* skipToSignature(input, isEnd))) throw cutDirectory(input);
  let count;
  if (signatureAt(input, input.pos) === zip.END_RECORD_64) {
    const end64 = readEndRecord64(yield* peek(input, zip.END_64_LENGTH));
    yield* skip(input, zip.END_64_HEAD_LENGTH + end64.restLength + zip.LOCATOR_LENGTH);
    count = end64.count;
  }
  const end = readEndRecord(yield* peek(input, zip.END_LENGTH));
  if (end.signature !== zip.END_RECORD) throw input.error('LZ_CORRUPT', 'the directory has no end record');
  if (end.disk > 0 && count === undefined) throw input.error('LZ_UNSUPPORTED', zip.SPLIT);
  yield* skip(input, zip.END_LENGTH + end.commentLength);
  return count ?? end.count;
}

/** @param most More entries than so many cannot agree with those that were seen. */
export function* readListing(input: Input, settings: ReadSettings, most: number): Steps<ZipEntry[]> {
  const start = input.offset;
  const entries = [];
  for (;;) {
    if (input.available < zip.CENTRAL_LENGTH) yield* input.has(zip.CENTRAL_LENGTH);
    if (signatureAt(input, input.pos) !== zip.CENTRAL_HEADER) break;
    if (entries.length > most) throw input.error('LZ_CORRUPT', 'the directory lists entries that were not there');
    const { nameLength, extraLength, commentLength } = readCentralHeader(new RecordReader(input.bytes, input.pos));
    const length = zip.CENTRAL_LENGTH + nameLength + extraLength + commentLength;
    if (input.available < length && !(yield* input.has(length))) throw cutDirectory(input);
    entries.push(readEntry(new RecordReader(input.bytes, input.pos), settings));
    input.pos += length;
  }
  if (entries.length % zip.COUNT_MODULUS !== (yield* readEnd(input)) % zip.COUNT_MODULUS)
    throw input.error('LZ_CORRUPT', 'the directory has the wrong number of entries', start);
  return entries;
}

const haveOneName = (seen: ForwardZipEntry, listed: ZipEntry): boolean => isSameName(seen.rawName, listed.rawName);

/** What the two disagree on. */
function differenceOf(seen: ForwardZipEntry, listed: ZipEntry): string | undefined {
  if (!haveOneName(seen, listed)) return `another name, ${listed.name}`;
  // A folder's other fields are of no account.
  if (listed.type === 'folder' && seen.size === 0) return undefined;
  if (seen.method !== listed.method || seen.encryption !== listed.encryption) return 'another method';
  // Sizes stay unknown only after damage, which has been reported.
  if (seen.size === undefined) return undefined;
  if (!agree(listed.size, seen.size) || !agree(listed.compressedSize, seen.compressedSize!)) return 'other sizes';
  return seen.crc32 === listed.crc32 ? undefined : 'another CRC';
}

/** Offsets may have wrapped around, or count from the first entry where something comes before it. */
function matcherOf(seen: ForwardZipEntry[], listed: ZipEntry[]): (entry: ZipEntry) => ForwardZipEntry | undefined {
  const shift = seen.length > 0 && listed.some(({ offset }) => offset === 0) ? seen[0].offset : 0;
  const exact = new Map(seen.map((entry) => [entry.offset - shift, entry]));
  const wrapped = new Map(
    seen.filter(({ offset }) => offset >= zip.WRAP).map((entry) => [(entry.offset - shift) % zip.WRAP, entry]),
  );
  return (entry) => {
    const [first, second] = [exact.get(entry.offset), wrapped.get(entry.offset)];
    return first && (!second || haveOneName(first, entry)) ? first : second;
  };
}

function complete(own: ForwardZipEntry, listed: ZipEntry): void {
  own.name = listed.name;
  own.unsafeName = listed.unsafeName;
  own.nameIsGuessed = listed.nameIsGuessed;
  own.madeOnDos = listed.madeOnDos;
  own.type = listed.type;
  own.mode = listed.mode;
  own.attributes = listed.attributes;
  own.comment = listed.comment;
  if (listed.mtimeIsExact) [own.mtime, own.mtimeIsExact] = [listed.mtime, true];
  own.isConfirmed = true;
}

/** Completes the entries that the directory agrees with. @returns The first difference. */
export function confirm(seen: ForwardZipEntry[], listed: ZipEntry[]): LzError | undefined {
  let fault: LzError | undefined;
  const differ = (entry: ZipEntry | ForwardZipEntry, reason: string): void => void (fault ??= corrupt(entry, reason));
  const confirmed = new Set<ForwardZipEntry>();
  const match = matcherOf(seen, listed);
  for (const entry of listed) {
    const own = match(entry);
    const difference = own && differenceOf(own, entry);
    // Real archives list an empty entry twice.
    if (!own || (confirmed.has(own) && own.size !== 0)) {
      differ(entry, 'the directory lists it, but it was not there');
    } else if (difference) {
      differ(own, `the directory gives it ${difference}`);
    } else {
      complete(own, entry);
      confirmed.add(own);
    }
  }
  const unlisted = seen.find((entry) => !confirmed.has(entry));
  if (unlisted) differ(unlisted, 'it is not in the directory');
  return fault;
}
