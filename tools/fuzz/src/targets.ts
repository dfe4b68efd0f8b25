import { METHODS, findMethod } from '@lz/registry';
import type { Random } from './mutate.js';
import type { Target } from './target.js';
import { arTarget } from './targets/ar.js';
import { cabTarget, zipTarget } from './targets/archives.js';
import { bgzfTarget } from './targets/bgzf.js';
import { bzip2Format } from './targets/bzip2.js';
import { codecTarget, type Format } from './targets/codec.js';
import { DEFLATE_FORMATS } from './targets/deflate.js';
import { extractTarget } from './targets/extract.js';
import { frameFormat } from './targets/frame.js';
import { lzipFormat, lzmaFormat, xzFormat } from './targets/lzma.js';
import { tarTarget } from './targets/tar.js';
import { lz4BlockFormat, lz4Format, zstdFormat } from './targets/zstd.js';

/** Each starts a shell for its program, so it is made only when it is wanted. */
const WITH_PROGRAMS: Partial<Record<string, () => Format>> = {
  bzip2: bzip2Format,
  xz: xzFormat,
  lzma: lzmaFormat,
  lzip: lzipFormat,
  zstd: zstdFormat,
  lz4: lz4Format,
  'lz4-block': lz4BlockFormat,
};

export const TARGET_NAMES = [...METHODS.map(({ name }) => name), 'bgzf', 'zip', 'cab', 'tar', 'ar', 'extract'];

export async function loadTarget(name: string, random: Random): Promise<Target> {
  if (name === 'bgzf') return bgzfTarget(random);
  if (name === 'zip') return zipTarget(random);
  if (name === 'cab') return cabTarget(random);
  if (name === 'tar') return tarTarget(random);
  if (name === 'ar') return arTarget(random);
  if (name === 'extract') return extractTarget;
  const method = findMethod(name);
  const codec = await method.load();
  const format = method.framed ? frameFormat(codec) : (WITH_PROGRAMS[name]?.() ?? DEFLATE_FORMATS[name]);
  return codecTarget(codec, format ?? {}, random);
}
