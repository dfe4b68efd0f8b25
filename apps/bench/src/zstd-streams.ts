/** The C program makes and checks zstd streams where it is installed. They have a checksum and their size, as those of files do. */
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as zstd from '@lz/zstd';
import { isInstalled, run } from './programs.js';

export const pack = (input: Uint8Array): Uint8Array =>
  isInstalled('zstd')
    ? run(['zstd', `--stream-size=${input.length}`], input)
    : zstd.compress(input, { inputLength: input.length });

export const unpack = (packed: Uint8Array): Uint8Array =>
  isInstalled('zstd') ? run(['zstd', '-d'], packed) : zstd.decompress(packed);

/** A stream for each message, from one run of the program. */
export function packEach(messages: Uint8Array[], scratch: string): Uint8Array[] {
  if (!isInstalled('zstd')) return messages.map(pack);
  const folder = mkdtempSync(join(scratch, 'messages-'));
  for (const [index, message] of messages.entries()) writeFileSync(join(folder, `${index}`), message);
  run(['zstd', '-q', '-r', folder]);
  return messages.map((_, index) => readFileSync(join(folder, `${index}.zst`)));
}
