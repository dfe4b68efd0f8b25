import { nameDecoderFor } from '@lz/container/internal';
import type { ReadOptions } from '@lz/core/archive';
import { UsageError } from '../report.js';

/** What `--encoding` stands for. */
export async function encodingNamed(label: string | undefined): Promise<ReadOptions['encoding']> {
  if (label === undefined) return undefined;
  const { default: iconv } = await import('iconv-lite');
  if (iconv.encodingExists(label)) return (bytes) => iconv.decode(Buffer.from(bytes), label);
  try {
    return nameDecoderFor(label);
  } catch {
    throw new UsageError(`--encoding takes a code page such as cp850, cp932 or windows-1251, not '${String(label)}'`);
  }
}
