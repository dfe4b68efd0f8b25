/** The constants of ar(5). */

const codesOf = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));

export const MAGIC = /* @__PURE__ */ codesOf('!<arch>\n');
/** GNU's thin archives have only the paths of their members. */
export const THIN_MAGIC = /* @__PURE__ */ codesOf('!<thin>\n');

export const HEADER_LENGTH = 60;

/** A field of a member's header: text, padded with spaces. */
export interface Field {
  at: number;
  length: number;
}

export const AR_NAME: Field = { at: 0, length: 16 };
export const AR_DATE: Field = { at: 16, length: 12 };
export const AR_UID: Field = { at: 28, length: 6 };
export const AR_GID: Field = { at: 34, length: 6 };
/** In octal. The other numbers are decimal. */
export const AR_MODE: Field = { at: 40, length: 8 };
export const AR_SIZE: Field = { at: 48, length: 10 };
export const AR_FMAG: Field = { at: 58, length: 2 };

/** What `AR_FMAG` holds. */
export const HEADER_END = '`\n';

/** GNU and System V: the member that holds the long names. A header refers to one as a slash and its offset there. */
export const NAME_TABLE = '//';
/** BSD: this prefix and a length. The name comes before the data, and counts in its size. */
export const BSD_NAME = '#1/';

/** The linker's indexes, which `ar t` does not list: GNU's, its 64-bit form, Microsoft's further ones, and BSD's. */
export const SYMBOL_TABLE = /^(\/|\/SYM64\/|\/<[A-Z]+>\/|__\.SYMDEF(_64)?( SORTED)?)$/;

export const PERMISSIONS = 0o7777;
