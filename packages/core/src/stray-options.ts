/**
 * Calls ignore the options that they do not know, so that one object can serve several. Two kinds are too dangerous to
 * ignore: a password, since the output would be open to all, and a misspelt limit, since there would be none.
 */
import { optionError } from './error.js';
import { kindOf } from './kind-of.js';

export const LIMITS = ['maxOutputLength', 'maxWindowSize', 'maxHeldLength', 'outputLength'];

/** Other words for these limits, in lower case and with only their letters. A codec's `maxBits` or `maxMatchLength` is none. */
const LIMIT_SYNONYM =
  /^max.*(ou?t?put|window|held|compressed|decoded|inflated)|^max(imum|total|out)?(len|size|bytes)|^(output|size|window).*(limit|max)$|^limit$|^output(len|size)/;

/** One wrong letter counts twice, and letters that have changed places not at all. */
const MAX_MISSPELT_LETTERS = 2;

const SECRET_NAME = /pas+(w|phr)|^pass$|ch?[iy]ph?er|crypt|secret|pwd/i;

function isMisspelt(word: string, name: string): boolean {
  if (Math.abs(word.length - name.length) > MAX_MISSPELT_LETTERS) return false;
  let missing = name;
  for (const letter of word) missing = missing.replace(letter, '');
  const extraCount = word.length - (name.length - missing.length);
  return missing.length + extraCount <= MAX_MISSPELT_LETTERS;
}

function isNearLimit(key: string): boolean {
  if (!/max|limit|out|.{11}/i.test(key)) return false;
  const word = key.toLowerCase().replace(/[^a-z]/g, '');
  return LIMIT_SYNONYM.test(word) || LIMITS.some((name) => isMisspelt(word, name.toLowerCase()));
}

type Secretive = Partial<Record<'decrypt' | 'cipher' | 'password', unknown>>;

/** Whether a key and its value ask for encryption: by the key's name, or as a cipher, or as options that hold one. */
export function isSecret(key: string, value: unknown): boolean {
  if (value === undefined || value === null || value === false) return false;
  const { decrypt, cipher, password } = value as Secretive;
  return SECRET_NAME.test(key) || Boolean(decrypt ?? cipher ?? password);
}

export const misplacedSecret = (key: string): Error =>
  optionError(
    TypeError,
    key,
    'cannot be used here; only @lz/archive takes a password, and @lz/zip takes { cipher: password(text) }',
  );

/** Names that match no pattern here. Testing them again would slow a call on a few bytes by a tenth. */
const PASSED_NAMES = /* @__PURE__ */ new Set<string>();
const MAX_PASSED_NAMES = 256;

/**
 * @param takesCipher The call uses the option `cipher`, and checks it itself.
 * @throws TypeError if the options are no plain object, or hold a password, a cipher or a misspelt limit.
 */
export function refuseStrayOptions(options: unknown, takesCipher = false): void {
  if (options === undefined || options === null) return;
  const values = options as Record<string | symbol, unknown>;
  // The options in a `Map`, an array or a promise would be ignored too, as would a password in their place.
  if (values[Symbol.iterator] || values.then)
    throw new TypeError(`options must be a plain object, not ${kindOf(options)}`);
  // A class's getters are not listed.
  if (isSecret('password', values.password)) throw misplacedSecret('password');
  if (typeof values.decrypt === 'function' || (!takesCipher && isSecret('cipher', values.cipher)))
    throw misplacedSecret('cipher');
  for (const key in values) {
    const value = values[key];
    // Under any name, an object or a function may be a cipher.
    if (typeof value !== 'object' && typeof value !== 'function' && PASSED_NAMES.has(key)) continue;
    if (key !== 'cipher' && isSecret(key, value)) throw misplacedSecret(key);
    if (!LIMITS.includes(key) && isNearLimit(key))
      throw optionError(TypeError, key, `is no option; the limits are ${LIMITS.join(', ')}`);
    if (!SECRET_NAME.test(key) && PASSED_NAMES.size < MAX_PASSED_NAMES) PASSED_NAMES.add(key);
  }
}

/** @throws TypeError with the advice, if the options have one of these limits, which the call could not keep to. */
export function refuseLimits(options: object | undefined, limits: readonly string[], advice: string): void {
  const limit = limits.find((name) => (options as Record<string, unknown> | undefined)?.[name] !== undefined);
  if (limit) throw optionError(TypeError, limit, `would be ignored here; ${advice}`);
}
