/** Writes an entry's headers: a ustar block, and before it pax records for what that cannot hold. */
import { DEFAULT_MODES, checkEntry, type WrittenNames } from '@lz/container/internal';
import { NO_BYTES, concatBytes, decodeUtf8, encodeUtf8, optionError, resolveOptions } from '@lz/core/internal';
import * as tar from './format.js';
import { MAX_NAME_LENGTH } from './pax.js';
import { fits, putBlock, splitOf, type Block } from './ustar.js';

/** What is said of an entry to write, besides its data. */
export interface EntryFacts {
  /** With `/` between folders. One that ends with it is a folder. A leading slash is dropped, and `..` refused. */
  name: string;
  /** For a name that is not UTF-8, as a Unix file's may be: these bytes are written in its place. */
  nameBytes?: Uint8Array;
  /** A link's data is its target: for a `'hardlink'`, the name of an earlier entry. Default `'file'`. */
  type?: 'file' | 'folder' | 'link' | 'hardlink';
  /** Whole seconds are kept. Default: the start of 1970, so that the archive depends on its input alone. */
  mtime?: Date;
  /** Unix permissions. */
  mode?: number;
  /** The owner's number. Default 0. */
  uid?: number;
  /** The group's number. Default 0. */
  gid?: number;
  /** The owner's name. Default: none. */
  user?: string;
  /** The group's name. Default: none. */
  group?: string;
}

const ID = { type: 'integer', min: 0, max: Number.MAX_SAFE_INTEGER, default: 0 } as const;

const FACTS = {
  type: { type: 'choice', values: ['file', 'folder', 'link', 'hardlink'], default: 'file' },
  mode: { type: 'integer', min: 0, max: 0o177777 },
  uid: ID,
  gid: ID,
  user: { type: 'string', default: '' },
  group: { type: 'string', default: '' },
} as const;

const TYPE_FLAGS = { file: tar.FILE, folder: tar.FOLDER, link: tar.SYMBOLIC_LINK, hardlink: tar.HARD_LINK };

/** A program that knows no pax writes the records to a file of this name. */
const PAX_NAME = 'PaxHeader';

function isAscii(bytes: Uint8Array): boolean {
  for (let pos = 0; pos < bytes.length; pos++) if (bytes[pos] > 127) return false;
  return true;
}

/** For a short name this is much quicker than `TextEncoder`. */
function asciiOf(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let pos = 0; pos < text.length; pos++) {
    if (text.charCodeAt(pos) > 127) return undefined;
    bytes[pos] = text.charCodeAt(pos);
  }
  return bytes;
}

/** A zero would end the name for every reader. */
function encodeName(name: string | Uint8Array, what: string, least: number): Uint8Array {
  const bytes = typeof name !== 'string' ? name : name === '' ? NO_BYTES : (asciiOf(name) ?? encodeUtf8(name));
  if (bytes.length < least || bytes.length > MAX_NAME_LENGTH || bytes.includes(0))
    throw new RangeError(`${what} must have from ${least} to ${MAX_NAME_LENGTH} bytes, and none that is zero`);
  return bytes;
}

function secondsOf(mtime: Date | undefined): number {
  const seconds = mtime === undefined ? 0 : Math.floor((mtime?.getTime?.() ?? NaN) / 1000);
  if (Number.isNaN(seconds)) throw optionError(TypeError, 'mtime', 'must be a valid Date');
  return seconds;
}

/** Its length counts its own digits. */
function recordOf(key: string, value: Uint8Array): Uint8Array {
  const rest = ` ${key}=\n`.length + value.length;
  const length = rest + String(rest + String(rest).length).length;
  return concatBytes([encodeUtf8(`${length} ${key}=`), value, Uint8Array.of(tar.NEWLINE)]);
}

/** Empty if the block holds all. */
function recordsFor({ name, linkName, user, group, size, mtime, uid, gid }: Block): Uint8Array {
  const records: Uint8Array[] = [];
  let isBinary = false;
  const addText = (key: string, bytes: Uint8Array, hasRoom: boolean): void => {
    if (hasRoom && isAscii(bytes)) return;
    const isUtf8 = decodeUtf8(bytes) !== undefined;
    // Readers take the block's bytes as they are, which is right for a name in no known encoding.
    if (hasRoom && !isUtf8) return;
    isBinary ||= !isUtf8;
    records.push(recordOf(key, bytes));
  };
  const addNumber = (key: string, value: number, field: tar.Field): void => {
    if (!fits(value, field)) records.push(recordOf(key, encodeUtf8(String(value))));
  };
  addText('path', name, splitOf(name) >= 0);
  addText('linkpath', linkName, linkName.length <= tar.LINK_NAME.length);
  addText('uname', user, user.length < tar.USER.length);
  addText('gname', group, group.length < tar.GROUP.length);
  addNumber('size', size, tar.SIZE);
  addNumber('mtime', mtime, tar.MTIME);
  addNumber('uid', uid, tar.UID);
  addNumber('gid', gid, tar.GID);
  if (isBinary) records.unshift(recordOf('hdrcharset', encodeUtf8('BINARY')));
  return records.length === 0 ? NO_BYTES : concatBytes(records);
}

/** The headers of one entry. */
export class EntryHeaders {
  /** Of the headers, in whole blocks. */
  readonly length: number;
  /** Of the data that must follow them. */
  readonly size: number;
  private readonly block: Block;
  private readonly records: Uint8Array;

  /** @param data A link's target. Of a file, only the length is needed. */
  constructor(facts: EntryFacts, data: Uint8Array | number, names: WrittenNames) {
    checkEntry(facts);
    const { name = '' } = facts;
    const { type: givenType, mode, uid, gid, user, group } = resolveOptions(FACTS, facts);
    if (givenType === 'hardlink') data = names.checkHardLink(name, data as Uint8Array);
    const path = encodeName(names.add(facts), 'name', 1);
    const hasSlash = path[path.length - 1] === tar.SLASH;
    const type = hasSlash || name.endsWith('/') ? 'folder' : givenType;
    const isLink = type === 'link' || type === 'hardlink';
    this.size = isLink ? 0 : typeof data === 'number' ? data : data.length;
    if (type === 'folder' && this.size > 0) throw new TypeError(`${name} is a folder, which can have no data`);
    this.block = {
      name: type === 'folder' && !hasSlash ? concatBytes([path, Uint8Array.of(tar.SLASH)]) : path,
      typeFlag: TYPE_FLAGS[type],
      mode: (mode ?? DEFAULT_MODES[type]) & tar.PERMISSIONS,
      uid,
      gid,
      size: this.size,
      mtime: secondsOf(facts.mtime),
      linkName: isLink ? encodeName(data as Uint8Array, `the data of the link ${name}, its target,`, 1) : NO_BYTES,
      user: encodeName(user, 'user', 0),
      group: encodeName(group, 'group', 0),
    };
    this.records = recordsFor(this.block);
    const { length } = this.records;
    this.length = tar.BLOCK_LENGTH + (length && tar.BLOCK_LENGTH + length + tar.paddingOf(length));
  }

  /** With the data and its padding. */
  get totalLength(): number {
    return this.length + this.size + tar.paddingOf(this.size);
  }

  /** The headers alone. */
  toBytes(): Uint8Array {
    const bytes = new Uint8Array(this.length);
    this.put(bytes, 0);
    return bytes;
  }

  /** @param target Zeros from `at` on. */
  putWithData(target: Uint8Array, at: number, data: Uint8Array): void {
    this.put(target, at);
    if (this.size > 0) target.set(data, at + this.length);
  }

  private put(target: Uint8Array, at: number): void {
    const { block, records } = this;
    if (records.length > 0) {
      const own = { name: encodeUtf8(PAX_NAME), typeFlag: tar.PAX_LOCAL, mode: DEFAULT_MODES.file };
      putBlock(target.subarray(at), { ...block, ...own, size: records.length, linkName: NO_BYTES });
      target.set(records, at + tar.BLOCK_LENGTH);
    }
    putBlock(target.subarray(at + this.length - tar.BLOCK_LENGTH), block);
  }
}
