import { FACTS as arithmetic } from '@lz/arithmetic/facts';
import { FACTS as bzip2 } from '@lz/bzip2/facts';
import { FACTS as deflate } from '@lz/deflate/facts';
import { FACTS as huffman } from '@lz/huffman/facts';
import { FACTS as lz4 } from '@lz/lz4/facts';
import { FACTS as lz77 } from '@lz/lz77/facts';
import { FACTS as lz78 } from '@lz/lz78/facts';
import { FACTS as lzfg } from '@lz/lzfg/facts';
import { FACTS as lzjb } from '@lz/lzjb/facts';
import { FACTS as lzma } from '@lz/lzma/facts';
import { FACTS as lzp } from '@lz/lzp/facts';
import { FACTS as lzrw } from '@lz/lzrw/facts';
import { FACTS as lzss } from '@lz/lzss/facts';
import { FACTS as lzw } from '@lz/lzw/facts';
import { FACTS as lzwVariants } from '@lz/lzw-variants/facts';
import { FACTS as lzx } from '@lz/lzx/facts';
import { FACTS as rle } from '@lz/rle/facts';
import { FACTS as zstd } from '@lz/zstd/facts';

/** The facts of every method. Where two formats recognize the same bytes, the first in this list gets them. */
export const ALL_FACTS = [
  deflate,
  bzip2,
  zstd,
  lz4,
  lzma,
  lzx,
  lz77,
  lzss,
  lzjb,
  lzrw,
  lzp,
  lzfg,
  lz78,
  lzw,
  lzwVariants,
  rle,
  huffman,
  arithmetic,
].flat();
