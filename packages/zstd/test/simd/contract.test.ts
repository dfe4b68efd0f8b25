import { kernelContract, text } from '@lz/testkit';
import * as zstd from '@lz/zstd';
import { useSimd } from '@lz/zstd/simd';

kernelContract(zstd, {
  useSimd,
  variants: [
    { level: 1, checksum: false },
    { level: 2, windowBits: 10 },
    { level: 3, checksum: false, dictionary: text(70_000) },
    { level: 4, windowBits: 17 },
    { level: 5, windowBits: 10, checksum: false },
    { level: 9 },
    { level: 13, windowBits: 17, dictionary: text(3000) },
    { level: 15, checksum: false },
  ],
  entries: { codec: '@lz/zstd', simd: '@lz/zstd/simd', folder: import.meta.dirname, maxMemory: 10.5e6 },
});
