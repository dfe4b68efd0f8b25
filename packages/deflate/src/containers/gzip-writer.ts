/** Writes gzip members (RFC 1952). */
import {
  NO_BYTES,
  concatBytes,
  encodeLatin1,
  encodeUtf8,
  optionError,
  overlay,
  resolveOptions,
  viewOf,
  type ByteSource,
  type Bytes,
  type Input,
  type Machine,
  type OptionSpecs,
  type Output,
  type Steps,
} from '@lz/core/internal';
import { updateCrc32 } from '../checksums.js';
import { deflate, type Flushing } from '../deflate/deflater.js';
import { planFor, type DeflateOptions, type Plan } from '../deflate/plan.js';
import {
  FLAG_COMMENT,
  FLAG_EXTRA,
  FLAG_HEADER_CRC,
  FLAG_NAME,
  FLAG_TEXT,
  GZIP_MAGIC,
  METHOD_DEFLATE,
} from './gzip-format.js';

/** The gzip compressor's options. gzip has no way to ask for a preset dictionary, so there is no such option. */
export interface GzipOptions extends Omit<DeflateOptions, 'dictionary'> {
  /** The original file's name. Written in Latin-1, as the format asks, or in UTF-8 if it does not fit that. */
  name?: string;
  comment?: string;
  /** A `Date`, or seconds since 1970. Default 0, for none, so that the output depends on the input alone. */
  mtime?: number | Date;
  /** The extra field, up to 65,535 bytes. */
  extra?: ByteSource;
  /** Default 3 (Unix) on every platform. */
  os?: number;
  /** Marks the data as probably text. */
  text?: boolean;
  /** Adds a CRC of the header. */
  headerCrc?: boolean;
}

export const HEADER_OPTIONS = {
  name: { type: 'string' },
  comment: { type: 'string' },
  mtime: { type: 'integer', min: 0, max: 0xffffffff, default: 0 },
  extra: { type: 'bytes' },
  os: { type: 'integer', min: 0, max: 255, default: 3 },
  text: { type: 'boolean', default: false },
  headerCrc: { type: 'boolean', default: false },
} as const satisfies OptionSpecs;

function encodeText(text: string | undefined, option: string): Uint8Array {
  if (!text) return NO_BYTES;
  if (text.includes('\0')) throw optionError(RangeError, option, 'must not contain a zero character');
  text += '\0';
  return /[^\0-\xff]/.test(text) ? encodeUtf8(text) : encodeLatin1(text);
}

const uint32 = (value: number): Bytes => Uint8Array.of(value, value >> 8, value >> 16, value >> 24);
const uint16 = (value: number): Bytes => uint32(value).subarray(0, 2);

function withSeconds(options: GzipOptions | undefined): GzipOptions | undefined {
  const milliseconds = (options?.mtime as Partial<Date> | undefined)?.getTime?.();
  return milliseconds === undefined ? options : overlay(options, { mtime: Math.floor(milliseconds / 1000) });
}

/** Checks the header's options, and returns its bytes. */
export function gzipHeader(options: GzipOptions | undefined, level: number): Bytes {
  const given: (GzipOptions & { dictionary?: unknown }) | undefined = options;
  if (given?.dictionary) throw optionError(TypeError, 'dictionary', 'cannot be used: gzip has no dictionary');
  const { name, comment, mtime, extra, os, text, headerCrc } = resolveOptions(HEADER_OPTIONS, withSeconds(options));
  if (extra && extra.length > 0xffff) throw optionError(RangeError, 'extra', 'must have from 0 to 65535 bytes');
  const flags =
    (text ? FLAG_TEXT : 0) |
    (headerCrc ? FLAG_HEADER_CRC : 0) |
    (extra ? FLAG_EXTRA : 0) |
    (name ? FLAG_NAME : 0) |
    (comment ? FLAG_COMMENT : 0);
  const header = concatBytes([
    Uint8Array.of(...GZIP_MAGIC, METHOD_DEFLATE, flags),
    uint32(mtime),
    Uint8Array.of(level >= 9 ? 2 : level === 1 ? 4 : 0, os),
    ...(extra ? [uint16(extra.length), extra] : []),
    encodeText(name, 'name'),
    encodeText(comment, 'comment'),
  ]);
  return headerCrc ? concatBytes([header, uint16(updateCrc32(0, viewOf(header), 0, header.length))]) : header;
}

export function gzipTrailer(crc: number, length: number): Bytes {
  return concatBytes([uint32(crc), uint32(length)]);
}

function* writeMember(input: Input, output: Output, header: Bytes, plan: Plan, flushing?: Flushing): Steps {
  output.append(header);
  const crc = yield* deflate(input, output, { plan, flushing, updateSum: updateCrc32 });
  output.append(gzipTrailer(crc, input.offset));
}

export function gzipEncoder(options: GzipOptions | undefined, flushing?: Flushing): Machine {
  const plan = planFor(options);
  const header = gzipHeader(options, plan.level);
  return (input, output) => writeMember(input, output, header, plan, flushing);
}
