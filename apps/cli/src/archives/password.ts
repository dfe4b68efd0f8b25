/** A password comes from a file, the environment or a prompt. An argument would show in the list of processes. */
import { readFileSync } from 'node:fs';
import { onDisk } from '@lz/archive/internal/files';
import { environmentBytes } from '../io/arguments.js';
import { askSecret } from '../io/prompt.js';
import { UsageError, describeError } from '../report.js';

export interface PasswordFlags {
  passwordFile?: string;
  /** False for `--no-encrypt`. */
  encrypt?: boolean;
  cipher?: string;
}

type Secret = Uint8Array | string;

/** A decoder puts this in place of bytes that are not valid, so that many passwords would become one. */
const REPLACEMENT = '\ufffd';

function unchanged(secret: string, origin: string): string {
  if (!secret.includes(REPLACEMENT)) return secret;
  throw new UsageError(`${origin}: the password is not valid Unicode (a password file may hold it as bytes)`);
}

async function ask(question: string): Promise<string> {
  return unchanged((await askSecret(question)) ?? '', 'the terminal');
}

function environmentPassword(): Secret | undefined {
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

const givenPassword = ({ passwordFile }: PasswordFlags): Secret | undefined =>
  passwordFile === undefined ? environmentPassword() : readPasswordFile(passwordFile);

const encrypts = ({ encrypt, cipher, passwordFile }: PasswordFlags): boolean =>
  encrypt || cipher !== undefined || passwordFile !== undefined;

/** Whether entries may be written in the clear where there is a sign that they are secret. */
export const mayBePlain = ({ encrypt }: PasswordFlags): boolean => encrypt === false;

/** Call it before new entries go into an archive that could be encrypted. */
export function refuseUnusedPassword(flags: PasswordFlags): void {
  if (process.env.LZ_PASSWORD && !encrypts(flags) && !mayBePlain(flags))
    throw new UsageError('LZ_PASSWORD is set (give --encrypt, or --no-encrypt to write plain entries)');
}

/** Undefined if nothing is to be encrypted. */
export function passwordToWrite(flags: PasswordFlags): (() => Promise<Secret>) | undefined {
  if (mayBePlain(flags) && encrypts(flags))
    throw new UsageError('--no-encrypt takes no --cipher and no --password-file');
  if (!encrypts(flags)) return undefined;
  return async () => {
    const given = givenPassword(flags);
    if (given) return given;
    const typed = await ask('Password: ');
    if (!typed) throw new UsageError('--encrypt needs a password (give --password-file or LZ_PASSWORD)');
    if (typed !== (await ask('Again: '))) throw new Error('the two passwords differ');
    return typed;
  };
}

/** It asks only when the first encrypted entry is read, and then once for all archives. */
export function passwordToRead({ passwordFile }: PasswordFlags): () => Promise<Secret | undefined> {
  const given = givenPassword({ passwordFile });
  let typing: Promise<string> | undefined;
  return async () => given ?? ((await (typing ??= ask('Password: '))) || undefined);
}
