/** Reads the headers of a cabinet, or of a set of them, into entries and folders. */
import {
  RecordReader,
  fromDosTime,
  fromLocalDosTime,
  readRange,
  type ReadSettings,
  type Reading,
} from '@lz/container/internal';
import type { ArchiveEntry, RandomAccess } from '@lz/core/archive';
import { LzError, decodeLatin1, decodeUtf8, safeNameOf } from '@lz/core/internal';
import * as cab from './format.js';
import {
  readCabinetHeader,
  readFileHeader,
  readFolderHeader,
  readReserves,
  type CabinetHeader,
  type Reserves,
} from './headers.js';
import { locateCabinets } from './locate.js';

/** What a cabinet says of a file. Here a folder is a stream of compressed data, and has nothing to do with names. */
export interface CabEntry extends ArchiveEntry {
  /** The MS-DOS attributes. */
  attributes: number;
  /** The number of the folder that has its data, counted through the whole set. */
  folder: number;
  /** In its folder's data. */
  offset: number;
}

/** The data blocks that a folder has in one cabinet. */
export interface Span {
  source: RandomAccess;
  offset: number;
  blockCount: number;
  /** The bytes between each block's header and its payload. */
  reserve: number;
  /** No block may start here or later, where another folder's do. */
  limit: number;
}

export interface Folder {
  type: number;
  spans: Span[];
  /** It starts in a cabinet that is not there. */
  headless: boolean;
}

export function methodOf(type: number): string {
  const number = type & cab.METHOD_MASK;
  return cab.METHODS[number] ?? `method ${number}`;
}

/** A string with its zero takes at most this. */
const MAX_STRING = cab.MAX_NAME_LENGTH + 2;

const NO_RESERVES: Reserves = { header: 0, folder: 0, block: 0 };

/** Reads a string and its zero. @param base Where the record's bytes are in the cabinet. */
function readString(record: RecordReader, base: number): Uint8Array {
  const length = record.bytes.indexOf(0, record.pos) - record.pos;
  if (length < 0 || length >= MAX_STRING)
    throw new LzError(record.left < MAX_STRING ? 'LZ_TRUNCATED' : 'LZ_CORRUPT', 'a name has no end', base + record.pos);
  const string = record.copy(length);
  record.skip(1);
  return string;
}

const decodeString = (bytes: Uint8Array): string => decodeUtf8(bytes) ?? decodeLatin1(bytes);

function* recordAt(source: RandomAccess, offset: number, length: number): Reading<RecordReader> {
  return new RecordReader(yield* readRange(source, offset, length));
}

/** For records that end in strings, whose length is not known before they are read. */
const recordUpTo = (source: RandomAccess, offset: number, length: number): Reading<RecordReader> =>
  recordAt(source, offset, Math.max(0, Math.min(length, source.size - offset)));

/** The parts of CFHEADER that its flags announce. */
interface OptionalParts {
  reserves: Reserves;
  previousCabinet: string | undefined;
  nextCabinet: string | undefined;
  /** Where they end, and the folders start. */
  end: number;
}

function* readOptionalParts(source: RandomAccess, { flags }: CabinetHeader): Reading<OptionalParts> {
  let pos = cab.HEADER_LENGTH;
  function* nextString(): Reading<string> {
    const record = yield* recordUpTo(source, pos, MAX_STRING);
    const string = decodeString(readString(record, pos));
    pos += record.pos;
    return string;
  }
  function* nextNeighbour(): Reading<{ cabinet: string; disk: string }> {
    return { cabinet: yield* nextString(), disk: yield* nextString() };
  }

  let reserves = NO_RESERVES;
  if (flags & cab.HAS_RESERVE) {
    reserves = readReserves(yield* recordAt(source, pos, cab.RESERVES_LENGTH));
    pos += cab.RESERVES_LENGTH + reserves.header;
  }
  const previous = flags & cab.HAS_PREVIOUS ? yield* nextNeighbour() : undefined;
  const next = flags & cab.HAS_NEXT ? yield* nextNeighbour() : undefined;
  return { reserves, previousCabinet: previous?.cabinet, nextCabinet: next?.cabinet, end: pos };
}

/** Folders that shared their blocks would multiply the work without bound, so each must end before the next. */
function setLimits(spans: Span[]): void {
  const inOrder = spans.filter((span) => span.blockCount > 0).sort((a, b) => a.offset - b.offset);
  for (let index = 1; index < inOrder.length; index++) inOrder[index - 1].limit = inOrder[index].offset;
}

function* readFolders(source: RandomAccess, offset: number, count: number, reserves: Reserves): Reading<Folder[]> {
  const table = yield* recordAt(source, offset, count * (cab.FOLDER_LENGTH + reserves.folder));
  const folders: Folder[] = [];
  while (folders.length < count) {
    const { firstBlockOffset, blockCount, type } = readFolderHeader(table);
    table.skip(reserves.folder);
    const span = { source, offset: firstBlockOffset, blockCount, reserve: reserves.block, limit: Infinity };
    folders.push({ type, spans: [span], headless: false });
  }
  setLimits(folders.map((folder) => folder.spans[0]));
  return folders;
}

/** A file of one cabinet. Its entry's `folder` counts from that cabinet's first. */
interface ListedFile {
  entry: CabEntry;
  fromPrevious: boolean;
}

function readFile(table: RecordReader, base: number, folders: Folder[], settings: ReadSettings): ListedFile {
  const headerAt = base + table.pos;
  const { size, offsetInFolder, folderIndex, date, time, attributes } = readFileHeader(table);
  const rawName = readString(table, base);
  const fromPrevious = folderIndex === cab.FROM_PREVIOUS || folderIndex === cab.FROM_PREVIOUS_TO_NEXT;
  let folder = folderIndex;
  if (fromPrevious) folder = 0;
  else if (folderIndex === cab.TO_NEXT) folder = folders.length - 1;
  if (!folders[folder]) throw new LzError('LZ_CORRUPT', 'a file is in no folder', headerAt);

  const knownName = (attributes & cab.NAME_IS_UTF8 ? undefined : settings.decodeName?.(rawName)) ?? decodeUtf8(rawName);
  const { name, unsafeName } = safeNameOf((knownName ?? decodeLatin1(rawName)).replaceAll('\\', '/'), true);
  const entry: CabEntry = {
    name,
    unsafeName,
    rawName,
    nameIsGuessed: knownName === undefined,
    madeOnDos: true,
    type: 'file',
    size,
    method: methodOf(folders[folder].type),
    mtime: (settings.localTime ? fromLocalDosTime : fromDosTime)((date << 16) | time),
    mode: cab.modeOf(attributes),
    attributes,
    folder,
    offset: offsetInFolder,
  };
  return { entry, fromPrevious };
}

export class Directory {
  readonly entries: CabEntry[] = [];
  readonly folders: Folder[] = [];
  /** The file name of the set's next cabinet. */
  next: string | undefined = undefined;
  /** The file name of the cabinet before the first, if that is not the first of its set. */
  previous: string | undefined = undefined;
  private readonly settings: ReadSettings;
  private last: CabinetHeader | undefined = undefined;

  constructor(settings: ReadSettings) {
    this.settings = settings;
  }

  /** Adds the next cabinet of the set, and any others that its file holds. */
  *add(source: RandomAccess): Reading {
    for (const [index, cabinet] of (yield* locateCabinets(source)).entries()) {
      // One that no other has named starts a set of its own.
      if (index > 0 && this.next === undefined) this.last = undefined;
      yield* this.addCabinet(cabinet);
    }
  }

  private *addCabinet(source: RandomAccess): Reading {
    const header = readCabinetHeader(yield* recordAt(source, 0, cab.HEADER_LENGTH));
    if (this.last && (header.setId !== this.last.setId || header.indexInSet !== this.last.indexInSet + 1))
      throw new LzError('LZ_CORRUPT', 'not the next cabinet of the set', cab.SET_ID_OFFSET);

    const { reserves, previousCabinet, nextCabinet, end } = yield* readOptionalParts(source, header);
    const folders = yield* readFolders(source, end, header.folderCount, reserves);
    const { filesOffset, fileCount } = header;
    const table = yield* recordUpTo(source, filesOffset, fileCount * (cab.FILE_LENGTH + MAX_STRING));
    const files = Array.from({ length: fileCount }, () => readFile(table, filesOffset, folders, this.settings));
    this.append(files, folders);
    if (!this.last) this.previous ??= previousCabinet;
    this.next = nextCabinet;
    this.last = header;
  }

  private append(files: ListedFile[], folders: Folder[]): void {
    if (files.some((file) => file.fromPrevious)) folders[0] = this.continueLastFolder(folders[0]);
    for (const { entry, fromPrevious } of files) {
      // The cabinet before has listed a continued file already.
      if (fromPrevious && this.last) continue;
      entry.folder += this.folders.length;
      this.entries.push(entry);
    }
    for (const folder of folders) this.folders.push(folder);
  }

  /** Takes the last folder so far off the list, and returns it with `rest` joined to it. */
  private continueLastFolder(rest: Folder): Folder {
    const start = this.last && this.folders.pop();
    return start ? { ...start, spans: [...start.spans, ...rest.spans] } : { ...rest, headless: true };
  }
}

/**
 * For `sort`: the order in which entries are read with the least work.
 * @example
 * for (const entry of [...cabinet.entries].sort(byPlaceOfData)) await cabinet.read(entry);
 */
export const byPlaceOfData = (a: CabEntry, b: CabEntry): number => a.folder - b.folder || a.offset - b.offset;
