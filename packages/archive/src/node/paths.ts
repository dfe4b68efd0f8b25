/** The names of entries as paths, which must stay inside their folder. */
import { isReservedOnWindows } from '@lz/container/internal';
import { LzError } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import { textOfName } from './files/names.js';

const ON_WINDOWS = process.platform === 'win32';
const NAMES_ARE_BYTES = !ON_WINDOWS && process.platform !== 'darwin';

/** The most parts that a path may have. */
export const MAX_DEPTH = 1024;
/** No system has a longer path. */
export const MAX_PATH_LENGTH = 1 << 15;

export type Named = Pick<Entry, 'name' | 'unsafeName' | 'rawName' | 'nameIsGuessed' | 'madeOnDos' | 'isConfirmed'>;

/** The name as the archive has it. The extractor judges that, and listings show it. */
export const originalName = ({ name, unsafeName }: Named): string => unsafeName ?? name;

/** A name from Unix that is not UTF-8 is in no code page that we know, so its bytes are kept where files can have them. */
export const nameOnDisk = (entry: Named): string =>
  entry.nameIsGuessed && !entry.madeOnDos && NAMES_ARE_BYTES ? textOfName(entry.rawName) : originalName(entry);

const withSlashes = (name: string): string => (ON_WINDOWS ? name.replaceAll('\\', '/') : name);

export const partsOf = (name: string): string[] =>
  withSlashes(name)
    .split('/')
    .filter((part) => part !== '' && part !== '.');

/** @param madeOnDos Its reader has turned its backslashes into slashes already. */
export const withoutRoot = (name: string, madeOnDos = false): string =>
  withSlashes(name).replace(madeOnDos || ON_WINDOWS ? /^(?:\/|[a-z]:)+/i : /^\/+/, '');

export const isRooted = (name: string, madeOnDos?: boolean): boolean =>
  withoutRoot(name, madeOnDos).length < name.length;

export const isReserved = (part: string): boolean => ON_WINDOWS && isReservedOnWindows(part);

export const refusal = (reason: string, option?: string): LzError =>
  new LzError('LZ_UNSAFE_PATH', `refused: ${reason}`, 0, { option });

export const tooDeep = (): LzError => new LzError('LZ_LIMIT', `the path is more than ${MAX_DEPTH} deep`, 0);

/**
 * The parts of a name under the folder. A root or a drive is dropped.
 * @param strip How many parts to drop from the start. As in GNU tar, `.` counts as one.
 */
export function safeParts(name: string, madeOnDos: boolean | undefined, strip: number): string[] {
  if (name.length > MAX_PATH_LENGTH)
    throw new LzError('LZ_LIMIT', `the path is longer than ${MAX_PATH_LENGTH} characters`, 0);
  const relative = withoutRoot(name, madeOnDos);
  const parts = partsOf(relative);
  if (parts.includes('..')) throw refusal('the path leads outside the folder');
  if (name.includes('\0')) throw refusal('the name has a zero byte');
  const kept = strip === 0 ? parts : partsOf(relative.split(/\/+/).slice(strip).join('/'));
  if (kept.length > MAX_DEPTH) throw tooDeep();
  if (kept.some(isReserved)) throw refusal('Windows reserves the name, or would read it as another');
  return kept;
}
