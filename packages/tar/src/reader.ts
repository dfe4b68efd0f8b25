/** The one machine that reads entries, whether the archive is all there or comes in chunks. */
import type { ReadSettings } from '@lz/container/internal';
import { LzError, type Bytes, type Input, type Pause, type Steps } from '@lz/core/internal';
import { Blocks, cutInside, cutInsideEntry, type TarEndOptions } from './blocks.js';
import { describe, mayLackData, storedLengthOf } from './describe.js';
import type { TarEntry } from './entry.js';
import { isHeader, isLength, isZeros, textAt } from './fields.js';
import * as tar from './format.js';
import { readHeader, type Header } from './header.js';
import { nameOf } from './names.js';
import { MAX_NAME_LENGTH, nameTooLong, readRecords, type Records } from './pax.js';
import { isPaxSparse, readOldMap, readPaxMap, regionsOf } from './sparse.js';

const MAX_RECORDS_LENGTH = 8 << 20;

const NO_RECORDS: Readonly<Records> = {};
const FILE_FLAG = tar.DIGIT_ZERO;
/** What the octal digits of a size can hold. */
const MAX_PLAIN_SIZE = 2 ** 36;

/** What the headers before an entry's own have said. Of two of a kind, the last counts, as in GNU tar. */
interface Preamble {
  gnu: Records;
  pax: Records;
  /** Some of it is lost, so the entry might have a wrong name, or the packed bytes of a sparse file. */
  isDamaged: boolean;
}

const isPreamble = (typeFlag: string): boolean =>
  typeFlag === tar.PAX_LOCAL ||
  typeFlag === tar.SOLARIS_PAX_LOCAL ||
  typeFlag === tar.GNU_LONG_NAME ||
  typeFlag === tar.GNU_LONG_LINK;

/** What it takes to read an entry's data. */
export type Extent = Pick<TarEntry, 'name' | 'size' | 'regions'>;

export class TarReader {
  private readonly input: Input;
  private readonly settings: ReadSettings;
  private readonly blocks: Blocks;
  private globals = NO_RECORDS;
  private linkData: Uint8Array | undefined = undefined;

  constructor(input: Input, settings: ReadSettings, options: TarEndOptions | undefined) {
    this.input = input;
    this.settings = settings;
    this.blocks = new Blocks(input, options);
  }

  /** Whether the input has been given all data of the last entry. */
  get hasAllData(): boolean {
    return this.blocks.dataEnd <= this.input.written;
  }

  /** Passes over what is left of the last entry, and reads up to the data of the next. */
  *next(): Steps<TarEntry | undefined> {
    const { blocks } = this;
    for (let preamble: Preamble | undefined; ;) {
      const { gaps } = blocks;
      const block = yield* blocks.nextHeader(preamble !== undefined);
      if (!block) return undefined;
      if (blocks.gaps > gaps) preamble = undefined;
      const header = readHeader(block);
      if (isPreamble(header.typeFlag) || header.typeFlag === tar.PAX_GLOBAL) {
        preamble = yield* this.readExtension(header, preamble);
        continue;
      }
      const records = preamble ? { ...this.globals, ...preamble.gnu, ...preamble.pax } : this.globals;
      const isDamaged = preamble?.isDamaged;
      preamble = undefined;
      try {
        const entry = yield* this.readEntry(header, block, records);
        if (entry && !isDamaged) return entry;
      } catch (error) {
        blocks.report(error);
      }
    }
  }

  /**
   * As `next`, for the most common case: an ordinary file whose one header is in view. It needs no generator, which would
   * cost as much as all the rest. In any other case it gives nothing, and consumes nothing.
   */
  nextPlainFile(): TarEntry | undefined {
    const block = this.globals === NO_RECORDS ? this.blocks.peekHeader() : undefined;
    if (block?.[tar.TYPE_FLAG.at] !== FILE_FLAG) return undefined;
    const header = readHeader(block);
    if (!(header.size >= 0 && header.size <= MAX_PLAIN_SIZE) || mayLackData(header, NO_RECORDS)) return undefined;
    this.blocks.takeHeader(block);
    this.expectData(header.size);
    this.linkData = undefined;
    return describe(header, NO_RECORDS, header.size, this.settings).entry;
  }

  /** A copy of all of an entry's data, if it is a file with no holes that is in view and has not been started. */
  takeWhole({ size, regions }: Extent): Bytes | undefined {
    const { input } = this;
    if (this.linkData || regions || size > input.available) return undefined;
    return input.bytes.slice(input.pos, (input.pos += size));
  }

  /** Yields views of the entry's data, which are valid until the next step, and the lengths of its holes. */
  *parts({ name, size, regions }: Extent): Generator<Pause | Uint8Array | number, void, void> {
    const { input } = this;
    if (this.linkData) return yield this.linkData;
    let pos = 0;
    for (const { offset, length } of regions ?? [{ offset: 0, length: size }]) {
      if (offset > pos) yield offset - pos;
      pos = offset + length;
      for (let left = length; left > 0;) {
        if (input.available === 0 && !(yield* input.has(1))) throw cutInsideEntry(input, name);
        const count = Math.min(left, input.available);
        left -= count;
        yield input.take(count);
      }
    }
    if (size > pos) yield size - pos;
  }

  /** Notes that data of this length comes next. False if that is no length. */
  private expectData(length: number): boolean {
    const { blocks, input } = this;
    const isValid = isLength(length) && isLength(input.offset + length + tar.BLOCK_LENGTH);
    if (isValid) blocks.dataEnd = input.offset + length;
    else blocks.losePlace('the size in a header is malformed', input.offset - tar.BLOCK_LENGTH);
    return isValid;
  }

  /** Reads the data of a header that is no entry's own. @returns The preamble with it. */
  private *readExtension({ typeFlag, size }: Header, before: Preamble | undefined): Steps<Preamble | undefined> {
    const { input, settings } = this;
    const preamble = before ?? { gnu: {}, pax: {}, isDamaged: false };
    if (!this.expectData(size)) return undefined;
    const { offset } = input;
    try {
      if (typeFlag === tar.GNU_LONG_NAME || typeFlag === tar.GNU_LONG_LINK) {
        if (size > MAX_NAME_LENGTH) throw nameTooLong(offset);
        const bytes = textAt(yield* this.take(size), { at: 0, length: size });
        preamble.gnu[typeFlag === tar.GNU_LONG_NAME ? 'path' : 'linkPath'] = nameOf(bytes, settings.decodeName);
        return preamble;
      }
      if (size > MAX_RECORDS_LENGTH)
        throw input.error('LZ_LIMIT', `the records of a pax header are longer than ${MAX_RECORDS_LENGTH} bytes`);
      const records = readRecords(yield* this.take(size), offset, settings);
      // A map that every entry shared would cost each of them its time, and no program writes one.
      if (typeFlag === tar.PAX_GLOBAL) this.globals = { ...this.globals, ...records, sparseMap: undefined };
      else preamble.pax = records;
    } catch (error) {
      this.blocks.report(error);
      preamble.isDamaged ||= typeFlag !== tar.PAX_GLOBAL;
    }
    return typeFlag === tar.PAX_GLOBAL ? before : preamble;
  }

  private *take(length: number): Steps<Uint8Array> {
    if (!(yield* this.input.has(length))) throw cutInside(this.input, 'an extended header');
    return this.input.take(length);
  }

  /**
   * Old programs give a hard link or a folder a size and no data, and pax may give a hard link both. As in libarchive,
   * what comes next tells which: a header or the end mark, or else data.
   */
  private *bringsData({ typeFlag, dialect }: Header, length: number): Steps<boolean> {
    const { input } = this;
    if (typeFlag === tar.HARD_LINK && (dialect === 'v7' || dialect === 'gnu')) return false;
    if (!(yield* input.has(tar.BLOCK_LENGTH))) return false;
    const next = input.bytes.subarray(input.pos, input.pos + tar.BLOCK_LENGTH);
    if (!isZeros(next)) return !isHeader(next);
    if (typeFlag !== tar.HARD_LINK) return false;
    // Data may start with zeros too. What lies further off than this would be an error after an end mark, and so is not lost.
    const reach = Math.min(length + tar.paddingOf(length) + tar.BLOCK_LENGTH, 2 * tar.RECORD_LENGTH);
    yield* input.has(reach);
    return !isZeros(input.bytes.subarray(input.pos, Math.min(input.end, input.pos + reach)));
  }

  /** Undefined for what is no entry. */
  private *readEntry(header: Header, block: Uint8Array, records: Records): Steps<TarEntry | undefined> {
    const { input, blocks } = this;
    const { typeFlag } = header;
    let length = storedLengthOf(header, records);
    if (length !== 0 && mayLackData(header, records) && !(yield* this.bringsData(header, length))) length = 0;
    const { entry, linkData } = describe(header, records, length, this.settings);
    this.linkData = linkData;
    const headerEnd = input.offset;
    let sparse = typeFlag === tar.GNU_SPARSE ? yield* readOldMap(input, block, header.dialect) : undefined;
    // star counts the further blocks of the map into the size, and GNU tar does not.
    if (sparse && header.dialect !== 'gnu') length -= input.offset - headerEnd;
    if (!this.expectData(length) || tar.ANNOTATIONS.includes(typeFlag)) return undefined;
    if (typeFlag === tar.GNU_CONTINUATION)
      throw new LzError(
        'LZ_UNSUPPORTED',
        'it starts in an earlier volume, and volumes are not supported',
        input.offset,
        { entry: entry.name },
      );
    if (entry.type !== 'file') return entry;
    if (!sparse && isPaxSparse(records)) sparse = yield* readPaxMap(input, records, blocks.dataEnd);
    if (sparse) {
      sparse.realSize = records.realSize ?? sparse.realSize;
      entry.regions = regionsOf(input, sparse, blocks.dataEnd - input.offset);
      entry.size = sparse.realSize!;
    }
    return entry;
  }
}
