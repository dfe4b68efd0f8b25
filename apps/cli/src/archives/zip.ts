import { basename } from 'node:path';
import type { ArchiveSource } from '@lz/core/archive';
import { MAX_WINDOW_SIZE, WINDOW_OPTIONS, type Codec } from '@lz/core/internal';
import { loadMethod } from '@lz/registry';
import type { ZipDecoder, ZipReadOptions, ZipReader } from '@lz/zip';
import type { Source } from '../io/source.js';
import { reportFailure } from '../report.js';
import { parseSettings } from '../settings.js';
import { forwardItems, itemsOf, type Archive, type OpenBeside, type Opening } from './archive.js';
import { archiveFormats } from './formats.js';

/** The codecs of those of these methods that need one. */
export async function zipCodecs(methods?: string[]): Promise<Codec[]> {
  const { codecs } = (await archiveFormats()).zip;
  return Promise.all(codecs.filter((name) => methods?.includes(name) ?? true).map(loadMethod));
}

/** By default all of them. */
export async function decoders(methods?: string[]): Promise<ZipDecoder[]> {
  const reduce = methods?.includes('reduce') === false ? [] : [await import('@lz/zip/reduce')];
  return [...(await zipCodecs(methods)), ...reduce];
}

/** What every reader of ZIP is told. A window grows only with the output, so any size that 7-Zip reads is safe. */
const readingOptions = ({ encoding, cipher, set }: Opening): Omit<ZipReadOptions, 'codecs' | 'filter'> => ({
  encoding,
  cipher,
  maxWindowSize: MAX_WINDOW_SIZE,
  ...parseSettings(set, WINDOW_OPTIONS, 'a ZIP archive'),
});

const SPLIT_END = /\.z(ip|\d\d+)$/i;

/** The name of a part of a split archive, by that of another. */
const partName = (path: string, extension: string): string => basename(path).replace(SPLIT_END, '') + extension;

const EARLIER_PART = /\.z(\d\d+)$/i;

export const isEarlierPart = (path: string): boolean => EARLIER_PART.test(path);

/** @param ifMissing Gives what stands for an earlier part that is not there. */
export async function openDirectory(
  source: Source,
  data: ArchiveSource,
  opening: Opening,
  openBeside: OpenBeside,
  ifMissing?: (error: Error) => ArchiveSource,
): Promise<ZipReader & { isSplit: boolean }> {
  const { openZip, joinParts } = await import('@lz/zip');
  async function openPart(extension: string): Promise<ArchiveSource> {
    const name = partName(source.name, extension);
    const part = await openBeside(name);
    if (part) return part;
    const error = new Error(`the archive is split, and its part ${name} is missing`);
    if (!ifMissing || extension === '.zip') throw error;
    return ifMissing(error);
  }
  const number = Number(EARLIER_PART.exec(source.path)?.[1] ?? NaN);
  const joined = await joinParts(Number.isNaN(number) ? data : await openPart('.zip'), openPart);
  const count = joined.partStarts?.length ?? 1;
  if (number >= count) throw new Error(`is no part of ${partName(source.name, '.zip')}`);
  // Only the codecs that the directory names are loaded.
  const codecs: ZipDecoder[] = [];
  const zip = await openZip(joined, {
    ...readingOptions(opening),
    codecs,
    allowPartial: true,
    trustDirectory: opening.forward === 'salvage',
  });
  codecs.push(...(await decoders([...new Set(zip.entries.map(({ method }) => method))])));
  return { ...zip, isSplit: count > 1 };
}

export async function openZipArchive(...args: Parameters<typeof openDirectory>): Promise<Archive> {
  const zip = await openDirectory(...args);
  const isJoined = zip.followsAnother || zip.precedesAnother;
  const incomplete = isJoined
    ? 'it holds several archives, and only the last whole one is read (see extract --salvage)'
    : undefined;
  return { entries: zip.entries, items: itemsOf(zip, zip.entries), incomplete };
}

/** Reads by the entries' own headers. */
export async function openZipStream(source: Source, opening: Opening): Promise<Archive> {
  const { readZip } = await import('@lz/zip');
  const onDamage =
    opening.forward === 'salvage' ? (error: Error): void => reportFailure(source.name, error) : undefined;
  return { items: forwardItems(readZip(source, { ...readingOptions(opening), codecs: await decoders(), onDamage })) };
}
