/** The lines about one archive's entries. Many of one kind become a few, and a summary. */
import type { Warning } from '@lz/archive';
import type { EntryError } from '@lz/archive/node';
import { count } from '../format.js';
import { countFailure, describeError, say } from '../report.js';

/** So many of each kind are printed at once. */
const SHOWN = 3;
/** If a kind has no more in all, its other lines are printed at the end, and otherwise a summary. */
const MAX_LINES = 10;

interface Kind {
  count: number;
  held: string[];
}

/** By an error's code. */
const SUMMARIES: Record<string, string | undefined> = {
  LZ_EXISTS: 'have names that are taken',
  LZ_UNSAFE_PATH: 'are refused',
  LZ_NOT_FOUND: 'are not in the archive',
  LZ_PASSWORD: 'cannot be decrypted',
};

export class Messages {
  /** Of the errors that concern an entry. */
  failedCount = 0;
  private readonly title: string | undefined;
  private readonly flags: { quiet?: boolean; verbose?: boolean };
  /** By what their summary says of the entries. */
  private readonly kinds = new Map<string, Kind>();

  /** @param title What each line starts with. */
  constructor(title: string | undefined, flags: { quiet?: boolean; verbose?: boolean }) {
    this.title = title;
    this.flags = flags;
  }

  readonly onError = (error: EntryError): void => {
    const { code, entry } = error;
    countFailure();
    if (entry !== undefined) this.failedCount++;
    const summary = entry === undefined ? `errors (${code})` : `entries ${SUMMARIES[code] ?? `fail with ${code}`}`;
    this.add(summary, describeError(error));
  };

  readonly onWarning = (_: string, { entry, reason }: Warning): void => {
    if (this.flags.quiet) return;
    if (entry === undefined) say(this.title, `warning: ${reason}`);
    else this.add(`entries have the warning "${reason}"`, `${entry}: warning: ${reason}`);
  };

  /** Runs the work on the archive, and then prints what has been held back. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } finally {
      for (const [summary, kind] of this.kinds) {
        if (kind.count <= MAX_LINES || this.flags.verbose) kind.held.forEach((line) => say(this.title, line));
        else
          say(this.title, `${count(kind.count - SHOWN)} more ${summary}, ${count(kind.count)} in all (-v names them)`);
      }
    }
  }

  private add(summary: string, line: string): void {
    const kind = this.kinds.get(summary) ?? { count: 0, held: [] };
    this.kinds.set(summary, kind);
    if (++kind.count <= SHOWN || this.flags.verbose) say(this.title, line);
    else if (kind.count <= MAX_LINES) kind.held.push(line);
  }
}
