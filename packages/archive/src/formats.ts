/** The one list of all containers. `lz` and the page take theirs from it. */
import { ARCHIVE as ar } from '@lz/ar/facts';
import { ARCHIVE as cab } from '@lz/cab/facts';
import type { ArchiveFacts } from '@lz/facts/internal';
import { ARCHIVE as tar } from '@lz/tar/facts';
import { ARCHIVE as zip } from '@lz/zip/facts';

/** tar is first, since it starts with a name, which may look like any magic. */
export const FORMATS: readonly ArchiveFacts[] = [
  tar,
  // Its ciphers are in a package that depends on it.
  { ...zip, loadCrypto: () => import('@lz/zip-crypto') },
  cab,
  ar,
];

export const endsIn = (name: string, extension: string): boolean => name.toLowerCase().endsWith(extension);

/** Which of the format's own extensions a name has. */
export const extensionOf = (name: string, { extension, otherExtensions = [] }: ArchiveFacts): string | undefined =>
  [extension, ...otherExtensions].find((end) => endsIn(name, end));

export const formatByName = (name: string): ArchiveFacts | undefined =>
  FORMATS.find((format) => extensionOf(name, format));

/** "a, b or c" */
export const listInWords = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join();
