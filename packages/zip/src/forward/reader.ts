/** Reads an archive by the entries' own headers. */
import { RecordReader, type Forward, type ForwardFormat, type ReadSettings } from '@lz/container/internal';
import { isLzError, looksLike, type Input, type LzError, type Steps } from '@lz/core/internal';
import { entryOf } from '../describe.js';
import { applyLocalZip64, readExtraFields } from '../extra-fields.js';
import * as zip from '../format.js';
import { isPlausible, readLocalHeader } from '../headers.js';
import { startsWithHeader } from '../tail.js';
import type { UnpackSettings } from '../unpacker.js';
import type { ForwardZipEntry } from './entry.js';
import { confirm, readListing } from './listing.js';
import { Payload } from './payload.js';
import { signatureAt, skipToSignature, startsRecord } from './scan.js';

export class ForwardZipReader implements ForwardFormat<ForwardZipEntry, object> {
  private readonly input: Input;
  private readonly settings: ReadSettings;
  private readonly unpacking: UnpackSettings;
  private readonly onDamage: ((error: LzError) => void) | undefined;
  private seen: ForwardZipEntry[] = [];
  /** How many of those came before the last directory, and where that ended. */
  private earlier = { count: 0, end: 0 };
  private current: { payload: Payload; steps: Forward; isReported: boolean } | undefined = undefined;
  private cut: unknown = undefined;
  private isSearching = false;
  private hasDamage = false;
  private hasDirectory = false;

  constructor(
    input: Input,
    settings: ReadSettings,
    unpacking: UnpackSettings,
    onDamage: ((error: LzError) => void) | undefined,
  ) {
    this.input = input;
    this.settings = settings;
    this.unpacking = unpacking;
    this.onDamage = onDamage;
  }

  *contents(): Forward {
    const current = this.current!;
    yield* this.readData();
    current.isReported = true;
    if (current.payload.fault) throw current.payload.fault;
  }

  *next(): Forward<ForwardZipEntry | undefined> {
    const { input } = this;
    if (input.offset === 0) yield* this.readStart();
    for (;;) {
      yield* this.leaveEntry();
      if (!(yield* this.findRecord())) return undefined;
      if (signatureAt(input, input.pos) !== zip.LOCAL_HEADER) {
        yield* this.readDirectory();
        continue;
      }
      const entry = yield* this.readHeader();
      if (entry) return entry;
    }
  }

  /** Throws, unless the caller wants to go on after damage. What follows from the first is not worth hearing. */
  private report(error: unknown, isConsequence = false): void {
    if (!this.onDamage || !isLzError(error) || error.code === 'LZ_TRUNCATED') throw error;
    if (!(isConsequence && this.hasDamage)) this.onDamage(error);
    this.hasDamage = true;
  }

  /** Goes on from wherever the last caller has left off. */
  private *readData(): Forward {
    const { steps } = this.current!;
    try {
      for (let step; !(step = steps.next()).done;) yield step.value;
    } catch (error) {
      this.cut = error;
    }
    if (this.cut) throw this.cut as Error;
  }

  private *leaveEntry(): Forward {
    if (!this.current) return;
    const { payload, isReported } = this.current;
    payload.isSkipped = true;
    if (!isReported) yield* this.readData();
    this.current = undefined;
    if (!payload.hasLostPlace) return;
    this.hasDamage ||= isReported;
    this.report(payload.fault, isReported);
    this.isSearching = true;
  }

  private *readStart(): Steps {
    const { input } = this;
    yield* input.has(2 * zip.SIGNATURE_LENGTH);
    const first = signatureAt(input, input.pos);
    if (first === zip.DATA_DESCRIPTOR || first === zip.UNSPLIT_MARK) input.pos += zip.SIGNATURE_LENGTH;
    const signature = signatureAt(input, input.pos);
    if (signature === undefined || signature === zip.LOCAL_HEADER || signature === zip.END_RECORD) return;
    const found = looksLike(input.head);
    this.report(input.error('LZ_CORRUPT', `not the start of a ZIP archive${found ? `; it looks like ${found}` : ''}`));
    this.isSearching = true;
  }

  /** Goes to the next header or to the directory. False at the end of all. */
  private *findRecord(): Steps<boolean> {
    const { input } = this;
    if (input.available < zip.SIGNATURE_LENGTH) yield* input.has(zip.SIGNATURE_LENGTH);
    const signature = signatureAt(input, input.pos);
    if (!this.hasDirectory && (startsRecord(signature) || (signature === zip.END_RECORD && this.seen.length === 0)))
      return true;
    // Other bytes before the directory, such as an APK's signatures, do no harm if that lists nothing in them.
    const startsAnother = this.hasDirectory && startsWithHeader(input.bytes.subarray(input.pos, input.end));
    const searches = this.onDamage !== undefined || this.hasDirectory;
    const isFound = yield* skipToSignature(input, searches ? startsRecord : (found) => found === zip.CENTRAL_HEADER);
    this.isSearching = true;
    // The next directory tells whether this archive has been appended to, or another follows it.
    if (isFound) this.hasDirectory = false;
    if (isFound || (this.hasDirectory && !startsAnother)) return isFound;
    throw input.error('LZ_TRUNCATED', 'the ZIP archive has no directory at its end', input.written);
  }

  private *readDirectory(): Steps {
    const { input, earlier } = this;
    try {
      const listed = yield* readListing(input, this.settings, this.onDamage ? Infinity : 2 * this.seen.length);
      if (earlier.count > 0 && listed.length < this.seen.length) {
        // It does not supersede the last one. Its own entries are all that it is held against, which keeps the time linear.
        this.seen = this.seen.slice(earlier.count);
        this.report(input.error('LZ_TRAILING_DATA', 'another archive follows the end of the first', earlier.end), true);
      }
      const fault = confirm(this.seen, listed);
      if (fault) throw fault;
    } catch (error) {
      this.report(error);
    }
    this.hasDirectory = true;
    this.earlier = { count: this.seen.length, end: input.offset };
  }

  /** Undefined for what is no entry. */
  private *readHeader(): Steps<ForwardZipEntry | undefined> {
    const { input } = this;
    const { offset } = input;
    const cut = (): LzError => input.error('LZ_TRUNCATED', 'the archive ends inside a header', input.written);
    if (input.available < zip.LOCAL_LENGTH && !(yield* input.has(zip.LOCAL_LENGTH))) throw cut();
    const local = readLocalHeader(new RecordReader(input.bytes, input.pos));
    if (this.isSearching && !isPlausible(local)) return void input.pos++;
    this.isSearching = false;
    const length = zip.LOCAL_LENGTH + local.nameLength + local.extraLength;
    // The signature after it tells whether a folder has the data that it claims.
    if (input.available < length + zip.SIGNATURE_LENGTH) yield* input.has(length + zip.SIGNATURE_LENGTH);
    if (input.available < length) throw cut();
    const record = new RecordReader(input.take(length), zip.LOCAL_LENGTH);
    const rawName = record.copy(local.nameLength);
    const fields = readExtraFields(record.view(local.extraLength));
    if (fields.zip64) applyLocalZip64(fields.zip64, local);
    const described = entryOf(local, rawName, fields, this.settings);
    const entry: ForwardZipEntry = Object.assign(described, { offset, isConfirmed: false, original: () => entry });
    if (entry.type === 'folder' && startsRecord(signatureAt(input, input.pos))) entry.size = entry.compressedSize = 0;
    else if (local.flags & zip.FLAG_DESCRIPTOR) entry.size = entry.compressedSize = entry.crc32 = undefined;
    const payload = new Payload(input, entry, this.unpacking, this.onDamage !== undefined);
    this.current = { payload, steps: payload.read(local, fields.zip64 !== undefined), isReported: false };
    // Android's packer fills gaps with headers that have no name.
    if (local.nameLength === 0 && entry.compressedSize === 0) return undefined;
    this.seen.push(entry);
    return entry;
  }
}
