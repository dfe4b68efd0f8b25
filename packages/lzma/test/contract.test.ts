import * as lzma from '@lz/lzma';
import * as lzip from '@lz/lzma/lzip';
import * as raw from '@lz/lzma/raw';
import * as xz from '@lz/lzma/xz';
import { codecContract } from '@lz/testkit';

/** The four share one encoder, so all but xz take the contract at a quick level. */
function atLevel(codec, level) {
  const withLevel = (options) => ({ ...options, level: options?.level ?? level });
  const { info } = codec;
  return {
    ...codec,
    compress: (input, options) => codec.compress(input, withLevel(options)),
    createCompressor: (options) => codec.createCompressor(withLevel(options)),
    compressStream: (options) => codec.compressStream(withLevel(options)),
    info: { ...info, options: { ...info.options, level: { ...info.options.level, default: level } } },
  };
}

codecContract(xz, {
  // Its coders come wrapped in `lean`, as those of zstd and LZ4 do.
  testsAdapters: true,
  variants: [
    { level: 0, check: 'sha256', filter: 'x86' },
    { level: 3, check: 'crc32', filter: 'delta', deltaDistance: 7, blockSize: 3000 },
    { level: 4, dictionarySize: 4096, lc: 0, lp: 4, pb: 0, filter: 'riscv' },
  ],
  joins: true,
  padding: 'anywhere',
});
codecContract(atLevel(lzma, 1), { variants: [{ level: 6, lc: 8, lp: 1, pb: 4, dictionarySize: 5000 }] });
codecContract(atLevel(lzip, 0), { variants: [{ level: 9 }], joins: true });
codecContract(atLevel(raw, 2), { variants: [{ lzma2: true }, { lc: 1, lp: 2, pb: 3 }] });
