/** Reads ZIP's records, field by field. The sections are those of APPNOTE 6.3. */
import type { RecordReader } from '@lz/container/internal';
import { NEWEST_VERSION } from './format.js';
import { METHODS } from './methods.js';

/** §4.3.7, up to the name. */
export interface LocalHeader {
  signature: number;
  versionNeeded: number;
  flags: number;
  method: number;
  /** The date above the time. */
  dosTime: number;
  crc32: number;
  compressedSize: number;
  size: number;
  nameLength: number;
  extraLength: number;
}

export function readLocalHeader(record: RecordReader): LocalHeader {
  return {
    signature: record.u32(),
    versionNeeded: record.u16(),
    flags: record.u16(),
    method: record.u16(),
    dosTime: record.u32(),
    crc32: record.u32(),
    compressedSize: record.u32(),
    size: record.u32(),
    nameLength: record.u16(),
    extraLength: record.u16(),
  };
}

/** What a header needs for bytes among other data to pass for one. */
export const isPlausible = ({ versionNeeded, method, nameLength }: LocalHeader): boolean =>
  (versionNeeded & 0xff) <= NEWEST_VERSION && method <= METHODS.aes.number && nameLength > 0;

/** §4.3.12, up to the name. The extra fields and the comment follow that. */
export interface CentralHeader extends LocalHeader {
  versionMadeBy: number;
  /** The system that made the entry, which says what its attributes mean. (§4.4.2) */
  host: number;
  commentLength: number;
  disk: number;
  internalAttributes: number;
  /** The two halves of the external attributes. */
  dosAttributes: number;
  unixMode: number;
  localHeaderOffset: number;
}

export function readCentralHeader(record: RecordReader): CentralHeader {
  return {
    signature: record.u32(),
    versionMadeBy: record.u8(),
    host: record.u8(),
    versionNeeded: record.u16(),
    flags: record.u16(),
    method: record.u16(),
    dosTime: record.u32(),
    crc32: record.u32(),
    compressedSize: record.u32(),
    size: record.u32(),
    nameLength: record.u16(),
    extraLength: record.u16(),
    commentLength: record.u16(),
    disk: record.u16(),
    internalAttributes: record.u16(),
    dosAttributes: record.u16(),
    unixMode: record.u16(),
    localHeaderOffset: record.u32(),
  };
}

/** What both kinds of end record say. */
export interface DirectoryEnd {
  signature: number;
  disk: number;
  directoryDisk: number;
  countOnDisk: number;
  count: number;
  directoryLength: number;
  directoryOffset: number;
}

/** §4.3.16, up to the comment. */
export function readEndRecord(record: RecordReader): DirectoryEnd & { commentLength: number } {
  return {
    signature: record.u32(),
    disk: record.u16(),
    directoryDisk: record.u16(),
    countOnDisk: record.u16(),
    count: record.u16(),
    directoryLength: record.u32(),
    directoryOffset: record.u32(),
    commentLength: record.u16(),
  };
}

/** §4.3.14, up to the extensible data. */
export interface EndRecord64 extends DirectoryEnd {
  /** Of the record after this field. */
  restLength: number;
  versionMadeBy: number;
  versionNeeded: number;
}

export function readEndRecord64(record: RecordReader): EndRecord64 {
  return {
    signature: record.u32(),
    restLength: record.u64(),
    versionMadeBy: record.u16(),
    versionNeeded: record.u16(),
    disk: record.u32(),
    directoryDisk: record.u32(),
    countOnDisk: record.u64(),
    count: record.u64(),
    directoryLength: record.u64(),
    directoryOffset: record.u64(),
  };
}

/** §4.3.15 */
export interface EndLocator64 {
  signature: number;
  endRecordDisk: number;
  endRecordOffset: number;
  diskCount: number;
}

export function readEndLocator64(record: RecordReader): EndLocator64 {
  return {
    signature: record.u32(),
    endRecordDisk: record.u32(),
    endRecordOffset: record.u64(),
    diskCount: record.u32(),
  };
}
