/** What a call has done. */
export interface Totals {
  /** How many files, folders and links have been written. */
  entries: number;
  /** The length of the files' data, uncompressed. */
  bytes: number;
}

/** What `onProgress` gets: after each entry, and while a long one is written. */
export interface Progress extends Totals {
  /** Of the entry in hand. */
  name: string;
  /** What `bytes` will be at the end, where that is known. */
  totalBytes?: number;
}

export class Tally {
  entries = 0;
  bytes = 0;
  /** Those of `bytes` that have become an extracted file's data. */
  keptBytes = 0;
  name = '';
  totalBytes: number | undefined = undefined;
  private readonly onProgress: ((progress: Progress) => void) | undefined;

  constructor(onProgress: ((progress: Progress) => void) | undefined) {
    this.onProgress = onProgress;
  }

  get totals(): Totals {
    return { entries: this.entries, bytes: this.bytes };
  }

  readonly addBytes = (length: number): void => {
    this.bytes += length;
    this.report();
  };

  addEntry(): void {
    this.entries++;
    this.report();
  }

  private report(): void {
    const { name, entries, bytes, totalBytes } = this;
    this.onProgress?.({ name, entries, bytes, ...(totalBytes !== undefined && { totalBytes }) });
  }
}
