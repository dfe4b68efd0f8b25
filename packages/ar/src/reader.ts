/** The one machine that reads members, whether the archive is all there or comes in chunks. */
import { SLASH, skipBytes, type ReadSettings } from '@lz/container/internal';
import type { ArchiveEntry } from '@lz/core/archive';
import {
  LzError,
  NO_BYTES,
  decodeLatin1,
  decodeUtf8,
  encodeLatin1,
  looksLike,
  safeNameOf,
  startsWith,
  type Input,
  type Pause,
  type Steps,
} from '@lz/core/internal';
import * as ar from './format.js';
import { numberAfter, readHeader, type Header } from './header.js';

/** What an archive says of a member. Every member is a file. */
export interface ArEntry extends ArchiveEntry {
  /** The owner's number. */
  uid: number | undefined;
  /** The group's number. */
  gid: number | undefined;
}

/** No system has a longer path. Members can share a long name, so this also bounds what each of them costs. */
const MAX_NAME_LENGTH = 4096;
const MAX_TABLE_LENGTH = 64 << 20;

const NEWLINE = 0x0a;

/** What deb(5) has before the member with a package's files. */
const DEBIAN_START = [/^debian-binary$/, /^control\.tar/];

export class ArReader {
  private readonly input: Input;
  private readonly settings: ReadSettings;
  private longNames = NO_BYTES;
  /** Where the last member's data ends. */
  private dataEnd = 0;
  private last: ArEntry | undefined = undefined;
  private count = 0;
  /** The members so far are those that a Debian package starts with. */
  private lacksPackageData = false;

  constructor(input: Input, settings: ReadSettings) {
    this.input = input;
    this.settings = settings;
  }

  /** Skips what is left of the last member, and reads up to the data of the next. */
  *next(): Steps<ArEntry | undefined> {
    if (this.dataEnd === 0) yield* this.readMagic();
    for (let header; (header = yield* this.nextHeader());) {
      if (header.name === ar.NAME_TABLE) {
        this.longNames = yield* this.take(header.size, MAX_TABLE_LENGTH, 'the table of names');
        continue;
      }
      if (ar.SYMBOL_TABLE.test(header.name)) continue;
      const rawName = yield* this.readName(header);
      if (header.name.startsWith(ar.BSD_NAME) && ar.SYMBOL_TABLE.test(decodeLatin1(rawName))) continue;
      const entry = (this.last = this.describe(header, rawName));
      this.lacksPackageData =
        (this.count === 0 || this.lacksPackageData) && !!DEBIAN_START[this.count]?.test(entry.name);
      this.count++;
      // The caller may change its own.
      return { ...entry };
    }
    // The format has no end mark, so nothing else shows a cut between two members.
    if (this.lacksPackageData)
      throw this.input.error('LZ_TRUNCATED', 'the Debian package ends before its data', this.input.written);
    return undefined;
  }

  /** Yields views of the last member's data, which are valid until the next step. */
  *parts(): Generator<Pause | Uint8Array, void, void> {
    const { input } = this;
    while (input.offset < this.dataEnd) {
      if (input.available === 0 && !(yield* input.has(1))) throw this.truncated();
      yield input.take(Math.min(this.dataEnd - input.offset, input.available));
    }
  }

  /** Throws unless the input has been given all of the last member's data. */
  checkWhole(): void {
    if (this.dataEnd > this.input.written) throw this.truncated();
  }

  private truncated(): LzError {
    const { last, input } = this;
    const reason = `the archive ends inside ${last ? 'this' : 'a'} member`;
    return new LzError('LZ_TRUNCATED', reason, input.written, { entry: last?.name });
  }

  private *readMagic(): Steps {
    const { input } = this;
    const isWhole = yield* input.has(ar.MAGIC.length);
    const start = input.take(Math.min(ar.MAGIC.length, input.available));
    if (startsWith(start, ar.THIN_MAGIC))
      throw input.error('LZ_UNSUPPORTED', 'it is a thin archive, which has only the paths of its members', 0);
    if (!startsWith(start, ar.MAGIC.slice(0, start.length))) {
      const found = looksLike(input.head);
      throw input.error('LZ_CORRUPT', `not an ar archive${found ? `; the input looks like ${found}` : ''}`, 0);
    }
    if (!isWhole) throw input.truncated();
    this.dataEnd = input.offset;
  }

  /** Undefined at the end of the archive. */
  private *nextHeader(): Steps<Header | undefined> {
    const { input } = this;
    if ((yield* skipBytes(input, this.dataEnd - input.offset)) > 0) throw this.truncated();
    this.last = undefined;
    // A header starts at an even offset. Some programs leave the last member unpadded.
    yield* skipBytes(input, this.dataEnd % 2);
    if (!(yield* input.has(1))) return undefined;
    if (!(yield* input.has(ar.HEADER_LENGTH)))
      throw input.error('LZ_TRUNCATED', 'the archive ends inside a header', input.written);
    const { offset } = input;
    const bytes = input.take(ar.HEADER_LENGTH);
    if (startsWith(bytes, ar.MAGIC)) throw input.error('LZ_TRAILING_DATA', 'another archive follows the first', offset);
    const header = readHeader(bytes);
    if (!header) throw input.error('LZ_CORRUPT', "a member's header is malformed", offset);
    this.dataEnd = input.offset + header.size;
    return header;
  }

  private *take(length: number, maxLength: number, what: string): Steps<Uint8Array> {
    const { input } = this;
    if (length > maxLength) throw input.error('LZ_LIMIT', `${what} is longer than ${maxLength} bytes`);
    if (!(yield* input.has(length))) throw this.truncated();
    return input.take(length).slice();
  }

  private *readName({ name, size }: Header): Steps<Uint8Array> {
    const tableOffset = numberAfter('/', name);
    if (tableOffset !== undefined) return this.longNameAt(tableOffset);
    const length = numberAfter(ar.BSD_NAME, name);
    // GNU ends a name with a slash, so that it can end with a space.
    if (length === undefined) return encodeLatin1(name.replace(/\/$/, ''));
    if (length > size) throw this.input.error('LZ_CORRUPT', 'a name is longer than its member');
    const padded = yield* this.take(length, MAX_NAME_LENGTH, 'a name');
    return padded.includes(0) ? padded.slice(0, padded.indexOf(0)) : padded;
  }

  /** GNU ends each name in the table with a slash and a newline, and Microsoft with a zero. */
  private longNameAt(offset: number): Uint8Array {
    const rest = this.longNames.subarray(offset, offset + MAX_NAME_LENGTH + 2);
    const end = rest.findIndex((byte) => byte === NEWLINE || byte === 0);
    if (end < 0 && rest.length > MAX_NAME_LENGTH)
      throw this.input.error('LZ_LIMIT', `a name is longer than ${MAX_NAME_LENGTH} bytes`);
    if (end <= 0) throw this.input.error('LZ_CORRUPT', 'a name is not in the table of names');
    return rest.slice(0, rest[end - 1] === SLASH ? end - 1 : end);
  }

  private describe({ date = 0, uid, gid, mode }: Header, rawName: Uint8Array): ArEntry {
    const { decodeName } = this.settings;
    const known = decodeName ? decodeName(rawName) : decodeUtf8(rawName);
    const { name, unsafeName } = safeNameOf(known ?? decodeLatin1(rawName));
    return {
      name,
      unsafeName,
      rawName,
      nameIsGuessed: known === undefined,
      type: 'file',
      size: this.dataEnd - this.input.offset,
      method: 'store',
      mtime: new Date(1000 * date),
      // Microsoft's librarian writes 0 for none.
      mode: mode ? mode & ar.PERMISSIONS : undefined,
      uid,
      gid,
    };
  }
}
