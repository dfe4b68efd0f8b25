/** ZIP, as `@lz/archive` reads it. */
import { Lifetime } from '@lz/async/internal';
import {
  isRandomAccess,
  readLater,
  readResultIn,
  readSettings,
  readerOf,
  waitFor,
  withContents,
  type Reading,
} from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { LzError, WINDOW_OPTIONS, type WindowOptions } from '@lz/core/internal';
import type { Directory, FormatReader, OpenPart, ReadContext } from '@lz/facts/internal';
import type { ZipCipher } from './cipher.js';
import type { ZipDecoder } from './codecs.js';
import { readContents } from './contents.js';
import { loadDecoder, loadDecoders, needsDecoder } from './decoders.js';
import { readDirectory } from './directory.js';
import type { ZipEntry } from './entry.js';
import { PART_EXTENSION } from './extensions.js';
import { JOINED } from './format.js';
import { countParts, joinParts, type JoinedParts } from './parts.js';
import { readZip, type ReadZipOptions } from './read-forward.js';
import { unpackSettingsOf } from './unpacker.js';

const FIRST_PART = '.z01';

/** The name of a part of a split archive, by that of another. */
const partName = (name: string, extension: string): string => name.replace(/\.(zip|z\d\d+|exe)$/i, '') + extension;

/** @param name It has `PART_EXTENSION`. */
export async function isEarlierPart(name: string, openPart: OpenPart): Promise<boolean> {
  if (PART_EXTENSION.exec(name)![1]) return true;
  // Most programs are no part of anything.
  const last = await openPart(partName(name, '.zip'));
  return !!last && (await readLater(countParts(last))) > 1 && !(await openPart(partName(name, FIRST_PART)));
}

/** The last part of the archive that `source` is any part of, and how to open the others. */
async function partsOf(
  source: RandomAccess,
  { name, openPart }: ReadContext,
): Promise<[RandomAccess, (extension: string) => Promise<RandomAccess | undefined>]> {
  const openOther = async (extension: string): Promise<RandomAccess | undefined> =>
    (await openPart(partName(name, extension))) ??
    (extension === FIRST_PART ? openPart(partName(name, '.exe')) : undefined);
  const match = PART_EXTENSION.exec(name);
  if (!match || !(await isEarlierPart(name, openPart))) return [source, openOther];
  const last = await openOther('.zip');
  if (!last) throw missingPart(name, '.zip');
  if (Number(match[1] ?? 1) >= (await readLater(countParts(last))))
    throw new LzError('LZ_CORRUPT', `it is no part of ${partName(name, '.zip')}`, 0);
  return [last, openOther];
}

const missingPart = (name: string, extension: string): LzError =>
  new LzError('LZ_TRUNCATED', `the archive is split, and its part ${partName(name, extension)} is missing`, 0);

async function joined(source: RandomAccess, context: ReadContext): Promise<JoinedParts> {
  const [last, openOther] = await partsOf(source, context);
  return joinParts(last, async (extension) => {
    const part = await openOther(extension);
    if (!part) throw missingPart(context.name, extension);
    return part;
  });
}

function optionsOf(context: ReadContext, codecs: ZipDecoder[]): ReadZipOptions {
  const { encoding, localTime, maxOutputLength, signal, loadCipher } = context;
  const { maxWindowSize } = context.codecOptions(WINDOW_OPTIONS, 'a ZIP archive') as WindowOptions;
  const cipher = {
    *decrypt(...args) {
      return yield* ((yield* waitFor(loadCipher())) as ZipCipher).decrypt(...args);
    },
  } as ZipCipher;
  return { encoding, localTime, maxOutputLength, maxWindowSize, signal, cipher, codecs };
}

async function open(named: RandomAccess, context: ReadContext): Promise<Directory> {
  const source = await joined(named, context);
  const codecs: ZipDecoder[] = [];
  const options = optionsOf(context, codecs);
  const settings = readSettings(options, true);
  const unpacking = unpackSettingsOf(options);
  function* contents(entry: ZipEntry): Reading {
    const { method } = entry;
    if (needsDecoder(method) && !codecs.some(({ info }) => info.name === method))
      codecs.push(yield* waitFor(loadDecoder(method, context.loadMethod)));
    yield* readContents(source, entry, unpacking, true);
  }
  const reading = readDirectory(source, settings, true, context.maxEntries);
  const { records, followsAnother, precedesAnother } = await readResultIn(new Lifetime(context.signal), reading);
  const reader = readerOf([], contents, settings);
  const code = followsAnother ? 'LZ_TRAILING_DATA' : precedesAnother && 'LZ_TRUNCATED';
  return {
    count: records.count,
    entryAt: (index) => withContents(records.entryAt(index), reader),
    incomplete: code
      ? new LzError(code, `${JOINED}, and only the last whole one can be read`, 0, { option: 'allowPartial' })
      : undefined,
  };
}

export const READER: FormatReader = {
  open,
  read: async (chunks, context) => readZip(chunks, optionsOf(context, await loadDecoders(context.loadMethod))),
  async salvage(input, context) {
    const options = { ...optionsOf(context, await loadDecoders(context.loadMethod)), onDamage: context.onDamage! };
    if (!isRandomAccess(input)) return readZip(input, options);
    const [last, openOther] = await partsOf(input, context).catch((error: unknown) => {
      if (!(error instanceof LzError)) throw error;
      options.onDamage(error);
      return [input] as const;
    });
    const openPart = async (extension: string): Promise<RandomAccess | undefined> => {
      const part = await openOther?.(extension);
      if (!part) options.onDamage(missingPart(context.name, extension));
      return part;
    };
    return (await import('./salvaging.js')).salvageParts(last, openPart, options);
  },
};
