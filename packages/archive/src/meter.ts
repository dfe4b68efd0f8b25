/** Holds one archive to `maxOutputLength`. An entry that is read again counts once. */
import { Lifetime, joinPaced } from '@lz/async/internal';
import { toReadable } from '@lz/container/internal';
import { outputTooLong, type Bytes, type LzError } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';

/** What a codec may decode besides twice the entries' data: the end of a tar, or a self-extractor's program. */
const SLACK = 32 << 20;
/** An entry's headers and padding, generously. */
const ENTRY_OVERHEAD = 1 << 12;

/** No system has a longer path, so such a name counts even if its entry is skipped. A tar can repeat one for every entry. */
const LONG_NAME = 1 << 12;

export class Meter {
  /** How much each codec around the archive may have decoded by now. This stops a bomb of headers or padding. */
  allowance: number;
  /** The last entry's data has been refused. */
  refusal: LzError | undefined = undefined;
  private readonly limit: number;
  private total = 0;
  /** Entries come in the order of their numbers, and the names of so many have been counted. */
  private nameCount = 0;
  /** By the entry's number: how much of its data has been counted. */
  private readonly counted = new Map<number, number>();

  constructor(limit = Infinity) {
    this.limit = limit;
    this.allowance = 2 * limit + SLACK;
  }

  /** Counts the entry's name, and makes its methods count its data. */
  admit(entry: Entry, index: number, isSelected: boolean): void {
    if (this.limit === Infinity) return;
    if (index >= this.nameCount) {
      this.nameCount = index + 1;
      const length = entry.rawName.length + (entry.target?.length ?? 0);
      this.allowance += 2 * (ENTRY_OVERHEAD + (isSelected ? 0 : (entry.size ?? 0)));
      if (isSelected || length > LONG_NAME) this.total += length;
      // The error has no name, which may be a megabyte long.
      if (this.total > this.limit) throw outputTooLong(this.limit);
      // An entry that is not read must be skipped.
      if (isSelected && entry.size! <= this.limit) this.allowance += 2 * entry.size!;
    }
    if (isSelected) this.watch(entry, index);
  }

  private watch(entry: Entry, index: number): void {
    const unmetered = entry.chunks.bind(entry);
    const { name, size = 0 } = entry;
    const countUpTo = (length: number): void => {
      const growth = length - (this.counted.get(index) ?? 0);
      if (growth <= 0) return;
      if (this.total + growth > this.limit) throw (this.refusal = outputTooLong(this.limit, name));
      this.total += growth;
      this.counted.set(index, length);
    };
    entry.chunks = async function* (options) {
      // Holes count, even where they are skipped.
      countUpTo(size);
      let length = 0;
      for await (const piece of unmetered(options)) {
        countUpTo((length += piece.length));
        yield piece;
      }
    };
    entry.stream = (options) => toReadable(entry.chunks(options));
    entry.read = async (options) => {
      const pieces: Bytes[] = [];
      for await (const piece of entry.chunks(options)) pieces.push(piece);
      return pieces.length === 1 ? pieces[0] : joinPaced(pieces, new Lifetime());
    };
  }

  /** Passes on what a codec has decoded, within the allowance. */
  async *guard(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let length = 0;
    for await (const piece of pieces) {
      if ((length += piece.length) > this.allowance) throw outputTooLong(this.limit);
      yield piece;
    }
  }
}
