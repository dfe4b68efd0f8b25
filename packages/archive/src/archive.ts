/** What `openArchive` gives. */
import { Lifetime } from '@lz/async/internal';
import { pathKeyOf } from '@lz/container/internal';
import { kindOf, type Bytes } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import { Catalog, checkIsFile, notFound } from './catalog.js';
import type { Input } from './input.js';
import { openingOf } from './opening.js';
import { readSettingsOf, type OpenOptions } from './read-options.js';
import { openReader, type Reader } from './reader.js';

/** Where the types know `Symbol.asyncDispose`, `await using` closes an archive. */
type Disposal = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol }
  ? Record<Key, () => Promise<void>>
  : unknown;

/** An open archive. A loop over it gives its entries. */
export type Archive = AsyncIterable<Entry> &
  Disposal & {
    /** `'zip'`, `'tar'`, `'cab'` or `'ar'`. */
    readonly format: string;
    /** A file's whole data, by its name. A stream can give only files that it has not passed yet. */
    read(name: string): Promise<Bytes>;
    /** Closes the source. */
    close(): Promise<void>;
  };

class OpenArchive {
  readonly format: string;
  private readonly reader: Reader;
  private catalog: Promise<Catalog> | undefined = undefined;
  /** The one pass over a stream, which loops and `read` share. */
  private pass: AsyncGenerator<Entry> | undefined = undefined;
  /** The entry that a loop over a stream has stopped at. */
  private current: Entry | undefined = undefined;
  private hasLooped = false;
  /** With no directory, reads take turns. */
  private lastRead: Promise<unknown> = Promise.resolve();

  constructor(reader: Reader) {
    this.format = reader.format.name;
    this.reader = reader;
  }

  [Symbol.asyncIterator](): AsyncGenerator<Entry> {
    return this.reader.isRepeatable ? this.reader.entries() : this.loopOverStream();
  }

  async read(name: string): Promise<Bytes> {
    const { reader } = this;
    if (typeof name !== 'string') throw new TypeError(`name must be a string, not ${kindOf(name)}`);
    reader.opening.lifetime.check();
    const read = async (): Promise<Bytes> =>
      reader.isRepeatable ? (await (this.catalog ??= Catalog.of(reader))).read(name) : this.readFromStream(name);
    if (reader.directory) return read();
    const reading = this.lastRead.then(read);
    this.lastRead = reading.catch(() => {});
    return reading;
  }

  async close(): Promise<void> {
    await this.reader.opening.lifetime.end(new TypeError('the archive is closed'));
  }

  private async *loopOverStream(): AsyncGenerator<Entry> {
    if (this.hasLooped) throw new TypeError('the entries of a stream can be read only once');
    this.hasLooped = true;
    try {
      await this.lastRead;
      this.reader.opening.lifetime.check();
      for await (const entry of (this.pass ??= this.reader.entries())) yield (this.current = entry);
    } finally {
      this.current = undefined;
      await this.close();
    }
  }

  private async readFromStream(name: string): Promise<Bytes> {
    const key = pathKeyOf(name);
    let entry = this.current;
    // The loop would miss the entries that this passes.
    if (entry && pathKeyOf(entry.name) !== key)
      throw new TypeError('inside a loop over a stream, only the entry of that turn can be read');
    while (!entry || pathKeyOf(entry.name) !== key) {
      const next = await (this.pass ??= this.reader.entries()).next().catch(async (error: unknown) => {
        await this.reader.opening.lifetime.end(error);
        throw error;
      });
      if (next.done) throw notFound(name, 'is not in the rest of the archive, and a stream cannot go back');
      entry = next.value;
    }
    checkIsFile(entry);
    return entry.read();
  }
}

/** @param takeInput Takes the source over, once the options have been checked. */
export async function openInput(
  options: OpenOptions,
  takeInput: (lifetime: Lifetime) => Input | Promise<Input>,
): Promise<Archive> {
  const settings = readSettingsOf(options);
  const lifetime = new Lifetime(settings.signal);
  try {
    const reader = await openReader(openingOf(await takeInput(lifetime), settings, lifetime));
    lifetime.check();
    if (reader.incomplete && !settings.allowPartial) throw reader.incomplete;
    if (reader.incomplete) settings.warn(reader.incomplete.reason);
    const archive = new OpenArchive(reader);
    const { asyncDispose } = Symbol as { asyncDispose?: symbol };
    if (asyncDispose) Object.assign(archive, { [asyncDispose]: () => archive.close() });
    return archive as unknown as Archive;
  } catch (error) {
    await lifetime.end(error);
    throw error;
  }
}
