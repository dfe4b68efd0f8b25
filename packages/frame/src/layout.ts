/** The frame's layout, which docs/frame.md specifies. It is a stored format. */
import { concatBytes, crc32, encodeLatin1, viewOf, type Bytes } from '@lz/core/internal';

export const FRAME_MAGIC = [0x89, 0x4c, 0x5a, 0x46];
/** The version that is written. All before it are read too. */
export const FRAME_VERSION = 2;
export const FRAME_EXTENSION = '.lzfr';

export const DEFAULT_BLOCK_SIZE: number = 4 << 20;
export const MAX_BLOCK_SIZE = 64 << 20;

export interface FrameHeader {
  version: number;
  method: string;
  blockSize: number;
  parameters: number[];
}

/** Seven bits a byte, lowest first. */
function varint(value: number): number[] {
  const bytes = [];
  for (; value >= 128; value = Math.floor(value / 128)) bytes.push((value % 128) + 128);
  return [...bytes, value];
}

const uint32 = (value: number): number[] => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);

export function headerBytes({ version, method, blockSize, parameters }: FrameHeader): Bytes {
  const signed = parameters.flatMap((value) => varint(value < 0 ? -2 * value - 1 : 2 * value));
  const start = Uint8Array.of(...FRAME_MAGIC, version, method.length);
  const rest = Uint8Array.of(...varint(blockSize), parameters.length, ...signed, 0, 0, 0, 0);
  const header = concatBytes([start, encodeLatin1(method), rest]);
  viewOf(header).setUint32(header.length - 4, crc32(header.subarray(0, -4)), true);
  return header;
}

/** @param encodedLength 0 for a block that is stored as it is. */
export function blockHead(length: number, encodedLength: number, crc: number): Bytes {
  return Uint8Array.of(...varint(length), ...varint(encodedLength), ...uint32(crc));
}

/** What the end mark says of the blocks before it. */
export class FrameTotals {
  length = 0;
  /** Over the CRCs of the header and the blocks, so that their order is checked, and zeros are no end mark. */
  crc: number;

  /** @param header Its bytes. Version 1 leaves its CRC out. */
  constructor(header: Uint8Array) {
    this.crc = header[FRAME_MAGIC.length] > 1 ? crc32(header.subarray(-4)) : 0;
  }

  add(length: number, crc: number): void {
    this.length += length;
    this.crc = crc32(Uint8Array.from(uint32(crc)), this.crc);
  }

  endMark(): Bytes {
    return Uint8Array.of(0, ...varint(this.length), ...uint32(this.crc));
  }
}
