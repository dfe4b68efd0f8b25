/** Tells which codec has written a file, and undoes its work. */
import { isLzError } from '@lz/core';
import { looksLike, type Bytes } from '@lz/core/internal';
import { DETECT_LENGTH, methodOfFileName, type Method } from '@lz/registry';
import { checkUnpackedLength, collect, through } from './blobs.js';
import type { NamedBlob } from './messages.js';

export interface Decompressed {
  method: string;
  content: NamedBlob;
  warnings: string[];
}

export async function decompress(file: NamedBlob, method: Method, options: object = {}): Promise<Decompressed> {
  const codec = await method.load();
  const { checksum } = codec.info;
  const warnings = checksum ? [] : [`${method.name} has no checksum, so damage or a cut may go unnoticed.`];
  async function* pieces(): AsyncGenerator<Bytes> {
    try {
      yield* through(codec.createDecompressor(options), file.blob);
    } catch (error) {
      // Without a checksum, a stream that ends early is more likely a wrong guess or damage.
      if (!isLzError(error) || error.code !== 'LZ_TRAILING_DATA' || !checksum) throw error;
      warnings.push(`The file goes on after byte ${error.offset}, with other or damaged data that is left out.`);
    }
  }
  const blob = await collect(pieces(), checkUnpackedLength);
  const name = methodOfFileName(file.name)?.originalName ?? `${file.name}.out`;
  return { method: method.name, content: { name, blob }, warnings };
}

/** In UTF-8, of which the last character may be cut. */
function startsAsText(head: Uint8Array): boolean {
  const start = new TextDecoder().decode(head.subarray(0, DETECT_LENGTH), { stream: true });
  return !/[\p{Cc}\ufffd]/u.test(start.replace(/\s/g, ''));
}

/** The format that a file starts like, also among those that we cannot read. Text can start like one by chance. */
export function likenessOf(head: Uint8Array): string | undefined {
  const likeness = startsAsText(head) ? undefined : looksLike(head);
  // It also knows kinds of text, which are nothing to open.
  return likeness?.endsWith(' text') ? undefined : likeness;
}

/** Whether a guess has failed because the file is in no such format, and not because it is damaged. */
export const isWrongGuess = (error: unknown): boolean => isLzError(error) && error.code !== 'LZ_CHECKSUM';
