/** Names that cannot lead out of the folder that they are joined to, on Unix or on Windows. */

/** Most names end here, and an archive may have millions. */
const mayBeUnsafe = (name: string): boolean =>
  name[0] === '/' || name[0] === '\\' || name[1] === ':' || name.includes('..');

/** A part with the separators after it, or those at the start. */
const PART = /[^/\\]+[/\\]*|[/\\]+/g;
const PARENT = /^\.\.(?![^/\\])/;

/** On Unix "Q:A.txt" is an ordinary name, so only a letter and a colon that are a whole part count as a drive. */
const ROOT = /^(?:[/\\]|[a-z]:(?![^/\\]))+/i;
const DOS_ROOT = /^(?:[/\\]|[a-z]:|\.\.(?![^/\\]))+/i;

/** The name without a root, a drive and `..`. If that changes it, `unsafeName` has the original. */
export function safeNameOf(original: string, madeOnDos?: boolean): { name: string; unsafeName: string | undefined } {
  if (!mayBeUnsafe(original)) return { name: original, unsafeName: undefined };
  let name = original.replace(PART, (part) => (PARENT.test(part) ? '' : part)).replace(madeOnDos ? DOS_ROOT : ROOT, '');
  // A slash at the end marks a folder, which "a/.." need not be.
  if (name.endsWith('/') && !original.endsWith('/')) name += '.';
  return { name, unsafeName: name === original ? undefined : original };
}
