import { codecContract, text } from '@lz/testkit';
import * as zstd from '@lz/zstd';

codecContract(zstd, {
  variants: [
    { level: 1, checksum: false },
    { level: 7, windowBits: 10 },
    { level: 19 },
    { level: 16, dictionary: text(3000) },
    { dictionary: text(70_000), windowBits: 12 },
  ],
  joins: true,
  padding: 'nowhere',
});
