/** Detects what the outermost layer of an input is: an archive, a codec, or neither. */
import type { RandomAccess } from '@lz/core/archive';
import { decodeLatin1 } from '@lz/core/internal';
import type { ArchiveFacts } from '@lz/facts/internal';
import { DETECT_LENGTH, methodOfFileName, type Method } from '@lz/registry';
import { methodOfStream, startsAsCompressed, type Peekable } from '@lz/registry/internal';
import { FOREIGN_HEAD_LENGTH, foreignFormatOf } from './foreign.js';
import { FORMATS, endsIn, formatByName } from './formats.js';
import { hold, type Opening } from './opening.js';

/** At most one of `format`, `method` and `foreign` is set. */
export interface Recognized {
  format?: ArchiveFacts;
  /** The archive's bytes, where a stream had to be held to find it. */
  held?: RandomAccess;
  /** Where the archive starts, if other data comes before it. */
  prefixLength?: number;
  method?: Method;
  /** Only a start that other data may have by chance speaks for the method or the format. */
  isGuess?: boolean;
  /** The title of a container that we cannot read. */
  foreign?: string;
}

/** How scripts and the programs of Windows and Linux start. */
const PROGRAM = /^(#!|MZ|.ELF)/s;

/** A stream may never end, so only this much of it is searched, unless its start or its name suggests an archive. */
const MAX_BLIND_SEARCH = 64 << 20;

/** Enough of the start for every format. */
export const headOf = (stream: Peekable): Promise<Uint8Array> =>
  stream.peek(Math.max(...FORMATS.map(({ headLength = DETECT_LENGTH }) => headLength)));

export const formatByStart = (head: Uint8Array): ArchiveFacts | undefined =>
  FORMATS.find((format) => format.recognizes(head));

/** Whether it is the kind of file that may have an archive behind other data. */
export const mayHavePrefix = (name: string, head: Uint8Array): boolean =>
  PROGRAM.test(decodeLatin1(head.subarray(0, DETECT_LENGTH))) ||
  FORMATS.some(({ stubExtensions }) => stubExtensions.some((extension) => endsIn(name, extension)));

interface Find {
  format: ArchiveFacts;
  start: number;
  end: number;
}

/** The archives of each format that are not only a file inside another. The first is the one to read. */
async function findAll(source: RandomAccess): Promise<Find[]> {
  let finds: Find[] = [];
  for (const format of FORMATS) {
    const limit = finds[0]?.start ?? source.size;
    const found = await format.find?.({ size: limit, read: (offset, length) => source.read(offset, length) });
    if (found) finds = found.end > limit ? [{ format, ...found }] : [...finds, { format, ...found }];
  }
  const [first] = finds;
  for (const format of FORMATS) {
    // Opening it will then say what is wrong with it.
    if (first && first.format !== format && (await format.encloses?.(source, first.start, first.end)))
      return [{ format, start: 0, end: source.size }];
  }
  return finds;
}

async function findBehindPrefix(stream: Peekable, opening: Opening, head: Uint8Array): Promise<Recognized | undefined> {
  const { input, settings, lifetime } = opening;
  const isExpected = mayHavePrefix(input.name, head) || formatByName(input.name) !== undefined;
  const held = input.source ? undefined : await hold(stream, opening, isExpected ? Infinity : MAX_BLIND_SEARCH);
  const source = input.source ?? held;
  const [first, ...others] = source ? await lifetime.wait(findAll(source)) : [];
  if (!first) return undefined;
  for (const { format, start } of others)
    settings.warn(`the program at its start holds a ${format.name} archive at byte ${start}, which is left out`);
  // A program may have a signature or more code after its archive.
  if (first.end < source!.size && !isExpected)
    settings.warn(`it is in no known format, but holds an archive at byte ${first.start}, which is read`);
  return { format: first.format, held, prefixLength: first.start };
}

/** For an input whose start shows no archive and no codec. */
export async function searchForArchive(stream: Peekable, opening: Opening): Promise<Recognized> {
  const head = await stream.peek(FOREIGN_HEAD_LENGTH);
  const foreign = foreignFormatOf(head);
  if (foreign) return { foreign };
  const named = formatByName(opening.input.name);
  // An archive inside another kind of container is one of its files, and would pass for all of them.
  const searches = (!named || named.find) && !startsAsCompressed(head);
  const found = searches ? await findBehindPrefix(stream, opening, head) : undefined;
  return found ?? { format: named ?? FORMATS.find((format) => format.mayBeEmpty?.(head)), isGuess: !named };
}

/** By the start and the name alone. Undefined if they show neither an archive nor a codec. */
export async function recognizeStart(stream: Peekable, { input }: Opening): Promise<Recognized | undefined> {
  const { name, openPart } = input;
  for (const format of FORMATS) if (await format.isPart?.(name, openPart)) return { format };
  const head = await headOf(stream);
  const format = formatByStart(head);
  if (format) return { format };
  const method = await methodOfStream(name, stream);
  if (!method) return undefined;
  const isSure = method.magic.length > 0 || startsAsCompressed(head);
  // The data before an archive can start as a weak header does.
  if (!isSure && formatByName(name)) return undefined;
  return { method, isGuess: !isSure && !methodOfFileName(name) };
}

export const recognize = async (stream: Peekable, opening: Opening): Promise<Recognized> =>
  (await recognizeStart(stream, opening)) ?? searchForArchive(stream, opening);
