// Made from the packages' facts by `pnpm new-method --refresh`. Do not edit it.
/* eslint-disable no-control-regex -- the patterns match bytes */

/** How each format starts, with a character for each byte. The first that matches counts. */
export const SIGNATURES: Record<string, RegExp> = {
  '@lz frame': /^\x89LZF/,
  bzip2: /^BZh[1-9]/,
  gzip: /^\x1f\x8b/,
  zlib: /^x[\x01\x5e\x9c\xda]/,
  lz4: /^\x04\x22M/,
  xz: /^\xfd7z/,
  lzma: /^\x5d\x00/,
  lzip: /^LZIP/,
  SZDD: /^SZDD/,
  'compress (.Z)': /^\x1f\x9d/,
  zstd: /^\x28\xb5/,
  CAB: /^MSCF/,
  ZIP: /^PK\x03/,
  '7z': /^7z\xbc/,
  'base64 text': /^[\w+/-]{11,}={0,2}\s*$/,
  'plain text': /^[ -~\s]{8,}$/,
};
