/** What `@lz/zip-crypto` builds on. It carries no promise. */
export type { Decryptor, Encryptor, LockedEntry, ZipCipher } from './cipher.js';
export { FIELD_AES, FLAG_DESCRIPTOR, FLAG_ENCRYPTED } from './format.js';
export { METHODS } from './methods.js';
export type { EntryRecord } from './records.js';
