/**
 * On Unix a name is bytes, which need not be UTF-8. Here it is a string all the same: a byte that is no part of a
 * character stands as the lone surrogate U+DC00 plus the byte, as in Python's PEP 383.
 */
import { isUtf8 } from 'node:buffer';
import { readFileSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The path that stands for standard input or output. */
export const STANDARD = '-';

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
const asFile = (path: string): string => (path === STANDARD ? `.${sep}${path}` : path);

/** As `join`, but `..` stays: after a link, only the system knows where it leads. */
export function pathIn(folder: string, name: string): string {
  if (!folder.includes('..')) return asFile(join(folder, name));
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

/** The paths of what is in a folder, in the order of the names. */
export const childrenOf = (folder: string): string[] =>
  readdirSync(onDisk(folder), 'buffer')
    .map(textOfName)
    .sort()
    .map((name) => pathIn(folder, name));

/** Node has replaced the bytes of the arguments that are not UTF-8, but Linux still has them. */
export function commandArguments(): string[] {
  const given = process.argv.slice(2);
  if (!given.some((word) => word.includes('\ufffd'))) return given;
  try {
    const words = readFileSync('/proc/self/cmdline', 'latin1').split('\0');
    const raw = words.slice(-1 - given.length, -1).map((word) => Buffer.from(word, 'latin1'));
    return given.every((word, index) => word === raw[index]?.toString()) ? raw.map(textOfName) : given;
  } catch {
    return given;
  }
}

/** As for the arguments, Linux still has a variable's own bytes. Undefined elsewhere. */
export function environmentBytes(name: string): Uint8Array | undefined {
  try {
    const variable = readFileSync('/proc/self/environ', 'latin1')
      .split('\0')
      .find((text) => text.startsWith(`${name}=`));
    const bytes = Buffer.from(variable?.slice(name.length + 1) ?? '', 'latin1');
    return bytes.toString() === process.env[name] ? bytes : undefined;
  } catch {
    return undefined;
  }
}
