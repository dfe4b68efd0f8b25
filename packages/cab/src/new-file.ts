/** Makes the fields of a file's header from what its caller says of it. */
import {
  BACKSLASH,
  SLASH,
  checkEntry,
  fitsDosTime,
  isFolder,
  isFromReader,
  toDosTime,
  toLocalDosTime,
  type NamedInput,
  type WrittenNames,
} from '@lz/container/internal';
import { decodeUtf8, encodeUtf8, resolveOptions } from '@lz/core/internal';
import * as format from './format.js';

export interface FileFacts {
  rawName: Uint8Array;
  /** The MS-DOS date above the time. */
  stamp: number;
  attributes: number;
}

const FACTS = { mode: { type: 'integer', min: 0, max: 0o177777, default: 0o644 } } as const;

/** What of a reader's entry a cabinet would change. */
function lossOf({ name, mtime, madeOnDos }: NamedInput, mode: number, localTime: boolean): string | undefined {
  if (name.includes('\\') && !madeOnDos) return 'name (it has a backslash)';
  if (format.modeOf(format.attributesOf(mode)) !== mode) return `mode (${mode.toString(8)})`;
  // A tar has the start of 1970 for no time.
  return mtime?.getTime() && !fitsDosTime(mtime, localTime) ? 'mtime (it is not from 1980 to 2107)' : undefined;
}

export function newFile(input: NamedInput, names: WrittenNames, localTime: boolean): FileFacts {
  checkEntry(input);
  const { name, type = 'file', mtime } = input;
  if (isFolder(input) || type !== 'file')
    throw new TypeError(`${name} must be a file: a cabinet holds no entries for folders or links`);
  const written = names.add(input, { madeOnDos: true });
  const bytes = typeof written === 'string' ? encodeUtf8(written) : written;
  if (bytes.length > format.MAX_NAME_LENGTH) throw new RangeError(`name must have from 1 to 255 bytes: ${name}`);
  const { mode } = resolveOptions(FACTS, input);
  const stamp = (localTime ? toLocalDosTime : toDosTime)(mtime);
  const loss = isFromReader(input) && lossOf(input, mode, localTime);
  if (loss)
    throw new RangeError(`a cabinet cannot keep the ${loss} of ${name}: change that field in a copy of the entry`);
  const isUtf8 = bytes.some((byte) => byte > 127) && decodeUtf8(bytes) !== undefined;
  return {
    rawName: bytes.map((byte) => (byte === SLASH ? BACKSLASH : byte)),
    stamp,
    attributes: format.ARCHIVE | format.attributesOf(mode) | (isUtf8 ? format.NAME_IS_UTF8 : 0),
  };
}
