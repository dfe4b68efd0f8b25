/**
 * Passwords for `@lz/zip`.
 *
 * @example
 * const archive = zip({ 'a.txt': 'some text' }, { cipher: password('secret') });
 */
import { waitFor } from '@lz/container/internal';
import { LzError, refuseStrayOptions, resolveOptions, textOrBytes, type ByteSource } from '@lz/core/internal';
import { FLAG_ENCRYPTED, type ZipCipher } from '@lz/zip/internal';
import { KEY_LENGTHS, decryptAes, encryptAes, markAes } from './aes.js';
import { Keys } from './keys.js';
import { HEAD_LENGTH, decryptTraditional, encryptTraditional } from './zipcrypto.js';

/** How entries are written. Reading takes any kind. */
export interface PasswordOptions {
  /** Default `'aes-256'`. `'zipcrypto'` is for programs that read nothing else: it can be broken without the password. */
  kind?: 'aes-256' | 'aes-192' | 'aes-128' | 'zipcrypto';
  /** WinZip's AE-1 or AE-2. The first shows each file's CRC, which can give a short one away. Default 2. */
  version?: 1 | 2;
}

const OPTIONS = {
  kind: { type: 'choice', values: ['aes-256', 'aes-192', 'aes-128', 'zipcrypto'], default: 'aes-256' },
  version: { type: 'integer', min: 1, max: 2, default: 2 },
} as const;

/**
 * The option `cipher` of the writers and readers of `@lz/zip`. To read with a wrong password is `LZ_PASSWORD`.
 * @param secret Text, which counts as UTF-8, or bytes.
 * @example
 * const entries = unzip(archive, { cipher: password('secret') });
 */
export function password(secret: string | ByteSource, options?: PasswordOptions): ZipCipher {
  refuseStrayOptions(options);
  // UTF-8 has no bytes for it, and many passwords would become one.
  if (typeof secret === 'string' && /\p{Surrogate}/u.test(secret))
    throw new TypeError('the password has half of a surrogate pair: give it as bytes');
  const { kind, version } = resolveOptions(OPTIONS, options);
  const bytes = textOrBytes(secret, 'the password').slice();
  if (bytes.length === 0) throw new RangeError('the password must not be empty');
  const keys = new Keys(bytes);
  const ownLength = KEY_LENGTHS[kind];
  return {
    hidesCrc: ownLength !== undefined && version === 2,
    mark(record): void {
      record.flags |= FLAG_ENCRYPTED;
      if (ownLength) markAes(record, ownLength, version);
      else record.compressedSize += HEAD_LENGTH;
    },
    encrypt: (record, canWait) =>
      ownLength ? encryptAes(keys, ownLength, canWait) : encryptTraditional(bytes, record),
    *decrypt(entry, start, canWait) {
      const { encryption = '' } = entry;
      if (encryption === 'zipcrypto') return decryptTraditional(bytes, entry, start);
      const keyLength = KEY_LENGTHS[encryption];
      if (keyLength) return yield* waitFor(decryptAes(keys, keyLength, entry, start, canWait));
      throw new LzError('LZ_UNSUPPORTED', `its cipher, ${encryption}, is not supported`, 0);
    },
  };
}
