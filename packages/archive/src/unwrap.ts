/** Finds the archive in an input, under the codecs around it. */
import type { RandomAccess } from '@lz/core/archive';
import { LzError, isLzError, looksLike } from '@lz/core/internal';
import type { ArchiveFacts } from '@lz/facts/internal';
import { methodOfFileName, type Method } from '@lz/registry';
import { Peekable, decode, decompressorSpecs, methodOfStream, type Decoding } from '@lz/registry/internal';
import { foreignFormatOf } from './foreign.js';
import { FORMATS, formatByName, listInWords } from './formats.js';
import type { Opening } from './opening.js';
import { formatByStart, headOf, recognize } from './recognize.js';

const MAX_CODECS = 4;

/** What is found at the centre of an input. */
export interface Content {
  /** Undefined if it is no archive that we read. */
  format: ArchiveFacts | undefined;
  /** Nothing but the name speaks for the format. */
  isByNameOnly?: boolean;
  foreign?: string;
  /** Outermost first. */
  codecs: Decoding[];
  /** The input's name, less the extensions of those codecs. */
  name: string;
  stream: Peekable;
  /** The same bytes, if they can be read at any offset. */
  source?: RandomAccess;
}

const nameInside = (name: string): string => methodOfFileName(name)?.originalName ?? name;

/** It may decode much and give little, so it lets timers run and heeds the signal itself. */
async function* paced(pieces: AsyncIterable<Uint8Array>, { lifetime, meter }: Opening): AsyncGenerator<Uint8Array> {
  for await (const piece of meter.guard(pieces)) {
    await lifetime.pace();
    yield piece;
  }
}

async function decodeWith(method: Method, stream: Peekable, opening: Opening, isTrial = false): Promise<Decoding> {
  const { maxWindowSize, requireEnd, signal, threads, trailing, codecOptions } = opening.settings;
  const own = codecOptions(await decompressorSpecs(method), method.name);
  const options = { maxWindowSize, requireEnd, trailing, ...own, signal, threads: isTrial ? 1 : threads };
  return decode(stream, method, options);
}

/** Enough for the first block of any codec at its usual settings. */
const MAX_TRIAL_LENGTH = 16 << 20;

/** The start of a stream, which stays unread. */
async function* preview(stream: Peekable): AsyncGenerator<Uint8Array> {
  for (let pos = 0; pos < MAX_TRIAL_LENGTH;) {
    const head = await stream.peek(2 * pos + 1);
    if (head.length <= pos) return;
    yield head.subarray(pos);
    pos = head.length;
  }
}

/**
 * The codec of data that has been decompressed already, if an archive lies under it. Other data may start like a codec by
 * chance, so only a trial tells.
 * @param depth How many codecs are around the stream.
 */
async function innerMethodOf(
  stream: Peekable,
  name: string,
  depth: number,
  opening: Opening,
): Promise<Method | undefined> {
  const method = formatByStart(await headOf(stream)) ? undefined : await methodOfStream(name, stream);
  if (!method) return undefined;
  if (depth === MAX_CODECS) throw new LzError('LZ_LIMIT', `it is compressed more than ${MAX_CODECS} times`, 0);
  const trial = new Peekable(
    paced((await decodeWith(method, new Peekable(preview(stream)), opening, true)).pieces, opening),
  );
  try {
    const holdsArchive =
      formatByStart(await headOf(trial)) ?? (await innerMethodOf(trial, nameInside(name), depth + 1, opening));
    return holdsArchive && method;
  } catch (error) {
    if (!isLzError(error) || error.code === 'LZ_LIMIT') throw error;
    return undefined;
  }
}

/** Many files start with zeros. An archive with no entries has nothing else, and is short. */
const MAX_EMPTY_LENGTH = 1 << 20;

async function formatIfEmpty(stream: Peekable): Promise<ArchiveFacts | undefined> {
  const head = await headOf(stream);
  const format = FORMATS.find((candidate) => candidate.mayBeEmpty?.(head));
  const all = format && (await stream.peek(MAX_EMPTY_LENGTH + 1));
  return all && all.length <= MAX_EMPTY_LENGTH && all.every((byte) => byte === 0) ? format : undefined;
}

/** A short input is decoded to its end while it is recognized. What precedes its trailing data must still be read first. */
class LateError {
  error: LzError | undefined = undefined;
  private isRecognizing = true;

  async *catching(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    try {
      yield* pieces;
    } catch (error) {
      if (!this.isRecognizing || !isLzError(error) || error.code !== 'LZ_TRAILING_DATA') throw error;
      this.error ??= error;
    }
  }

  /** The same stream, which ends in the error if there has been one. */
  after(stream: Peekable): Peekable {
    const { error } = this;
    this.isRecognizing = false;
    async function* ending(thrown: LzError): AsyncGenerator<Uint8Array> {
      yield* stream;
      throw thrown;
    }
    return error ? new Peekable(ending(error)) : stream;
  }
}

/** @param outermost The codec of the input itself. */
async function unwrapCodecs(outermost: Method, input: Peekable, opening: Opening): Promise<Content> {
  const codecs: Decoding[] = [];
  const late = new LateError();
  let [stream, name] = [input, opening.input.name];
  for (let method: Method | undefined = outermost; method;) {
    const codec = await decodeWith(method, stream, opening);
    const decoded = new Peekable(paced(late.catching(codec.pieces), opening));
    // That stops its threads. It is not awaited, since it may be waiting for input that never comes.
    opening.lifetime.hold(() => void decoded.close().catch(() => {}));
    // A short archive may be decoded to its end before it is recognized.
    codec.takesPadding = true;
    codecs.push(codec);
    [stream, name] = [decoded, nameInside(name)];
    method = opening.settings.outermostOnly ? undefined : await innerMethodOf(stream, name, codecs.length, opening);
  }
  const head = await headOf(stream);
  const byStart = formatByStart(head);
  const foreign = byStart ? undefined : foreignFormatOf(head);
  const named = byStart || foreign ? undefined : formatByName(name);
  const isUnnamed = name === opening.input.name;
  const format = byStart ?? named ?? (isUnnamed ? await formatIfEmpty(stream) : undefined);
  const isByNameOnly = named && !named.mayBeEmpty?.(head);
  if (!format || isByNameOnly) {
    const [codec] = codecs;
    codec.takesPadding = false;
    if (opening.settings.trailing !== 'ignore') late.error ??= codec.trailingError;
  }
  return { format, isByNameOnly, foreign, codecs, name, stream: late.after(stream) };
}

export async function unwrap(opening: Opening): Promise<Content> {
  const { input, settings } = opening;
  const stream = new Peekable(input.chunks());
  const found = settings.method ? { method: settings.method } : await recognize(stream, opening);
  if (found.method) return unwrapCodecs(found.method, stream, opening);
  const { foreign, held } = found;
  const format = found.format ?? (settings.salvage && !foreign ? FORMATS.find(({ salvages }) => salvages) : undefined);
  return { format, foreign, codecs: [], name: input.name, stream, source: input.source ?? held };
}

/** For content that has no format. */
export async function noArchiveError({ foreign, codecs, stream }: Content): Promise<LzError> {
  if (foreign)
    return new LzError('LZ_UNSUPPORTED', `it is an archive in the ${foreign} format, which is not supported`, 0);
  if (codecs.length > 0)
    return new LzError('LZ_UNSUPPORTED', `it is compressed with ${codecs[0].method.name}, but holds no archive`, 0);
  const head = await headOf(stream);
  if (head.length === 0) return new LzError('LZ_TRUNCATED', 'it is empty', 0);
  const titles = listInWords(FORMATS.map(({ likeness }) => likeness.title));
  const guess = looksLike(head);
  return new LzError('LZ_CORRUPT', `not a ${titles} archive${guess ? `; it looks like ${guess}` : ''}`, 0);
}
