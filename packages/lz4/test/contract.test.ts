import * as lz4 from '@lz/lz4';
import * as block from '@lz/lz4/block';
import { codecContract, text } from '@lz/testkit';

codecContract(lz4, {
  variants: [
    { level: 3, blockSize: 65_536, linked: true, blockChecksum: true },
    { level: 10, checksum: false, contentSize: true },
    { blockSize: 65_536, dictionary: text(70_000) },
  ],
  joins: true,
  padding: 'nowhere',
});
codecContract(block, { variants: [{ level: 5, dictionary: text(3000) }], endMark: false });
