/** The fields of a gzip header. They are read apart from the data, so that a bundle has this only if it is used. */
import {
  decodeLatin1,
  decodeUtf8,
  defineDecompress,
  encodeLatin1,
  expectMagic,
  safeNameOf,
  toBytes,
  updateCrc32,
  viewOf,
  type ByteSource,
  type Bytes,
} from '@lz/core/internal';
import type { OriginalFile } from '@lz/facts/internal';
import {
  FIXED_HEADER_LENGTH,
  FLAG_COMMENT,
  FLAG_EXTRA,
  FLAG_HEADER_CRC,
  FLAG_NAME,
  FLAG_TEXT,
  GZIP_MAGIC,
} from './gzip-format.js';
import { skipHeader } from './gzip-reader.js';

/** The fields of a gzip header, as `readHeader` gives them. */
export interface GzipHeader {
  /** Read as UTF-8 where it is valid, otherwise as Latin-1. A root, a drive and `..` are dropped. */
  name?: string;
  /** The name as the header has it, where that is not `name`. */
  unsafeName?: string;
  comment?: string;
  extra?: Bytes;
  /** Seconds since 1970; 0 for none. */
  mtime: number;
  os: number;
  text: boolean;
  headerCrc: boolean;
}

/** Names and comments have no limit in the format. This much of each is returned. */
const MAX_TEXT_LENGTH = 1 << 16;

const checkHeader = /* @__PURE__ */ defineDecompress({
  format: 'gzip',
  open: () =>
    function* (input) {
      yield* expectMagic(input, GZIP_MAGIC, 'gzip');
      yield* skipHeader(input, updateCrc32);
    },
});

function parseHeader(bytes: Uint8Array, decode: (text: Uint8Array) => string): GzipHeader {
  checkHeader(bytes);
  const view = viewOf(bytes);
  const flags = bytes[3];
  const header: GzipHeader = {
    mtime: view.getUint32(4, true),
    os: bytes[9],
    text: (flags & FLAG_TEXT) !== 0,
    headerCrc: (flags & FLAG_HEADER_CRC) !== 0,
  };
  let pos = FIXED_HEADER_LENGTH;
  const readText = (): string => {
    const text = bytes.subarray(pos, Math.min(bytes.indexOf(0, pos), pos + MAX_TEXT_LENGTH));
    pos = bytes.indexOf(0, pos) + 1;
    return decode(text);
  };
  if (flags & FLAG_EXTRA) header.extra = bytes.slice(pos + 2, (pos += 2 + view.getUint16(pos, true)));
  if (flags & FLAG_NAME) header.name = readText();
  if (flags & FLAG_COMMENT) header.comment = readText();
  return header;
}

/** Reads the header at the start of `input`, which needs to hold no more than that: `LZ_TRUNCATED` asks for more. */
export function readHeader(input: ByteSource): GzipHeader {
  const header = parseHeader(toBytes(input), (text) => decodeUtf8(text) ?? decodeLatin1(text));
  const safe = safeNameOf(header.name ?? '');
  return safe.unsafeName === undefined ? header : { ...header, ...safe };
}

/** The name as its bytes, and the time. */
export function readOriginal(head: Uint8Array): OriginalFile {
  const { name, mtime } = parseHeader(head, decodeLatin1);
  return {
    name: name === undefined ? undefined : encodeLatin1(name),
    mtime: mtime === 0 ? undefined : new Date(mtime * 1000),
  };
}
