import * as gzip from '@lz/deflate/gzip';
import { useSimd } from '@lz/deflate/simd';
import { kernelContract } from '@lz/testkit';

kernelContract(gzip, {
  useSimd,
  variants: [{}, { level: 2 }],
  entries: { codec: '@lz/deflate/gzip', simd: '@lz/deflate/simd', folder: import.meta.dirname, maxMemory: 1.25e6 },
});
