/** Reads the headers of a cabinet, or of a set of them. */
import { LzError, decodeLatin1, decodeUtf8, viewOf } from '@lz/core/internal';
import {
  fromDosTime,
  readRange,
  type ArchiveEntry,
  type RandomAccess,
  type Reading,
  type ReadSettings,
} from '@lz/core/internal/archive';
import * as cab from './format.js';

/** Here a folder is a stream of compressed data, and has nothing to do with names. */
export interface CabEntry extends ArchiveEntry {
  /** The MS-DOS attributes. */
  attributes: number;
  folder: number;
  /** In its folder's data. */
  offset: number;
}

export interface Folder {
  type: number;
  /** Its data blocks in each cabinet that has some. None may start at or after `limit`, where another folder's do. */
  spans: { source: RandomAccess; offset: number; blockCount: number; reserve: number; limit: number }[];
  /** It starts in a cabinet that is not there. */
  headless: boolean;
}

export const methodOf = (type: number): string => cab.METHODS[type & 15] ?? `method ${type & 15}`;

/** A string with its zero takes at most this. */
const MAX_STRING = cab.MAX_NAME_LENGTH + 2;

function stringAt(bytes: Uint8Array, pos: number, base: number): Uint8Array {
  const length = bytes.subarray(pos, pos + MAX_STRING).indexOf(0);
  if (length >= 0) return bytes.slice(pos, pos + length);
  throw new LzError(pos + MAX_STRING > bytes.length ? 'LZ_TRUNCATED' : 'LZ_CORRUPT', 'a name has no end', base + pos);
}

const readUpTo = (source: RandomAccess, offset: number, length: number): Reading<Uint8Array> =>
  readRange(source, offset, Math.max(0, Math.min(length, source.size - offset)));

export class Directory {
  readonly entries: CabEntry[] = [];
  readonly folders: Folder[] = [];
  /** The file name of the set's next cabinet. */
  next: string | undefined = undefined;
  private readonly settings: ReadSettings;
  private last: { id: number; index: number } | undefined = undefined;

  constructor(settings: ReadSettings) {
    this.settings = settings;
  }

  /** Adds the next cabinet of the set. */
  *add(source: RandomAccess): Reading {
    if (viewOf(yield* readRange(source, 0, 4)).getUint32(0, true) !== cab.SIGNATURE)
      throw new LzError('LZ_CORRUPT', 'not a cabinet', 0);
    const header = viewOf(yield* readRange(source, 0, cab.HEADER_LENGTH));
    const [folderCount, fileCount, flags, id, index] = [26, 28, 30, 32, 34].map((at) => header.getUint16(at, true));
    if (this.last && (id !== this.last.id || index !== this.last.index + 1))
      throw new LzError('LZ_CORRUPT', 'not the next cabinet of the set', 32);

    let pos = cab.HEADER_LENGTH;
    const reserves = flags & cab.HAS_RESERVE ? yield* readRange(source, pos, 4) : undefined;
    if (reserves) pos += 4 + (reserves[0] | (reserves[1] << 8));
    const names: string[] = [];
    for (let left = (flags & cab.HAS_PREVIOUS ? 2 : 0) + (flags & cab.HAS_NEXT ? 2 : 0); left > 0; left--) {
      const name = stringAt(yield* readUpTo(source, pos, MAX_STRING), 0, pos);
      names.push(decodeUtf8(name) ?? decodeLatin1(name));
      pos += name.length + 1;
    }
    this.next = flags & cab.HAS_NEXT ? names.at(-2) : undefined;

    const stride = cab.FOLDER_LENGTH + (reserves?.[2] ?? 0);
    const table = viewOf(yield* readRange(source, pos, folderCount * stride));
    const folders = Array.from({ length: folderCount }, (_, at): Folder => {
      const span = {
        source,
        offset: table.getUint32(at * stride, true),
        blockCount: table.getUint16(at * stride + 4, true),
        reserve: reserves?.[3] ?? 0,
        limit: Infinity,
      };
      return { type: table.getUint16(at * stride + 6, true), spans: [span], headless: false };
    });
    // Folders that shared their blocks would multiply the work without bound.
    const spans = folders.map((folder) => folder.spans[0]).filter((span) => span.blockCount > 0);
    spans.sort((a, b) => a.offset - b.offset).forEach((span, at) => (span.limit = spans[at + 1]?.offset ?? Infinity));
    const filesAt = header.getUint32(16, true);
    this.addFiles(
      yield* readUpTo(source, filesAt, fileCount * (cab.FILE_LENGTH + MAX_STRING)),
      filesAt,
      fileCount,
      folders,
    );
    this.last = { id, index };
  }

  private addFiles(bytes: Uint8Array, base: number, count: number, folders: Folder[]): void {
    const view = viewOf(bytes);
    const entries: CabEntry[] = [];
    let continues = false;
    for (let pos = 0; count > 0; count--) {
      const rawName = stringAt(bytes, pos + cab.FILE_LENGTH, base);
      const [place, date, time, attributes] = [8, 10, 12, 14].map((at) => view.getUint16(pos + at, true));
      const fromPrevious = place >= cab.FROM_PREVIOUS && place !== cab.TO_NEXT;
      const folder = fromPrevious ? 0 : place === cab.TO_NEXT ? folders.length - 1 : place;
      if (!folders[folder]) throw new LzError('LZ_CORRUPT', 'a file is in no folder', base + pos);
      const legacy = attributes & cab.NAME_IS_UTF8 ? undefined : this.settings.decodeName?.(rawName);
      continues ||= fromPrevious;
      // The cabinet before has listed a continued file already.
      if (!fromPrevious || !this.last) {
        entries.push({
          name: (legacy ?? decodeUtf8(rawName) ?? decodeLatin1(rawName)).replaceAll('\\', '/'),
          rawName,
          type: 'file',
          size: view.getUint32(pos, true),
          method: methodOf(folders[folder].type),
          mtime: fromDosTime((date << 16) | time),
          mode: (attributes & cab.READ_ONLY ? 0o444 : 0o644) | (attributes & cab.EXECUTABLE ? 0o111 : 0),
          attributes,
          folder,
          offset: view.getUint32(pos + 4, true),
        });
      }
      pos += cab.FILE_LENGTH + rawName.length + 1;
    }
    const joined = continues ? this.folders.pop() : undefined;
    if (continues)
      folders[0] = joined
        ? { ...joined, spans: [...joined.spans, ...folders[0].spans] }
        : { ...folders[0], headless: true };
    for (const entry of entries) this.entries.push({ ...entry, folder: this.folders.length + entry.folder });
    for (const folder of folders) this.folders.push(folder);
  }
}

/** For `sort`: the order in which entries are read with the least work. */
export const byPlaceOfData = (a: CabEntry, b: CabEntry): number => a.folder - b.folder || a.offset - b.offset;
