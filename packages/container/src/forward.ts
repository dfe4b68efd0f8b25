/** Drives the reader of an archive that comes as a stream, and is read once from its start to its end. */
import { Lifetime, joinPaced, takeChunks } from '@lz/async/internal';
import type { ArchiveChunks, EntryContents, EntryReadOptions } from '@lz/core/archive';
import { StreamInput, type Bytes, type Input, type Pause } from '@lz/core/internal';
import { Driven, type Driving } from './driven.js';
import { entryLimitOf, type ReadSettings } from './read-options.js';
import { toReadable } from './reading.js';

/** Yields when it wants input, the pieces of its output, and promises that it must see settled. */
export type Forward<Result = void> = Generator<Request, Result, void>;

type Request = Pause | Bytes | Promise<unknown>;

export interface ForwardFormat<Entry, Options> {
  /** Passes over what is left of the last entry, and reads up to the data of the next. Pieces that it yields are dropped. */
  next(): Forward<Entry | undefined>;
  /** The data of the entry that `next` has given. It may be left at any yield. */
  contents(options: Options | undefined): Forward;
  /** Quicker forms of the two, for what needs no more input. They give undefined, and consume nothing, for all else. */
  nextInView?(): Entry | undefined;
  contentsInView?(): Bytes | undefined;
}

interface Sized {
  name: string;
  size: number | undefined;
}

class ForwardReader<Entry extends Sized, Options> {
  private readonly input = new StreamInput();
  private readonly settings: ReadSettings;
  private readonly format: ForwardFormat<Entry, Options>;
  private readonly lifetime: Lifetime;
  private readonly source: AsyncIterator<Uint8Array>;
  private readonly filter: (entry: Entry) => boolean;
  /** Counts the requests for an entry. Only the last one's data can be read. */
  private turn = 0;
  private isUnread = false;
  private outputLength = 0;
  /** Ends a wait when the caller leaves the loop. */
  private leaving: Error | undefined = undefined;
  /** A failure stays here, since a source that has failed seems to have ended. */
  private filling: Promise<void> | undefined = undefined;

  constructor(
    chunks: ArchiveChunks,
    settings: ReadSettings,
    filter: (entry: Entry) => boolean,
    open: (input: Input) => ForwardFormat<Entry, Options>,
  ) {
    this.settings = settings;
    this.filter = filter;
    this.format = open(this.input);
    this.lifetime = new Lifetime(this.settings.signal);
    this.source = takeChunks(chunks, this.lifetime, false);
  }

  start(): AsyncGenerator<Entry & EntryContents<Options>> {
    const entries = new Driven(this.entriesUntilEnd(), (error) =>
      this.lifetime.end(error ?? (this.leaving ??= new Error('the output is no longer wanted'))),
    );
    const { asyncDispose } = Symbol as { asyncDispose?: symbol };
    return Object.assign(entries, asyncDispose && { [asyncDispose]: () => entries.return() });
  }

  private *entriesUntilEnd(): Driving<Entry & EntryContents<Options>> {
    try {
      for (;;) {
        const rest = this.lifetime.pace();
        if (rest) yield rest;
        const entry = this.format.nextInView?.() ?? (yield* this.nextEntry());
        if (!entry) return;
        if (!this.filter(entry)) continue;
        try {
          yield this.withContents(entry);
        } finally {
          this.turn++;
        }
      }
    } catch (error) {
      void this.lifetime.end(error);
      if (!this.leaving || error !== this.leaving) throw error;
    } finally {
      yield this.lifetime.end();
    }
  }

  private *nextEntry(): Generator<Promise<unknown>, Entry | undefined, void> {
    for (const steps = this.format.next(); ;) {
      const step = steps.next();
      if (step.done) return step.value;
      const waiting = this.serve(step.value) ?? this.lifetime.pace();
      if (waiting) yield waiting;
    }
  }

  private withContents(entry: Entry): Entry & EntryContents<Options> {
    const { turn } = this;
    const whole = entry as Entry & EntryContents<Options>;
    this.isUnread = true;
    whole.chunks = (options) => new Driven(this.pieces(entry, turn, options, options));
    whole.stream = (options) => toReadable(new Driven(this.pieces(entry, turn, options, options)));
    whole.read = (options) => this.join(entry, turn, options);
    return whole;
  }

  private *pieces(entry: Entry, turn: number, options?: Options, limit?: EntryReadOptions): Driving<Bytes> {
    const checkOwnLimit = entryLimitOf(limit);
    const start = this.outputLength;
    this.checkTurn(entry, turn);
    if (!this.isUnread) throw new TypeError(`the data of ${entry.name} has already been read`);
    this.isUnread = false;
    checkOwnLimit(entry.size ?? 0, entry.name);
    this.settings.checkStreamedSize(this.outputLength + (entry.size ?? 0), entry.name);
    const whole = this.format.contentsInView?.();
    if (whole) {
      this.outputLength += whole.length;
      if (whole.length > 0) yield whole;
      return this.checkTurn(entry, turn);
    }
    for (const steps = this.format.contents(options); ; this.checkTurn(entry, turn)) {
      const { done, value } = steps.next();
      if (done) return;
      if (value instanceof Uint8Array && value.length > 0) {
        this.settings.checkStreamedSize((this.outputLength += value.length), entry.name);
        checkOwnLimit(this.outputLength - start, entry.name);
        yield value;
      }
      const waiting = this.serve(value) ?? this.lifetime.pace();
      if (waiting) yield waiting;
    }
  }

  private async join(entry: Entry, turn: number, limit: EntryReadOptions | undefined): Promise<Bytes> {
    this.settings.checkSize(entry.size ?? 0, entry.name);
    const pieces = [];
    let length = 0;
    for (const piece of this.pieces(entry, turn, undefined, limit)) {
      if (piece instanceof Promise) {
        await piece;
        continue;
      }
      this.settings.checkSize((length += piece.length), entry.name);
      pieces.push(piece);
    }
    return pieces.length === 1 ? pieces[0] : joinPaced(pieces, this.lifetime);
  }

  private checkTurn({ name }: Entry, turn: number): void {
    if (turn !== this.turn) throw new TypeError(`the data of ${name} must be read before the next entry is asked for`);
    this.lifetime.check();
  }

  /** What must be awaited before the format goes on. */
  private serve(request: Request): Promise<unknown> | undefined {
    if (request === 'input') return (this.filling ??= this.fill());
    return request instanceof Promise ? Promise.resolve(this.lifetime.wait(request)) : undefined;
  }

  private async fill(): Promise<void> {
    this.input.keepUnread(0);
    const next = await this.source.next();
    if (next.done) this.input.closed = true;
    else this.input.push(next.value);
    this.filling = undefined;
  }
}

/** The entries that a format finds in `chunks`. However the reading ends, the source is closed. */
export function readForward<Entry extends Sized, Options = object>(
  chunks: ArchiveChunks,
  settings: ReadSettings,
  filter: (entry: Entry) => boolean,
  open: (input: Input) => ForwardFormat<Entry, Options>,
): AsyncGenerator<Entry & EntryContents<Options>> {
  return new ForwardReader(chunks, settings, filter, open).start();
}

/** Awaits a value, if it is a promise. Whoever resumes the format may not be who began to wait, so it keeps the outcome itself. */
export function* settled<Value>(awaited: Value | Promise<Value>): Forward<Value> {
  if (!(awaited instanceof Promise)) return awaited;
  let outcome: PromiseSettledResult<Value> | undefined;
  const waiting = Promise.allSettled([awaited]).then(([result]) => (outcome = result));
  while (!outcome) yield waiting;
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}

/** Consumes up to `length` bytes unseen. @returns How many of them the input lacks. */
export function* skipBytes(input: Input, length: number): Generator<Pause, number, void> {
  while (length > 0 && (input.available > 0 || (yield* input.has(1)))) {
    const count = Math.min(length, input.available);
    input.pos += count;
    length -= count;
  }
  return length;
}
