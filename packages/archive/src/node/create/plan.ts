/** Chooses the format and the codec of an archive to write, and checks their options. */
import { Lifetime } from '@lz/async/internal';
import { optionError } from '@lz/core/internal';
import type { ArchiveFacts, FormatWriter } from '@lz/facts/internal';
import { METHODS, findMethod, loadMethod, methodOfFileName, type Method } from '@lz/registry';
import { compressorSpecs, encoderFor, type Encode } from '@lz/registry/internal';
import { FORMATS, extensionOf, formatByName, listInWords } from '../../formats.js';
import type { WriteSettings } from './options.js';

export interface Plan {
  format: ArchiveFacts;
  writer: FormatWriter;
  /** The codec around the archive. */
  encode: Encode | undefined;
  /** False where nothing is compressed, or the codec around the archive has no levels. */
  takesLevel: boolean;
}

const extensionsOf = (formats: ArchiveFacts[]): string => listInWords(formats.map(({ extension }) => extension));

/** A file name that has the format's extensions. A codec may also go by its name, as in "tar.gzip". */
function nameOfFormat(format: string): string {
  const name = `a.${format.replace(/^\./, '')}`;
  return name.replace(/\.([^.]+)$/, (end, word) => METHODS.find((method) => method.name === word)?.extension ?? end);
}

/**
 * `method` names the codec where no file name does, and chooses among those that share an extension.
 * @param isFree The caller has given the format, so no file name promises a codec.
 */
function codecAround(
  format: ArchiveFacts,
  named: Method | undefined,
  word: string | undefined,
  isFree: boolean,
): Method | undefined {
  if (word === undefined || (!named && word === 'store')) return named;
  const method = findMethod(word);
  if ((isFree && !named) || method.extension === named?.extension) return method;
  throw optionError(RangeError, 'method', `${word} needs a name that ends in ${format.extension}${method.extension}`);
}

async function encoderAround(
  method: Method | undefined,
  format: ArchiveFacts,
  settings: WriteSettings,
): Promise<Omit<Plan, 'format' | 'writer'>> {
  const { level, threads, signal, codecOptions } = settings;
  const specs = method ? await compressorSpecs(method) : {};
  const own = codecOptions(specs, method?.name ?? `a ${format.name} that is not compressed`);
  const encode = method && (await encoderFor(method, { level, ...own, threads, signal } as object));
  return { encode, takesLevel: 'level' in specs };
}

async function checkEncryption(format: ArchiveFacts, kind: string): Promise<void> {
  const crypto = await format.loadCrypto!();
  try {
    crypto.password('trial', { kind });
  } catch (cause) {
    throw Object.assign(
      optionError(RangeError, 'encryption', `must be a cipher of ${format.likeness.title}, not '${kind}'`),
      { cause },
    );
  }
}

/** @param fileName Undefined for a stream. */
export async function planFor(fileName: string | undefined, settings: WriteSettings): Promise<Plan> {
  const { method, level, threads, signal, codecOptions } = settings;
  if (fileName === undefined && settings.format === undefined)
    throw optionError(TypeError, 'format', "must be given for a stream, such as 'zip' or 'tar.gz'");
  const name = settings.format === undefined ? fileName! : nameOfFormat(settings.format);
  const compressed = methodOfFileName(name);
  const format = formatByName(compressed?.originalName ?? name);
  if (!format?.loadWriter || (compressed && !format.takesOuterCodec)) {
    const ends = `${extensionsOf(FORMATS.filter((facts) => facts.loadWriter !== undefined))}, or that of a compressed tar, such as .tar.gz or .tgz`;
    if (settings.format !== undefined) throw optionError(RangeError, 'format', `must be the extension ${ends}`);
    throw new RangeError(`the archive's name must end in the extension ${ends}`);
  }
  if (settings.loadPassword && !format.loadCrypto) {
    const titles = FORMATS.filter((facts) => facts.loadCrypto).map(({ likeness }) => likeness.title);
    throw optionError(
      TypeError,
      'password',
      `cannot be used, since only a ${listInWords(titles)} archive can be encrypted`,
    );
  }
  // A trial finds a bad name before the user is asked for the password.
  if (settings.encryption !== undefined) await checkEncryption(format, settings.encryption);
  // The local clock would make the bytes of a reproducible build depend on the zone.
  const localTime = settings.sourceDate === undefined;
  const extension = extensionOf(compressed?.originalName ?? name, format)!;
  const writer = await format.loadWriter({
    extension,
    method,
    level,
    threads,
    localTime,
    signal,
    loadMethod,
    codecOptions,
  });
  if (!format.takesOuterCodec) return { format, writer, encode: undefined, takesLevel: true };
  const codec = codecAround(format, compressed?.method, method, settings.format !== undefined);
  return { format, writer, ...(await encoderAround(codec, format, settings)) };
}

/** It may ask the user for the password. Undefined if there is to be none. */
export async function cipherFor(
  { format }: Plan,
  { loadPassword, encryption, signal }: WriteSettings,
): Promise<object | undefined> {
  if (!loadPassword) return undefined;
  signal?.throwIfAborted();
  const secret = await new Lifetime(signal).wait(loadPassword());
  if (secret === undefined)
    throw optionError(TypeError, 'password', 'must give a password, or the archive would not be encrypted');
  return (await format.loadCrypto!()).password(secret, { kind: encryption });
}
