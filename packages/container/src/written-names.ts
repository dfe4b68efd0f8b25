/** The names that go into one archive. What could not be extracted is refused. */
import { bytesOfOption, decodeUtf8, kindOf } from '@lz/core/internal';
import { originalNameOf, type NamedInput } from './copied-entry.js';

export interface NameRules {
  /** A name may come again, as a newer version. */
  laterReplaces?: boolean;
  /** Beyond so many, names are no longer remembered, and each is checked only by itself. */
  maxCount?: number;
}

interface OneNameRules {
  /** Readers will take its backslashes for slashes, and a letter with a colon for a drive. */
  madeOnDos?: boolean;
  /** It may have come before, with the same type. */
  mayRepeat?: boolean;
}

/** Stands for a folder that only the names under it tell of. */
const IMPLIED = 'implied';

/** Longer names of folders are not remembered, since a path of n parts would cost n² steps. No system takes them. */
const MAX_FOLDER_LENGTH = 4096;

/** Where bytes that are not UTF-8 go: among the lone surrogates, which no valid text has. */
const ESCAPE = 0xdc00;

function textOf(name: string | Uint8Array): string {
  // A lone surrogate is written as U+FFFD, so two such names may be the same.
  if (typeof name === 'string') return name.replace(/\p{Surrogate}/gu, '\ufffd');
  return (
    decodeUtf8(name) ?? Array.from(name, (byte) => String.fromCharCode(byte < 128 ? byte : ESCAPE + byte)).join('')
  );
}

/** Whether a name has nothing to drop or to refuse, and only one spelling. That spares most names the slower checks. */
const isOrdinary = (name: string): boolean =>
  /^(?!\.)[^/\0\ud800-\udfff]+(?:\/(?!\.)[^/\0\ud800-\udfff]+){0,64}$/.test(name);

/** The same for all spellings of one path. */
export function pathKeyOf(path: string): string {
  return path
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    .join('/');
}

/** @returns The name without a leading slash, and its text. */
function relative(name: string | Uint8Array, madeOnDos: boolean): [string | Uint8Array, string] {
  const whole = madeOnDos ? textOf(name).replaceAll('\\', '/') : textOf(name);
  let start = 0;
  while (whole[start] === '/') start++;
  const text = whole.slice(start);
  if (text.includes('\0')) throw new RangeError(`name must have no zero byte: ${JSON.stringify(whole)}`);
  if (/(^|\/)\.\.(\/|$)/.test(text) || (madeOnDos && /^[a-z]:/i.test(text)))
    throw new RangeError(
      `name must not lead out of the archive's folder (give the entry another name, and no unsafeName): ${whole}`,
    );
  // Some programs call the top folder "/".
  if (start > 0 && text === '') return ['./', './'];
  return [start === 0 ? name : name.slice(start), text];
}

export class WrittenNames {
  private readonly rules: NameRules;
  /** By key. */
  private readonly types = new Map<string, string>();

  constructor(rules: NameRules = {}) {
    this.rules = rules;
  }

  /** @returns The name to write, as text or as bytes. */
  add(input: NamedInput, { madeOnDos = false, mayRepeat }: OneNameRules = {}): string | Uint8Array {
    const { name: given = '', nameBytes } = input;
    if (typeof given !== 'string') throw new TypeError(`name must be a string, not ${kindOf(given)}`);
    const original = nameBytes === undefined ? originalNameOf(input) : bytesOfOption('nameBytes', nameBytes).slice();
    if (original === given && !madeOnDos && isOrdinary(given)) {
      this.remember(given, input.type ?? 'file', mayRepeat);
      return given;
    }
    const [name, text] = relative(original ?? '', madeOnDos);
    const type = given.endsWith('/') || text.endsWith('/') ? 'folder' : (input.type ?? 'file');
    const key = pathKeyOf(text);
    if (key === '' && type !== 'folder')
      throw new RangeError(`name must have at least one part besides ".": ${JSON.stringify(given)}`);
    this.remember(key, type, mayRepeat);
    return name;
  }

  /** Call it before `add` of the link itself. @returns The target to write. */
  checkHardLink(name: string, target: Uint8Array): Uint8Array {
    const [bytes, text] = relative(target, false);
    const type = this.types.get(pathKeyOf(text)) ?? IMPLIED;
    if (typeof bytes === 'string' || (!this.isFull && (type === IMPLIED || type === 'folder')))
      throw new RangeError(`the hard link ${name} must come after its target, ${text}, which must be no folder`);
    return bytes;
  }

  private get isFull(): boolean {
    return this.types.size >= (this.rules.maxCount ?? Infinity);
  }

  private remember(key: string, type: string, mayRepeat: boolean | undefined): void {
    if (this.isFull) return;
    const { types } = this;
    const earlier = this.rules.laterReplaces ? undefined : types.get(key);
    if (earlier && !(earlier === IMPLIED && type === 'folder') && !(mayRepeat && earlier === type))
      throw new RangeError(`name must not come twice, also as a file and a folder: ${key}`);
    types.set(key, type);
    this.rememberFolders(key);
  }

  private rememberFolders(key: string): void {
    const { types } = this;
    let end = key.lastIndexOf('/', MAX_FOLDER_LENGTH);
    for (; end > 0 && !this.isFull; end = key.lastIndexOf('/', end - 1)) {
      const above = key.slice(0, end);
      const typeAbove = types.get(above);
      if (typeAbove === IMPLIED || typeAbove === 'folder') return;
      if (typeAbove) throw new RangeError(`name must not lie under the ${typeAbove} ${above}: ${key}`);
      types.set(above, IMPLIED);
    }
  }
}
