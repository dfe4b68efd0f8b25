/** A password comes from a file, the environment or a prompt. An argument would show in the list of processes. */
import { readFileSync } from 'node:fs';
import { waitFor } from '@lz/container/internal';
import { LzError } from '@lz/core';
import type { ZipCipher } from '@lz/zip';
import { environmentBytes, onDisk } from '../io/names.js';
import { askSecret } from '../io/prompt.js';
import { UsageError, describeError } from '../report.js';

export const CIPHERS = ['aes-256', 'aes-192', 'aes-128', 'zipcrypto'] as const;

export interface PasswordFlags {
  passwordFile?: string;
  /** False for `--no-encrypt`. */
  encrypt?: boolean;
  cipher?: (typeof CIPHERS)[number];
}

const SOURCES = 'give --password-file or LZ_PASSWORD';

/** A decoder puts this in place of bytes that are not valid, so that many passwords would become one. */
const REPLACEMENT = '\ufffd';

function unchanged(secret: string, origin: string): string {
  if (!secret.includes(REPLACEMENT)) return secret;
  throw new UsageError(`${origin}: the password is not valid Unicode (a password file may hold it as bytes)`);
}

async function ask(question: string): Promise<string> {
  return unchanged((await askSecret(question)) ?? '', 'the terminal');
}

function environmentPassword(): Uint8Array | string | undefined {
  const secret = process.env.LZ_PASSWORD;
  if (!secret?.includes(REPLACEMENT)) return secret || undefined;
  return environmentBytes('LZ_PASSWORD') ?? unchanged(secret, 'LZ_PASSWORD');
}

/** The first line, without a byte-order mark. Windows programs may write UTF-16; other bytes are taken as they are. */
function readPasswordFile(path: string): Uint8Array {
  let bytes;
  try {
    bytes = readFileSync(onDisk(path));
  } catch (error) {
    throw new UsageError(`--password-file: ${path}: ${describeError(error)}`);
  }
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  if (wide) bytes = Buffer.from(unchanged(new TextDecoder(wide).decode(bytes), `--password-file: ${path}`));
  const [line] = bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .split(/\r?\n/);
  if (line === '') throw new UsageError(`--password-file: ${path}: its first line is empty`);
  return Buffer.from(line, 'latin1');
}

const givenPassword = ({ passwordFile }: PasswordFlags): Uint8Array | string | undefined =>
  passwordFile === undefined ? environmentPassword() : readPasswordFile(passwordFile);

export const encrypts = ({ encrypt, cipher, passwordFile }: PasswordFlags): boolean =>
  encrypt || cipher !== undefined || passwordFile !== undefined;

/** Whether entries may be written in the clear where there is a sign that they are secret. */
export const mayBePlain = ({ encrypt }: PasswordFlags): boolean => encrypt === false;

export const CHOOSE_ENCRYPTION = 'give --encrypt, or --no-encrypt to write plain entries';

/** Call it before new entries go into a ZIP archive. */
export function refuseUnusedPassword(flags: PasswordFlags): void {
  if (process.env.LZ_PASSWORD && !encrypts(flags) && !mayBePlain(flags))
    throw new UsageError(`LZ_PASSWORD is set (${CHOOSE_ENCRYPTION})`);
}

export async function cipherToWrite(flags: PasswordFlags): Promise<ZipCipher | undefined> {
  if (mayBePlain(flags) && encrypts(flags))
    throw new UsageError('--no-encrypt takes no --cipher and no --password-file');
  if (!encrypts(flags)) return undefined;
  let secret = givenPassword(flags);
  if (!secret) {
    secret = await ask('Password: ');
    if (!secret) throw new UsageError(`--encrypt needs a password (${SOURCES})`);
    if (secret !== (await ask('Again: '))) throw new Error('the two passwords differ');
  }
  return (await import('@lz/zip-crypto')).password(secret, { kind: flags.cipher });
}

/** It asks only when the first encrypted entry is read, and then once. */
export function cipherToRead(flags: PasswordFlags): ZipCipher {
  const given = givenPassword(flags);
  let loading: Promise<ZipCipher> | undefined;
  async function load(): Promise<ZipCipher> {
    const secret = given ?? (await ask('Password: '));
    if (!secret) throw new LzError('LZ_PASSWORD', `it is encrypted, and needs a password (${SOURCES})`, 0);
    return (await import('@lz/zip-crypto')).password(secret);
  }
  return {
    *decrypt(...args) {
      return yield* (yield* waitFor((loading ??= load()))).decrypt(...args);
    },
  } as ZipCipher;
}
