import { startsWith, toBytes, type ByteSource } from '@lz/core/internal';
import { methodOfFrame } from '@lz/frame/internal';
import { METHODS, type Method } from './methods.js';

/** How many leading bytes `detect` needs at most. */
export const DETECT_LENGTH = 32;

/**
 * The method that wrote a stream, from its first bytes. Formats with no header cannot be told.
 * @example
 * const codec = await detect(packed)?.load();
 */
export function detect(head: ByteSource): Method | undefined {
  const bytes = toBytes(head);
  const inFrame = methodOfFrame(bytes);
  if (inFrame !== undefined) return METHODS.find(({ name, framed }) => framed && name === inFrame);
  const method = METHODS.find(({ magic }) => magic.length > 0 && startsWith(bytes, magic));
  return method ?? METHODS.find((candidate) => candidate.recognizes?.(bytes));
}

/**
 * The first method whose extension a file name has, in any case, and the name of the file that it holds.
 * @example
 * methodOfFileName('a.tgz')?.originalName; // 'a.tar'
 */
export function methodOfFileName(fileName: string): { method: Method; originalName: string } | undefined {
  for (const method of METHODS) {
    for (const [extension, original] of Object.entries({ [method.extension]: '', ...method.otherExtensions })) {
      const stem = fileName.slice(0, -extension.length);
      if (stem && fileName.slice(stem.length).toLowerCase() === extension.toLowerCase()) {
        return { method, originalName: stem + original };
      }
    }
  }
  return undefined;
}

/**
 * The method of a file, from its first bytes and its name. Magic bytes outrank an extension, and that outranks a weak header
 * such as zlib's, unless that format is also written under this extension.
 * @example
 * methodOfFile('part.deflate', head)?.name; // 'zlib' or 'deflate'
 */
export function methodOfFile(fileName: string, head: ByteSource): Method | undefined {
  const found = detect(head);
  const named = methodOfFileName(fileName)?.method;
  if (!found || !named || named.recognizes?.(toBytes(head))) return named ?? found;
  return found.magic.length > 0 || named.magic.length > 0 || found.sharedExtensions?.includes(named.extension)
    ? found
    : named;
}
