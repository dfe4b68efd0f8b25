/** How many leading bytes `looksLike` uses. */
export const SNIFF_LENGTH = 32;

/* eslint-disable no-control-regex -- the patterns match bytes */
const SIGNATURES: Record<string, RegExp> = {
  gzip: /^\x1f\x8b/,
  zlib: /^x[\x01^\x9c\xda]/,
  bzip2: /^BZh[1-9]/,
  'compress (.Z)': /^\x1f\x9d/,
  '@lz frame': /^\x89LZF/,
  SZDD: /^SZDD/,
  ZIP: /^PK\x03/,
  CAB: /^MSCF/,
  xz: /^\xfd7z/,
  zstd: /^\(\xb5/,
  '7z': /^7z\xbc/,
  'base64 text': /^[\w+/-]{11,}={0,2}\s*$/,
  'plain text': /^[ -~\s]{8,}$/,
};
/* eslint-enable no-control-regex */

/** Names the format that bytes seem to be in, for error messages. */
export function looksLike(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFF_LENGTH));
  return Object.keys(SIGNATURES).find((name) => SIGNATURES[name].test(head));
}
