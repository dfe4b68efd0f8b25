/** The format of an archive to write, from its name, and its options, from the flags. */
import type { CabInput, CabOptions } from '@lz/cab';
import type { AsyncData } from '@lz/core/archive';
import { METHODS, methodOfFileName, type Method } from '@lz/registry';
import type { ZipInput, ZipOptions } from '@lz/zip';
import { encoderFor } from '../coding.js';
import { STANDARD, isUnicode } from '../io/names.js';
import { UsageError, reportFailure } from '../report.js';
import { asUsage, methodNamed, methodsCalled, parseSettings } from '../settings.js';
import { archiveFormats } from './formats.js';
import type { Found } from './gather.js';
import { sourceDate, type Input } from './inputs.js';
import { cipherToWrite, encrypts, refuseUnusedPassword, type PasswordFlags } from './password.js';
import { startsWithDrive } from './paths.js';
import { zipCodecs } from './zip.js';

export interface WriterFlags extends PasswordFlags {
  method?: string;
  level?: string;
  set?: string[];
  threads?: number;
  quiet?: boolean;
}

export interface Writer {
  hasHardLinks?: boolean;
  /** Whether the format can hold this. If not, that has been said. */
  takes?(file: Found): boolean;
  write(inputs: Iterable<Input>): AsyncIterable<Uint8Array>;
}

/** What ZIP and CAB both take. The local clock would make the bytes depend on the zone. */
function methodOptions({ method, level }: WriterFlags): object {
  return {
    method: method && (methodsCalled(method)[0]?.name ?? method.toLowerCase()),
    level: level === undefined ? undefined : Number(level),
    localTime: sourceDate() === undefined,
  };
}

function cabinetTakes({ path, name, stats, isEmpty }: Found): boolean {
  if (stats.isSymbolicLink()) reportFailure(path, new Error('left out, since a cabinet holds no links'));
  if (isEmpty) reportFailure(path, new Error('left out, since a cabinet holds no empty folders'));
  if (stats.isSymbolicLink() || stats.isDirectory()) return false;
  if (isUnicode(name) && !name.includes('\\') && !startsWithDrive(name)) return true;
  reportFailure(path, new Error("left out, since a cabinet's names are those of Windows (a ZIP archive can hold it)"));
  return false;
}

/** The writer knows the range. */
const ANY_INTEGER = { type: 'integer', min: -Infinity, max: Infinity } as const;

async function cabinetWriter(flags: WriterFlags): Promise<Writer> {
  const { cab, cabChunks } = await import('@lz/cab');
  const given = methodOptions(flags) as CabOptions;
  const { method = 'mszip' } = given;
  const specs = {
    ...(method !== 'store' && { level: ANY_INTEGER }),
    ...(method === 'lzx' && { windowBits: ANY_INTEGER }),
  };
  const options = { ...given, ...parseSettings(flags.set ?? [], specs, `${method} in a cabinet`) };
  asUsage(() => cab({ probe: 'a' }, options));
  return {
    takes: cabinetTakes,
    write: (inputs) => cabChunks(inputs as Iterable<CabInput<AsyncData>>, options),
  };
}

export async function zipOptionsOf(flags: WriterFlags): Promise<ZipOptions> {
  const { zip } = await import('@lz/zip');
  const options = methodOptions(flags) as ZipOptions;
  options.codecs = await zipCodecs([options.method ?? '']);
  if (flags.set) {
    const { method = 'deflate' } = options;
    const specs = (await METHODS.find(({ name }) => name === method)?.load())?.info.options;
    options.codecOptions = parseSettings(flags.set, specs ?? {}, method);
  }
  asUsage(() => zip({ probe: 'a' }, options));
  return { ...options, cipher: await cipherToWrite(flags) };
}

async function zipWriter(flags: WriterFlags): Promise<Writer> {
  const { zipChunks } = await import('@lz/zip');
  refuseUnusedPassword(flags);
  const options = await zipOptionsOf(flags);
  return { write: (inputs) => zipChunks(inputs as Iterable<ZipInput<AsyncData>>, options) };
}

/** `-m` names the codec for a pipe, and chooses among those that share an extension. */
function codecAround(target: string, named: Method | undefined, word: string | undefined): Method | undefined {
  if (word === undefined || (!named && word.toLowerCase() === 'store')) return named;
  const method = methodNamed(word);
  if (target === STANDARD || method.extension === named?.extension) return method;
  throw new UsageError(`a tar in ${method.name} needs a name that ends in .tar${method.extension}`);
}

async function tarWriter(method: Method | undefined, { level, set = [], threads }: WriterFlags): Promise<Writer> {
  const { tarChunks } = await import('@lz/tar');
  const words = [...(level === undefined ? [] : [`level=${level}`]), ...set];
  if (!method && words.length > 0) throw new UsageError('a tar that is not compressed takes no level and no --set');
  const encode = method && (await encoderFor(method, words, threads));
  return { hasHardLinks: true, write: (inputs) => encode?.(tarChunks(inputs)) ?? tarChunks(inputs) };
}

export async function writerFor(target: string, flags: WriterFlags): Promise<Writer> {
  const { tar, zip, cab } = await archiveFormats();
  const endsIn = (name: string | undefined, extension: string): boolean => !!name?.toLowerCase().endsWith(extension);
  if (endsIn(target, zip.extension)) return zipWriter(flags);
  if (encrypts(flags)) throw new UsageError('only a ZIP archive can be encrypted');
  if (endsIn(target, cab.extension)) return cabinetWriter(flags);
  const named = methodOfFileName(target);
  if (target === STANDARD || endsIn(named?.originalName ?? target, tar.extension))
    return tarWriter(codecAround(target, named?.method, flags.method), flags);
  const ends = `${zip.extension}, ${cab.extension} or ${tar.extension}`;
  throw new UsageError(`the archive's name must end in ${ends}, or be a compressed tar's, such as a.tar.gz or a.tgz`);
}
