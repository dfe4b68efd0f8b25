/** Takes an entry out of an archive as it is, for a writer to copy. */
import {
  RecordReader,
  originalNameOf,
  readRange,
  type NamedInput,
  type Reading,
  type WrittenNames,
} from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import type { ByteSource } from '@lz/core/internal';
import { findData } from './contents.js';
import type { ZipEntry } from './entry.js';
import { withoutField } from './extra-fields.js';
import { FIELD_UNICODE_PATH, FIELD_ZIP64, FLAG_UTF8, OVERFLOW } from './format.js';
import { readCentralHeader } from './headers.js';
import { encodeName, encodeText } from './new-record.js';
import type { EntryRecord } from './records.js';

/** What the writers copy. To rename it, give another `name`. Any other change is a `TypeError`. */
export interface RawEntry<Data = ByteSource | RandomAccess> {
  name: string;
  /** As in its entry. Unless the entry is renamed or this is unset, the writer is given this name, and refuses a `..` in it. */
  unsafeName?: string;
  /** Compressed, and perhaps encrypted: a view of an archive in memory, or else ranges of the source, which must stay open. */
  data: Data;
  /** For the writers alone. */
  raw: {
    recordOf(input: NamedInput, names: WrittenNames): EntryRecord;
    /** Whoever takes the writer's pieces is done with each when it asks for the next, so the source's need no copy. */
    isLent?: boolean;
  };
}

/** What a writer would heed in any other entry. */
const FIXED = ['nameBytes', 'type', 'size', 'mtime', 'mode', 'comment', 'method', 'level', 'encrypted', 'encryption'];

/** @param bytes Of the source, if it is all in memory. */
export function* readRaw(
  source: RandomAccess,
  bytes: Uint8Array | undefined,
  directory: Uint8Array,
  entry: ZipEntry,
  trustsDirectory: boolean,
): Reading<RawEntry> {
  const { name, size, type } = entry;
  const [{ extraLength, size: localSize }, start] = yield* findData(source, entry, trustsDirectory);
  const central = new RecordReader(directory, entry.recordOffset);
  const header = readCentralHeader(central);
  // A folder may claim data that it does not have.
  const compressedSize =
    start + entry.compressedSize > entry.limit && entry.type === 'folder' ? 0 : entry.compressedSize;
  // The writer makes its own ZIP64 fields, for the new offset.
  const record: EntryRecord = Object.assign(header, {
    size,
    compressedSize,
    isWide: localSize === OVERFLOW,
    name: central.copy(header.nameLength),
    extra: withoutField(central.view(header.extraLength), FIELD_ZIP64),
    comment: central.copy(header.commentLength),
    localExtra: withoutField(yield* readRange(source, start - extraLength, extraLength), FIELD_ZIP64),
  });
  const data: RawEntry['data'] = bytes?.subarray(start, start + compressedSize) ?? {
    size: compressedSize,
    read: (offset, length) => source.read(start + offset, length),
  };
  const isChanged = (input: object, key: string): boolean => {
    const [given, own] = [input, entry].map((facts) => (facts as Record<string, unknown>)[key]);
    return given !== undefined && given?.valueOf() !== own?.valueOf();
  };
  function recordOf(input: NamedInput, names: WrittenNames): EntryRecord {
    const becomesFolder = type !== 'folder' && String(input.name).endsWith('/');
    const changed = input.data !== data ? 'data' : becomesFolder ? 'type' : FIXED.find((key) => isChanged(input, key));
    if (changed) throw new TypeError(`only the name of a raw entry can be changed, not the ${changed} of ${name}`);
    const renamed = { ...entry, name: input.name, unsafeName: input.unsafeName };
    // Real archives list a folder twice, which can do no harm.
    const written = names.add(renamed, {
      madeOnDos: entry.madeOnDos,
      mayRepeat: type === 'folder' && input.name === name,
    });
    if (String(written) === String(originalNameOf(entry))) return { ...record };
    // Info-ZIP's field would still have the old name.
    return {
      ...record,
      name: encodeName(written, type === 'folder'),
      flags: typeof written === 'string' ? record.flags | FLAG_UTF8 : record.flags,
      comment: encodeText(entry.comment, 'comment'),
      extra: withoutField(record.extra, FIELD_UNICODE_PATH),
      localExtra: withoutField(record.localExtra, FIELD_UNICODE_PATH),
    };
  }
  return { name, unsafeName: entry.unsafeName, data, raw: { recordOf } };
}
