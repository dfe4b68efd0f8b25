/**
 * On Unix a name is bytes, which need not be UTF-8. Here it is a string all the same: a byte that is no part of a
 * character stands as the lone surrogate U+DC00 plus the byte, as in Python's PEP 383.
 */
import { isUtf8 } from 'node:buffer';
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { kindOf } from '@lz/core/internal';

const ESCAPE = 0xdc00;
const ESCAPED = /([\udc80-\udcff])/u;
const MAX_CHARACTER_LENGTH = 4;

export function textOfName(name: Uint8Array): string {
  const bytes = Buffer.from(name.buffer, name.byteOffset, name.length);
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  for (let pos = 0; pos < bytes.length;) {
    let length = 1;
    while (length <= MAX_CHARACTER_LENGTH && !isUtf8(bytes.subarray(pos, pos + length))) length++;
    if (length > MAX_CHARACTER_LENGTH) text += String.fromCharCode(ESCAPE + bytes[pos++]);
    else text += bytes.toString('utf8', pos, (pos += length));
  }
  return text;
}

export const isUnicode = (name: string): boolean => !ESCAPED.test(name);

export const bytesOfName = (name: string): Buffer =>
  Buffer.concat(
    name.split(ESCAPED).map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE) : Buffer.from(part))),
  );

/** What every call of the file system must be given in place of a path. */
export const onDisk = (path: string): string | Buffer => (isUnicode(path) ? path : bytesOfName(path));

/** Keeps a file that is named "-" from being taken for standard input or output. */
const asFile = (path: string): string => (path === '-' ? `.${sep}${path}` : path);

/** As `join`, but `..` stays: after a link, only the system knows where it leads. */
export function pathIn(folder: string, name: string): string {
  if (!folder.includes('..')) return asFile(join(folder, name));
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** As `pathIn`, in a time that does not grow with the path. The name must be one part. */
export const childPath = (folder: string, name: string): string =>
  folder === '.' ? name : folder.endsWith(sep) ? folder + name : folder + sep + name;

/** The names of what is in a folder, in order. */
export function namesIn(folder: string): string[] {
  const names = readdirSync(onDisk(folder));
  // Node puts U+FFFD in place of bytes that are not UTF-8.
  const isExact = !names.some((name) => name.includes('\ufffd'));
  return (isExact ? names : readdirSync(onDisk(folder), 'buffer').map(textOfName)).sort();
}

/** A path, or a `file:` URL. */
export type Path = string | URL;

export const isPath = (value: unknown): value is Path => typeof value === 'string' || value instanceof URL;

/** @param name The argument's, for the error. */
export function pathOf(value: unknown, name: string): string {
  if (!isPath(value) || value === '')
    throw new TypeError(`${name} must be a path or a file: URL, not ${value === '' ? 'empty' : kindOf(value)}`);
  return typeof value === 'string' ? value : fileURLToPath(value);
}
