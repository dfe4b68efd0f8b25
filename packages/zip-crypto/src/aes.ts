/**
 * WinZip's "AES Encryption Information: Encryption Specification AE-1 and AE-2". An entry's data is a salt, two bytes
 * that check the password, the ciphertext, and the first ten bytes of the ciphertext's HMAC-SHA-1.
 */
import { RecordWriter } from '@lz/container/internal';
import { LzError, NO_BYTES, concatBytes, type Bytes, type DecompressOptions } from '@lz/core/internal';
import {
  FIELD_AES,
  METHODS,
  type Decryptor,
  type Encryptor,
  type EntryRecord,
  type LockedEntry,
} from '@lz/zip/internal';
import { equalBytes } from '@noble/ciphers/utils.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { Counter } from './counter.js';
import { tooShort, wrongOrDamaged, wrongPassword } from './faults.js';
import { randomBytes, type Keys } from './keys.js';

export const KEY_LENGTHS: Readonly<Record<string, number | undefined>> = {
  'aes-128': 16,
  'aes-192': 24,
  'aes-256': 32,
};

const CHECK_LENGTH = 2;
const MAC_LENGTH = 10;
const FIELD_LENGTH = 7;
/** "AE" */
const VENDOR = 0x4541;
/** APPNOTE §4.4.3.2 */
const VERSION_NEEDED = 51;

/** What a wrong key gives does not decode for so long. */
const CONVINCING_LENGTH = 1024;

/**
 * The MAC does not cover the size. These methods would stop at a smaller one, and with no CRC nothing would tell, so
 * they must use all their input.
 */
const WITHOUT_CRC: Readonly<Record<string, DecompressOptions | undefined>> = {
  shrink: { outputLength: undefined },
  implode: { outputLength: undefined },
  reduce: { trailing: 'error' },
  lzma: { trailing: 'error' },
};

const headLengthOf = (keyLength: number): number => keyLength / 2 + CHECK_LENGTH;

/** The derived bytes are the cipher's key, the MAC's key, and the check. */
const derivedLengthOf = (keyLength: number): number => 2 * keyLength + CHECK_LENGTH;

function split(derived: Uint8Array, keyLength: number): [Counter, ReturnType<typeof hmac.create>, Uint8Array] {
  const mac = hmac.create(sha1, derived.subarray(keyLength, 2 * keyLength));
  return [new Counter(derived.subarray(0, keyLength)), mac, derived.subarray(2 * keyLength)];
}

/** The true method moves into a field, which both headers have. */
export function markAes(record: EntryRecord, keyLength: number, version: number): void {
  const strength = Uint8Array.of(keyLength / 8 - 1);
  const field = new RecordWriter(4 + FIELD_LENGTH).u16(FIELD_AES, FIELD_LENGTH, version, VENDOR);
  field.raw(strength).u16(record.method);
  record.extra = concatBytes([record.extra, field.bytes]);
  record.localExtra = concatBytes([record.localExtra, field.bytes]);
  record.method = METHODS.aes.number;
  record.versionNeeded = Math.max(record.versionNeeded, VERSION_NEEDED);
  record.hidesCrc = version === 2;
  record.compressedSize += headLengthOf(keyLength) + MAC_LENGTH;
}

export function encryptAes(keys: Keys, keyLength: number, canWait: boolean): Encryptor | Promise<Encryptor> {
  const salt = randomBytes(keyLength / 2);
  return keys.derive(salt, derivedLengthOf(keyLength), canWait, (derived): Encryptor => {
    const [counter, mac, check] = split(derived, keyLength);
    let head: Uint8Array = concatBytes([salt, check]);
    return {
      update(chunk, isLast): Bytes {
        const sealed = new Uint8Array(head.length + chunk.length + (isLast ? MAC_LENGTH : 0));
        const ciphertext = sealed.subarray(head.length, head.length + chunk.length);
        sealed.set(head);
        head = NO_BYTES;
        counter.apply(chunk, ciphertext);
        mac.update(ciphertext);
        if (isLast) sealed.set(mac.digest().subarray(0, MAC_LENGTH), sealed.length - MAC_LENGTH);
        return sealed;
      },
    };
  });
}

function decryptorOf(entry: LockedEntry, derived: Uint8Array, keyLength: number, stored: Uint8Array): Decryptor {
  const [counter, mac, check] = split(derived, keyLength);
  if (!equalBytes(check, stored)) throw wrongPassword();
  let skipped = headLengthOf(keyLength);
  /** The last bytes so far, which may be the MAC. */
  let held = NO_BYTES;
  return {
    mayLackCrc: true,
    options: entry.crc32 ? undefined : WITHOUT_CRC[entry.method],
    update(chunk): Bytes {
      const fresh = chunk.subarray(skipped);
      skipped = 0;
      const plain = new Uint8Array(Math.max(0, held.length + fresh.length - MAC_LENGTH));
      const fromHeld = Math.min(held.length, plain.length);
      let pos = 0;
      for (const part of [held.subarray(0, fromHeld), fresh.subarray(0, plain.length - fromHeld)]) {
        mac.update(part);
        counter.apply(part, plain.subarray(pos, (pos += part.length)));
      }
      held = concatBytes([held.subarray(fromHeld), fresh.subarray(plain.length - fromHeld)]);
      return plain;
    },
    conclude(fault): LzError | undefined {
      // In constant time.
      if (equalBytes(mac.digest().subarray(0, MAC_LENGTH), held)) return fault;
      const hasDecoded = entry.method !== 'store' && (!fault || fault.offset > CONVINCING_LENGTH);
      return hasDecoded ? new LzError('LZ_CHECKSUM', 'it does not match its authentication code', 0) : wrongOrDamaged();
    },
  };
}

export function decryptAes(
  keys: Keys,
  keyLength: number,
  entry: LockedEntry,
  start: Uint8Array,
  canWait: boolean,
): Decryptor | Promise<Decryptor> {
  if (start.length < headLengthOf(keyLength) + MAC_LENGTH) throw tooShort();
  const [salt, check] = [start.slice(0, keyLength / 2), start.slice(keyLength / 2, headLengthOf(keyLength))];
  return keys.derive(salt, derivedLengthOf(keyLength), canWait, (derived) =>
    decryptorOf(entry, derived, keyLength, check),
  );
}
