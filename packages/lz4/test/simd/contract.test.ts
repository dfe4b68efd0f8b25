import * as lz4 from '@lz/lz4';
import * as block from '@lz/lz4/block';
import { useSimd } from '@lz/lz4/simd';
import { kernelContract, text } from '@lz/testkit';

kernelContract(lz4, {
  useSimd,
  variants: [
    {},
    { checksum: false, linked: true, blockSize: 1 << 16 },
    { blockChecksum: true, dictionary: text(70_000) },
  ],
  entries: { codec: '@lz/lz4', simd: '@lz/lz4/simd', folder: import.meta.dirname, maxMemory: 0.75e6 },
});

kernelContract(block, { useSimd, variants: [{}, { dictionary: text(300) }] });
