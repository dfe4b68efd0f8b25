/**
 * Adds, replaces and removes the entries of a ZIP archive, without decoding the others.
 *
 * @example
 * await writeFile('new.zip', editZip(blob, { add: { 'a.txt': 'new' }, remove: ({ name }) => name === 'b.txt' }));
 */
import { callbackOf, chunksOfSource, filterOf, inputsOf, isFolder, toRandomAccess } from '@lz/container/internal';
import type { ArchiveSource, AsyncData, Entries } from '@lz/core/archive';
import { optionError, refuseStrayOptions, resolveOptions, type Abortable, type Bytes } from '@lz/core/internal';
import { ZipEditor, type Addition } from './edit/editor.js';
import type { ZipEntry, ZipInput, ZipOptions, ZipReadOptions } from './index.js';

/** What `editZip` changes. */
export interface ZipChanges {
  /** Entries, as for `zipChunks`. Each takes the place of an old entry of its name, or goes at the end. */
  add?: Entries<ZipInput<AsyncData> | File, AsyncData>;
  /** Selects the entries to leave out. Its result counts as in `Array.filter`. */
  remove?: (entry: ZipEntry) => unknown;
}

/** The options of `editZip`. */
export interface EditOptions
  extends ZipOptions, Pick<ZipReadOptions, 'encoding' | 'maxOutputLength' | 'maxWindowSize'>, Abortable {
  /** Lets unencrypted entries be added to an archive that has encrypted ones. By default that is `LZ_PASSWORD`. */
  allowPlain?: boolean;
}

const OPTIONS = { allowPlain: { type: 'boolean', default: false } } as const;

const additionOf = (input: ZipInput<AsyncData>): Addition => ({
  name: input.name,
  nameBytes: input.nameBytes,
  type: isFolder(input) ? 'folder' : (input.type ?? 'file'),
  open: () => [input],
});

/**
 * The pieces of the edited archive. The source must not change until they have been read, so write them to another file.
 * With a `cipher`, the entries that were not encrypted are encrypted too.
 * @example
 * const edited = await new Response(editZip(bytes, { add: { 'a.txt': 'new' } })).arrayBuffer();
 */
export async function* editZip(
  archive: ArchiveSource,
  changes: ZipChanges,
  options: EditOptions = {},
): AsyncGenerator<Bytes> {
  refuseStrayOptions(options, true);
  const unknown = Object.keys(changes).find((key) => key !== 'add' && key !== 'remove');
  if (unknown) throw optionError(TypeError, unknown, 'is no change; the changes are add and remove');
  const { allowPlain } = resolveOptions(OPTIONS, options);
  const remove = filterOf({ filter: callbackOf('remove', changes.remove) ?? ((): boolean => false) });
  const add = Array.from(inputsOf((changes.add ?? []) as Entries<ZipInput<AsyncData>>), additionOf);

  const source = toRandomAccess(archive);
  const { cipher, codecs, encoding, localTime, maxOutputLength, maxWindowSize, signal } = options;
  const reading = { cipher, codecs, encoding, localTime, maxOutputLength, maxWindowSize, signal };
  const editor = await ZipEditor.open(source, reading, options, false);
  const pieces = await editor.apply({ add, remove, allowPlain });
  if (pieces) yield* pieces;
  else for await (const chunk of chunksOfSource(source)) yield chunk.slice();
}
