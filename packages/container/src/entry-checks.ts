/** Refuses the entries that a writer would misread: as empty, as plain where they are secret, or as data where they are packed. */
import { isSecret, misplacedSecret } from '@lz/core/internal';
import { isFromReader, type NamedInput } from './copied-entry.js';

/** Those of all formats, so that one list of entries can serve every writer. */
const ENTRY_KEYS = /* @__PURE__ */ new Set([
  'name',
  'data',
  'type',
  'size',
  'mtime',
  'mode',
  'nameBytes',
  'comment',
  'method',
  'level',
  'uid',
  'gid',
  'user',
  'group',
  'newFolder',
]);

export const isEntryKey = (key: string): boolean => ENTRY_KEYS.has(key);

/** What a ZIP reader says of its entries. */
interface ZipFacts {
  encrypted?: unknown;
  encryption?: unknown;
  raw?: unknown;
}

/** @param zip For a ZIP writer, which alone can encrypt and copy raw entries. */
export function checkEntry(input: NamedInput & ZipFacts, zip?: { hasCipher: boolean }): void {
  const { name, data, encrypted, raw } = input;
  if (raw && !zip) throw new TypeError(`${name} is a raw entry, which only a ZIP writer takes`);
  if (encrypted && !raw && !zip?.hasCipher && input.type !== 'folder')
    throw new TypeError(
      `${name} is marked as encrypted, and would be written in the clear (set its encrypted to false)`,
    );
  const isCopy = isFromReader(input);
  const values = input as unknown as Record<string, unknown>;
  for (const key in values) {
    if (isEntryKey(key) || key === 'encrypted' || (key === 'encryption' && isCopy)) continue;
    if (isSecret(key, values[key])) throw misplacedSecret(key);
    if ((data === undefined || data === null) && !isCopy)
      throw new TypeError(
        `${name} has no data, but the unknown key ${key}: a file's contents and a link's target are its data`,
      );
  }
}
