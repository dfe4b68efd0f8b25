/** Lays entries out one after another, and remembers them for the directory. */
import { WrittenNames, checkEntry, type NamedInput } from '@lz/container/internal';
import type { WholeData } from '@lz/core/archive';
import { NO_BYTES, concatBytes, optionError, refuseStrayOptions, resolveOptions, type Bytes } from '@lz/core/internal';
import { crc32 } from '@lz/deflate/internal';
import type { Encryptor, ZipCipher } from './cipher.js';
import { cipherOf } from './codecs.js';
import { withoutField } from './extra-fields.js';
import { DOS_FOLDER, FIELD_NTFS, FIELD_UNIX_TIME, FLAG_DESCRIPTOR, FLAG_ENCRYPTED, OVERFLOW } from './format.js';
import { MethodChoice, type Compressing, type CompressionOptions, type MethodOptions } from './method-choice.js';
import { encodeText, newRecord, setMethod, type EntryFacts } from './new-record.js';
import type { RawEntry } from './raw.js';
import { centralHeader, descriptor, directoryOf, localHeader, type EntryRecord } from './records.js';

/** A file, folder or link to write. */
export interface ZipInput<Data = WholeData> extends EntryFacts, MethodOptions {
  /** Text is written as UTF-8. Default: none. */
  data?: Data;
  /** Of streamed data, if it is known. Less is `LZ_TRUNCATED`, and more `LZ_LIMIT`. */
  size?: number;
}

/** The options of `zip`, `zipChunks` and `zipStream`. */
export interface ZipOptions extends CompressionOptions {
  /** The archive's own, of up to 65,535 bytes. */
  comment?: string;
  /** For a comment that is not UTF-8: these bytes are written in its place. */
  commentBytes?: Uint8Array;
  /** False writes DOS times in UTC, and so the same bytes in every zone. Default: by the local clock, as other programs do. */
  localTime?: boolean;
}

const OPTIONS = {
  comment: { type: 'string', default: '' },
  commentBytes: { type: 'bytes' },
  localTime: { type: 'boolean', default: true },
} as const;

/** EPUB and OpenDocument files are told by this first entry, whose data must be stored and start at byte 38. */
const MEDIA_TYPE_ENTRY = 'mimetype';

/** An entry whose method is settled. */
export interface Plan {
  record: EntryRecord;
  /** Its data is copied, and its record is complete. */
  raw?: RawEntry['raw'];
  /** Undefined to store. */
  codec?: Compressing;
  options?: object;
  cipher?: ZipCipher;
  hooks?: InputHooks;
  /** An entry of `readZip` whose type, mode and time are still to come. */
  unconfirmed?: { input: NamedInput; name: string | Uint8Array };
}

/** What `@lz/archive` adds to an entry. */
export interface InputHooks {
  /** What the archive's codec makes of its data, from another thread. */
  compressed?: Uint8Array;
  /** Takes the place of the codec for data that comes in chunks. */
  compressChunks?: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Bytes>;
  /** Takes the place of the error for data that is read twice, and differs. */
  onChange?: () => void;
}

/** For data that has been seen in full. If it has not shrunk, it is stored. */
export function settle(record: EntryRecord, size: number, crc: number, compressedSize: number): void {
  if (compressedSize === size) setMethod(record, 'store');
  record.crc32 = crc;
  record.compressedSize = compressedSize;
  record.size = size;
}

/** The record with what its source's directory has told. */
const withLateFacts = (record: EntryRecord, late: EntryRecord): EntryRecord => ({
  ...record,
  unixMode: late.unixMode,
  comment: late.comment,
  flags: record.flags | late.flags,
  extra: concatBytes([late.extra, withoutField(withoutField(record.extra, FIELD_UNIX_TIME), FIELD_NTFS)]),
});

export class ZipWriter {
  private readonly methods: MethodChoice;
  private readonly names = new WrittenNames();
  private readonly cipher: ZipCipher | undefined;
  private readonly comment: Uint8Array;
  private readonly localTime: boolean;
  private readonly directory: Bytes[] = [];
  /** Where the entry in hand starts, and where the next byte goes. */
  private start = 0;
  offset = 0;

  constructor(options: ZipOptions | undefined) {
    refuseStrayOptions(options, true);
    const { comment, commentBytes, localTime } = resolveOptions(OPTIONS, options);
    this.methods = new MethodChoice(options);
    this.cipher = cipherOf(options);
    this.comment = encodeText(commentBytes ?? comment, 'comment');
    this.localTime = localTime;
  }

  plan(input: ZipInput<unknown> & Partial<Pick<RawEntry, 'raw'>> & { hooks?: InputHooks }): Plan {
    checkEntry(input, { hasCipher: this.cipher !== undefined });
    if (input.raw) return this.planRaw(input, input.raw);
    const name = this.names.add(input);
    const record = newRecord(input, name, this.localTime);
    const isMediaType = this.offset === 0 && name === MEDIA_TYPE_ENTRY;
    const { method, codec, options } = this.methods.of(input, isMediaType ? 'store' : undefined);
    setMethod(record, method);
    if (isMediaType) record.localExtra = NO_BYTES;
    const unconfirmed = (input as NamedInput).isConfirmed === false ? { input, name } : undefined;
    if (record.dosAttributes === DOS_FOLDER) return { record, unconfirmed };
    const { cipher } = this;
    return {
      record,
      codec: input.type === 'link' ? undefined : codec,
      options,
      cipher,
      unconfirmed,
      hooks: input.hooks,
    };
  }

  private planRaw(input: NamedInput, raw: RawEntry['raw']): Plan {
    const record = raw.recordOf(input, this.names);
    // Encrypted unread, damaged data would get a valid authentication code, and under AE-2 lose the CRC that shows the damage.
    if (this.cipher && !(record.flags & FLAG_ENCRYPTED) && record.size > 0)
      throw optionError(
        TypeError,
        'cipher',
        `cannot encrypt the raw entry ${input.name}: give its decoded data instead`,
      );
    return { record, raw };
  }

  /** All of an entry. Its payload may be the caller's own bytes. */
  whole(plan: Plan, data: Uint8Array, encryptor: Encryptor | undefined): Uint8Array[] {
    const { record, codec, options } = plan;
    const packed = codec ? (plan.hooks?.compressed ?? codec.compress(data, options)) : data;
    const payload = packed.length < data.length ? packed : data;
    if (!plan.raw) settle(record, data.length, plan.cipher?.hidesCrc ? 0 : crc32(data), payload.length);
    return [this.open(plan), encryptor?.update(payload, true) ?? payload, this.close(plan)];
  }

  /** The header of an entry whose record is settled, or says that a descriptor follows. */
  open({ record, cipher }: Plan): Bytes {
    cipher?.mark(record);
    record.isWide ||= Math.max(record.size, record.compressedSize) >= OVERFLOW;
    // What a cipher adds is not yet the length, where that follows the data.
    const isOpen = record.flags & FLAG_DESCRIPTOR && record.size === 0;
    const header = localHeader(isOpen ? { ...record, compressedSize: 0 } : record);
    this.start = this.offset;
    this.offset += header.length;
    return header;
  }

  /** What follows the payload. */
  close({ record, unconfirmed }: Plan): Bytes {
    const trailer = descriptor(record);
    const { directory, start } = this;
    const index = directory.push(centralHeader(record, start)) - 1;
    // Only the directory has the type and the mode, so they can be put right until that is written.
    if (unconfirmed)
      unconfirmed.input.amend = (confirmed) => {
        const late = newRecord(confirmed, unconfirmed.name, this.localTime);
        directory[index] = centralHeader(withLateFacts(record, late), start);
      };
    this.offset += record.compressedSize + trailer.length;
    return trailer;
  }

  finish(): Bytes {
    return directoryOf(this.directory, this.offset, this.comment);
  }
}
