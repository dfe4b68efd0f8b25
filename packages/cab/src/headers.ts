/** Reads a cabinet's records, field by field. The sections are those of [MS-CAB]. */
import type { RecordReader } from '@lz/container/internal';

/** CFHEADER (§2.1), up to its optional parts. */
export interface CabinetHeader {
  signature: number;
  reserved1: number;
  cabinetLength: number;
  reserved2: number;
  filesOffset: number;
  reserved3: number;
  version: number;
  folderCount: number;
  fileCount: number;
  flags: number;
  setId: number;
  indexInSet: number;
}

export function readCabinetHeader(record: RecordReader): CabinetHeader {
  return {
    signature: record.u32(),
    reserved1: record.u32(),
    cabinetLength: record.u32(),
    reserved2: record.u32(),
    filesOffset: record.u32(),
    reserved3: record.u32(),
    version: record.u16(),
    folderCount: record.u16(),
    fileCount: record.u16(),
    flags: record.u16(),
    setId: record.u16(),
    indexInSet: record.u16(),
  };
}

/** An optional part of CFHEADER: how many bytes each kind of record reserves behind its fields. */
export interface Reserves {
  header: number;
  folder: number;
  block: number;
}

export function readReserves(record: RecordReader): Reserves {
  return { header: record.u16(), folder: record.u8(), block: record.u8() };
}

/** CFFOLDER (§2.2), up to its reserve. */
export interface FolderHeader {
  firstBlockOffset: number;
  blockCount: number;
  type: number;
}

export function readFolderHeader(record: RecordReader): FolderHeader {
  return { firstBlockOffset: record.u32(), blockCount: record.u16(), type: record.u16() };
}

/** CFFILE (§2.3), up to its name. */
export interface FileHeader {
  size: number;
  offsetInFolder: number;
  /** Or a mark that the file goes on from or into another cabinet. */
  folderIndex: number;
  date: number;
  time: number;
  attributes: number;
}

export function readFileHeader(record: RecordReader): FileHeader {
  return {
    size: record.u32(),
    offsetInFolder: record.u32(),
    folderIndex: record.u16(),
    date: record.u16(),
    time: record.u16(),
    attributes: record.u16(),
  };
}

/** CFDATA (§2.4), up to its reserve. */
export interface BlockHeader {
  /** Zero if there is none. */
  checksum: number;
  payloadLength: number;
  /** Of its data. Zero if the block goes on in the next cabinet. */
  length: number;
}

export function readBlockHeader(record: RecordReader): BlockHeader {
  return { checksum: record.u32(), payloadLength: record.u16(), length: record.u16() };
}
