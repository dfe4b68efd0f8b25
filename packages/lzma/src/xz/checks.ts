/** What a block's data is checked with (§2.1.1.2, §3.4). */
import { NO_BYTES } from '@lz/core/internal';
import { crc32 } from '@lz/kernel/internal/crc32';
import { sha256 } from '@noble/hashes/sha2.js';
import { Crc64 } from './crc64.js';
import { wordOf } from './format.js';

export interface Digest {
  update(bytes: Uint8Array): void;
  /** As the format stores it. Call it once. */
  digest(): Uint8Array;
}

interface CheckKind {
  id: number;
  length: number;
  start: () => Digest;
}

export type CheckName = 'none' | 'crc32' | 'crc64' | 'sha256';

function startCrc32(): Digest {
  let crc = 0;
  return { update: (bytes) => void (crc = crc32(bytes, crc)), digest: () => wordOf(crc) };
}

export const CHECKS: Record<CheckName, CheckKind> = {
  none: { id: 0x00, length: 0, start: () => ({ update() {}, digest: () => NO_BYTES }) },
  crc32: { id: 0x01, length: 4, start: startCrc32 },
  crc64: { id: 0x04, length: 8, start: () => new Crc64() },
  sha256: { id: 0x0a, length: 32, start: () => sha256.create() },
};

/** The key of the item with this ID, in `CHECKS` or `FILTERS`. */
export function nameOfId<Name extends string>(kinds: Record<Name, { id: number }>, id: number): Name | undefined {
  return (Object.keys(kinds) as Name[]).find((name) => kinds[name].id === id);
}

export const isSame = (left: Uint8Array, right: Uint8Array): boolean =>
  left.every((byte, index) => byte === right[index]);
