/** Finds the headers among an archive's blocks, and its end. */
import { callbackOf, skipBytes } from '@lz/container/internal';
import type { ForwardOptions } from '@lz/core/archive';
import { LzError, isLzError, looksLike, resolveOptions, trailingOf, type Input, type Steps } from '@lz/core/internal';
import { hasMagic, isHeader, isZeros, numberAt } from './fields.js';
import {
  BLOCKS_PER_RECORD,
  BLOCK_LENGTH,
  CHECKSUM,
  END_MARK_LENGTH,
  RECORD_LENGTH,
  paddingOf,
  wholeRecords,
} from './format.js';

/** What `untar` and `readTar` take besides the options of every reader. */
export interface TarEndOptions extends Pick<ForwardOptions, 'onDamage'> {
  /** Whether an archive with no end mark is `LZ_TRUNCATED`. Nothing else shows a cut between entries. Default true. */
  requireEnd?: boolean;
  /** Hears of what has been accepted: a missing end mark under `requireEnd: false`, or stray bytes in the last record. */
  onWarning?: (message: string) => void;
  /** With `'ignore'` nothing is read past the end mark. By default, data after the last record is `LZ_TRAILING_DATA`. */
  trailing?: 'error' | 'ignore';
}

const OPTIONS = { requireEnd: { type: 'boolean', default: true } } as const;

/** A block of the end mark may have so many bytes that are not zero. */
const MAX_STRAY_BYTES = 4;

export const cutInside = (input: Input, what: string): LzError =>
  input.error('LZ_TRUNCATED', `the archive ends inside ${what}`, input.written);

export const cutInsideEntry = (input: Input, entry: string): LzError =>
  new LzError('LZ_TRUNCATED', 'the archive ends inside this entry', input.written, { entry });

const trailingData = (what: string, offset: number): LzError =>
  new LzError('LZ_TRAILING_DATA', `${what} follows the end of the archive`, offset, { option: 'trailing' });

const isNearlyZeros = (block: Uint8Array): boolean => block.filter((byte) => byte !== 0).length <= MAX_STRAY_BYTES;

export class Blocks {
  /** Where the data behind the last header ends. */
  dataEnd = 0;
  /** How many stretches of damage have been passed over. */
  gaps = 0;
  private readonly input: Input;
  private readonly onDamage: TarEndOptions['onDamage'];
  private readonly onWarning: TarEndOptions['onWarning'];
  private readonly ignoresTrailing: boolean;
  private readonly requiresEnd: boolean;
  /** The last header at each place of a record. */
  private readonly recent = new Array<{ offset: number; sum: number } | undefined>(BLOCKS_PER_RECORD);
  private hasHeader = false;
  private isInGap = false;

  constructor(input: Input, options: TarEndOptions | undefined) {
    const { onDamage, onWarning } = options ?? {};
    this.input = input;
    this.onDamage = callbackOf('onDamage', onDamage);
    this.onWarning = callbackOf('onWarning', onWarning);
    this.ignoresTrailing = trailingOf(options) === 'ignore';
    this.requiresEnd = resolveOptions(OPTIONS, options).requireEnd;
  }

  /** Throws, unless the caller wants to go on after damage. */
  report(error: unknown): void {
    if (!this.onDamage || !isLzError(error) || error.code === 'LZ_TRUNCATED') throw error;
    this.onDamage(error);
  }

  /** Says that the length of what follows is not known. */
  losePlace(message: string, offset: number): void {
    if (this.isInGap) return;
    this.report(this.input.error('LZ_CORRUPT', message, offset));
    this.isInGap = true;
    this.gaps++;
  }

  /**
   * A view of the next header, until input is next asked for. Undefined at the end of the archive.
   * @param isOwed The last header was not an entry's own, so there must be another.
   */
  *nextHeader(isOwed: boolean): Steps<Uint8Array | undefined> {
    const { input } = this;
    const rest = this.dataEnd + paddingOf(this.dataEnd) - input.offset;
    if (rest > 0 && (yield* skipBytes(input, rest)) > 0) throw cutInside(input, 'an entry');
    for (let zeros = 0; ;) {
      if (input.available < BLOCK_LENGTH && !(yield* input.has(BLOCK_LENGTH))) return this.endOfInput(isOwed, zeros);
      const block = input.take(BLOCK_LENGTH);
      const offset = input.offset - BLOCK_LENGTH;
      if (isHeader(block)) {
        if (zeros > 0 && this.gaps === 0) this.losePlace('a header is all zeros', offset - BLOCK_LENGTH);
        return this.accept(block);
      }
      if (!isZeros(block)) {
        // GNU tar stops at one block of zeros, so some programs have left other bytes in the second.
        // The data of a short file whose header is wiped starts at its first byte, and has an end mark after it.
        const mayEnd = zeros === 1 && this.gaps === 0 && this.hasHeader && isNearlyZeros(block);
        if (mayEnd && (block[0] === 0 || !(yield* input.has(1)))) return yield* this.readTrailer(offset);
        if (!this.hasHeader && this.gaps === 0 && !hasMagic(block)) throw this.notTar('LZ_CORRUPT');
        this.losePlace('a header does not match its checksum', offset - zeros * BLOCK_LENGTH);
      } else if (isOwed && !this.isInGap) {
        this.losePlace('an extended header has no entry', offset);
      } else if (++zeros === 2 && this.gaps === 0) {
        // After damage, these may close an archive that is only the data of an entry.
        return yield* this.readTrailer();
      }
    }
  }

  /** A view of the next block, if it is in view and is a header. Nothing is consumed until `takeHeader`. */
  peekHeader(): Uint8Array | undefined {
    const { input } = this;
    const at = this.dataEnd + paddingOf(this.dataEnd) - input.base;
    if (at < input.pos || at + BLOCK_LENGTH > input.end) return undefined;
    const block = input.bytes.subarray(at, at + BLOCK_LENGTH);
    return isHeader(block, input.view, at) ? block : undefined;
  }

  takeHeader(block: Uint8Array): void {
    this.input.pos = this.dataEnd + paddingOf(this.dataEnd) - this.input.base + BLOCK_LENGTH;
    this.accept(block);
  }

  /** @param block It has just been taken. */
  private accept(block: Uint8Array): Uint8Array {
    const offset = this.input.offset - BLOCK_LENGTH;
    this.recent[(offset / BLOCK_LENGTH) % BLOCKS_PER_RECORD] = { offset, sum: numberAt(block, CHECKSUM) };
    this.hasHeader = true;
    this.isInGap = false;
    return block;
  }

  private notTar(code: 'LZ_CORRUPT' | 'LZ_TRUNCATED'): LzError {
    const found = looksLike(this.input.head);
    const cause = code === 'LZ_CORRUPT' ? 'not a tar archive' : 'too short for a tar archive';
    return this.input.error(code, found ? `${cause}; the input looks like ${found}` : cause, 0);
  }

  /** Less than a block is left. */
  private endOfInput(isOwed: boolean, zeros: number): undefined {
    const { input } = this;
    if (!this.hasHeader && zeros === 0 && this.gaps === 0) throw this.notTar('LZ_TRUNCATED');
    if (this.isInGap || (this.gaps > 0 && zeros > 0)) return undefined;
    if (isOwed || !isZeros(input.take(input.available))) throw cutInside(input, 'a header');
    const reason = 'the archive lacks its end mark, so it may be truncated';
    if (this.requiresEnd) throw new LzError('LZ_TRUNCATED', reason, input.written, { option: 'requireEnd' });
    this.onWarning?.(reason);
    return undefined;
  }

  /** Old programs, Ant among them, fill their last record with what the one before it had there, headers included. */
  private isLeftOver(block: Uint8Array, offset: number, end: number): boolean {
    const earlier = this.recent[(offset / BLOCK_LENGTH) % BLOCKS_PER_RECORD];
    const isInLastRecord = offset < wholeRecords(end);
    return isInLastRecord && earlier?.offset === offset - RECORD_LENGTH && earlier.sum === numberAt(block, CHECKSUM);
  }

  /**
   * Reads the input to its end, since a decompressor before us finds its checksum only there.
   * @param junkAt Where the end mark itself has stray bytes.
   * @returns A header, where the end mark turns out to have been a stretch that was wiped.
   */
  private *readTrailer(junkAt?: number): Steps<Uint8Array | undefined> {
    const { input } = this;
    const end = input.offset;
    let dataAt: number | undefined;
    while (
      !this.ignoresTrailing &&
      (input.available >= BLOCK_LENGTH || (yield* input.has(BLOCK_LENGTH)) || input.available > 0)
    ) {
      const { offset } = input;
      const block = input.take(Math.min(BLOCK_LENGTH, input.available));
      if (isZeros(block)) continue;
      if (block.length === BLOCK_LENGTH && isHeader(block) && !this.isLeftOver(block, offset, end)) {
        if (junkAt === undefined) throw trailingData('another archive', offset);
        this.losePlace('a header is all zeros', end - END_MARK_LENGTH);
        return this.accept(block);
      }
      junkAt ??= offset;
      if (offset >= wholeRecords(end)) dataAt ??= offset;
    }
    if (junkAt === undefined) return undefined;
    // Many files start with zeros.
    if (!this.hasHeader) throw this.notTar('LZ_CORRUPT');
    if (dataAt !== undefined) this.report(trailingData('other data', dataAt));
    else this.onWarning?.(`the last record has stray bytes from byte ${junkAt} on, which are ignored`);
    return undefined;
  }
}
