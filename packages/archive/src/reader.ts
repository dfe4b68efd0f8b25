/** An open archive of any format: its entries in order, within the limits. */
import { lengthOf, tooManyEntries } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { LzError, errorWith, isLzError } from '@lz/core/internal';
import type { ArchiveFacts, Directory, Entry, FormatReader, ReadContext } from '@lz/facts/internal';
import { loadMethod } from '@lz/registry';
import { hold, type Opening } from './opening.js';
import { formatByStart, headOf } from './recognize.js';
import { noArchiveError, unwrap, type Content } from './unwrap.js';

/** Of a compressed archive that could be read forward, this much is held for the sake of its directory. */
const MAX_HELD_BY_CHOICE = 256 << 20;

/**
 * What the whole entries of an archive are worth after an error.
 * - `'checked'`: they have passed every checksum that the archive has.
 * - `'unchecked'`: the input ends before the checksum, and nothing shows damage.
 * - `'suspect'`: any of them may be wrong.
 */
export type Trust = 'checked' | 'unchecked' | 'suspect';

/** Gets each entry once, with its number. */
export type Selector = (entry: Entry, index: number) => boolean;

const hasCode = (error: unknown, code: LzError['code']): error is LzError => isLzError(error) && error.code === code;

export class Reader {
  readonly format: ArchiveFacts;
  readonly opening: Opening;
  /** Undefined if the entries come only in order. */
  directory: Directory | undefined = undefined;
  /** What comes from now on may be no entry, but a part of one whose header is lost. */
  isPastDamage = false;
  private readonly content: Content;
  /** The entries of the first pass, until that starts. */
  private firstPass: AsyncIterable<Entry> | undefined = undefined;
  private cipher: Promise<object> | undefined = undefined;

  private constructor(content: Content, format: ArchiveFacts, opening: Opening) {
    this.content = content;
    this.format = format;
    this.opening = opening;
  }

  static async open(content: Content, opening: Opening): Promise<Reader> {
    if (!content.format) throw await noArchiveError(content);
    const reader = new Reader(content, content.format, opening);
    const contents = await reader.openContents(content);
    if ('entryAt' in contents) reader.directory = contents;
    else reader.firstPass = contents;
    return reader;
  }

  /** Whether `entries` may be called more than once. */
  get isRepeatable(): boolean {
    return this.directory !== undefined || this.opening.input.source !== undefined;
  }

  /** Why the archive has more entries than it gives. */
  get incomplete(): LzError | undefined {
    return this.directory?.incomplete;
  }

  async *entries(selects: Selector = this.opening.settings.filter): AsyncGenerator<Entry> {
    const { meter, lifetime, settings } = this.opening;
    const admit = (entry: Entry, index: number): boolean => {
      if (index >= settings.maxEntries) throw tooManyEntries(settings.maxEntries);
      const isSelected = selects(entry, index);
      meter.admit(entry, index, isSelected);
      return isSelected;
    };
    lifetime.check();
    for (let index = 0; index < (this.directory?.count ?? 0); index++) {
      const rest = lifetime.pace();
      if (rest) await rest;
      const entry = this.directory!.entryAt(index);
      if (admit(entry, index)) yield entry;
    }
    if (this.directory) return;

    const [content, entries] = await this.startPass();
    let index = 0;
    try {
      for await (const entry of entries) {
        lifetime.check();
        meter.refusal = undefined;
        if (admit(entry, index++)) yield entry;
        // To skip data that is over the limit could take any time.
        if (meter.refusal) throw meter.refusal as LzError;
      }
    } catch (error) {
      // The codec's own end mark shows that no entry is missing.
      const lacksEnd = hasCode(error, 'LZ_TRUNCATED') && error.option === 'requireEnd';
      if (!lacksEnd || !content.codecs.at(-1)?.hasEndedWell) throw error;
    }
    // With `trailing: 'ignore'`, the checksums are still to come.
    if (content.codecs.length > 0) await lengthOf(content.stream);
  }

  /** An entry of the directory, by its number. */
  entryAt(index: number): Entry {
    const entry = this.directory!.entryAt(index);
    this.opening.meter.admit(entry, index, true);
    return entry;
  }

  /** For the error that has ended the first pass. */
  async trustAfter(error: LzError): Promise<Trust> {
    const { codecs, stream } = this.content;
    // The archive has ended before the codec, whose checksum can still be reached.
    if (error.code === 'LZ_TRAILING_DATA' && codecs.length > 0) await lengthOf(stream).catch(() => {});
    const state = codecs.at(-1)?.state ?? 'checked';
    if (state === 'checked' && error.code !== 'LZ_CHANGED') return 'checked';
    return state === 'truncated' && !this.isPastDamage ? 'unchecked' : 'suspect';
  }

  private async startPass(): Promise<[Content, AsyncIterable<Entry>]> {
    const { firstPass } = this;
    this.firstPass = undefined;
    if (firstPass) return [this.content, firstPass];
    if (!this.isRepeatable) throw new TypeError('the entries of a stream can be read only once');
    const content = await unwrap(this.opening);
    if (content.format !== this.format) throw new LzError('LZ_CHANGED', 'the archive changed while it was read', 0);
    return [content, (await this.openContents(content)) as AsyncIterable<Entry>];
  }

  private async openContents(content: Content): Promise<Directory | AsyncIterable<Entry>> {
    const reader = await this.format.loadReader();
    const context = this.contextOf(content);
    if (this.opening.settings.salvage && reader.salvage)
      return reader.salvage(content.source ?? content.stream, context);
    const source = reader.open && (content.source ?? (await this.holdIfNeeded(reader, content)));
    if (!source) return reader.read!(content.stream, context);
    const directory = await reader.open!(source, context).catch((error: unknown) => {
      // Only a call that has the option says that it would help.
      const maySalvage = reader.salvage && this.opening.settings.salvage === false && hasCode(error, 'LZ_TRUNCATED');
      throw maySalvage ? errorWith(error, { option: error.option ?? 'salvage' }) : error;
    });
    if (directory.count > context.maxEntries) throw tooManyEntries(context.maxEntries);
    return directory;
  }

  /** Undefined if the stream is to be read forward. */
  private async holdIfNeeded(reader: FormatReader, { stream }: Content): Promise<RandomAccess | undefined> {
    const { opening } = this;
    const { prefersDirectory, maxHeldLength } = opening.settings;
    if (reader.read && formatByStart(await headOf(stream))) {
      // Only the directory tells links and modes. A true stream is not kept waiting for it.
      if (prefersDirectory) return hold(stream, opening);
      return opening.input.source && hold(stream, opening, MAX_HELD_BY_CHOICE);
    }
    const held = await hold(stream, opening);
    if (held) return held;
    const limit = maxHeldLength <= opening.meter.allowance ? 'maxHeldLength' : 'maxOutputLength';
    throw new LzError('LZ_LIMIT', 'the archive cannot be read forward, and is too long to hold in memory', 0, {
      limit,
    });
  }

  private contextOf({ name }: Content): ReadContext {
    const { settings, input } = this.opening;
    const { localTime, maxEntries, maxOutputLength, maxWindowSize, requireEnd, signal, trailing, onDamage } = settings;
    return {
      name,
      encoding: settings.decodeName,
      localTime,
      maxEntries,
      maxOutputLength,
      requireEnd,
      signal,
      trailing,
      loadMethod,
      openPart: input.openPart,
      codecOptions: (specs, owner) => ({ maxWindowSize, ...settings.codecOptions(specs, owner) }),
      loadCipher: () => (this.cipher ??= this.loadCipher()),
      onWarning: (message) => settings.warn(message),
      onDamage:
        onDamage &&
        ((error) => {
          this.isPastDamage = true;
          onDamage(error);
        }),
    };
  }

  private async loadCipher(): Promise<object> {
    const secret = await this.opening.settings.loadPassword?.();
    if (secret === undefined)
      throw new LzError('LZ_PASSWORD', 'it is encrypted, and needs a password', 0, { option: 'password' });
    return (await this.format.loadCrypto!()).password(secret);
  }
}

export const openReader = async (opening: Opening): Promise<Reader> => Reader.open(await unwrap(opening), opening);
