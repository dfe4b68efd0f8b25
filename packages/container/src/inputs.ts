/** The forms in which every archive writer takes its entries. */
import { Lifetime, OwnedSource, isAsyncSequence, isSyncSequence } from '@lz/async/internal';
import { type Entries } from '@lz/core/archive';
import { isByteSource, kindOf, signalOf, type Abortable, type Bytes } from '@lz/core/internal';
import { awaitDirectory, notConfirmed, type NamedInput } from './copied-entry.js';
import { isEntryKey } from './entry-checks.js';
import { EntryData, isFolder } from './entry-data.js';
import { isBlob } from './source.js';

/** An object that would seem to be one with no names, and so make an empty archive. */
const isOpaque = (value: object): boolean =>
  isByteSource(value) ||
  isAsyncSequence(value) ||
  ['then', 'arrayBuffer'].some((name) => typeof (value as Record<string, unknown>)[name] === 'function');

/** Undefined if `entries` has none of the forms. */
function itemsOf(entries: unknown): Iterable<unknown> | undefined {
  if (isSyncSequence(entries)) return entries;
  if (typeof entries !== 'object' || entries === null || isOpaque(entries)) return undefined;
  // It would make files that are called "name" and "data".
  const isOneEntry = 'name' in entries && 'data' in entries && Object.keys(entries).every(isEntryKey);
  return isOneEntry ? undefined : Object.entries(entries);
}

const badEntries = (entries: unknown, lists: string): TypeError =>
  new TypeError(
    `entries must be ${lists} of { name, data }, or an object or Map from names to data, not ${kindOf(entries)}`,
  );

function inputOf<Input>(item: unknown): Input {
  if (Array.isArray(item) && item.length === 2) {
    const [name, data] = item as [string, unknown];
    // As from a property that is misspelt.
    if (data === undefined && !isFolder({ name }))
      throw new TypeError(`the data of ${name} is undefined (for an empty file, give '')`);
    return { name, data } as Input;
  }
  const file = item as File & { data?: unknown };
  if (isBlob(item) && file.name !== undefined && file.data === undefined)
    return { name: file.name, data: file, mtime: new Date(file.lastModified ?? 0) } as Input;
  const { chunks, isConfirmed } = (item ?? {}) as { chunks?: unknown; isConfirmed?: boolean };
  // An entry of a forward reader, which may still change it.
  if (typeof chunks === 'function' && (file.data === undefined || isConfirmed === false))
    return { ...file, data: file.data ?? (chunks.call(item) as unknown) } as Input;
  if (typeof item === 'object' && item !== null && !Array.isArray(item) && !isBlob(item) && !isOpaque(item))
    return item as Input;
  throw new TypeError(`an entry must be { name, data }, [name, data] or a File, not ${kindOf(item)}`);
}

/** The entries of a writer that cannot wait. */
export function* inputsOf<Input>(entries: Entries<Input>): Generator<Input> {
  const items = itemsOf(entries);
  if (!items) throw badEntries(entries, 'an iterable');
  for (const item of items) {
    const input = inputOf<Input & NamedInput>(item);
    if (input.isConfirmed === false) throw notConfirmed(input);
    yield input;
  }
}

/** The data that an item holds already. A getter is left alone, since it may open a file. */
const heldData = (item: unknown): unknown =>
  Object.getOwnPropertyDescriptor(Object(item), Array.isArray(item) ? 1 : 'data')?.value;

/** Takes over the entries, and the streams in them, at once. Faults are thrown when they are read. */
function takeEntries<Input extends NamedInput>(
  entries: unknown,
  lifetime: Lifetime,
): AsyncGenerator<[Input, EntryData]> {
  const items = isAsyncSequence(entries) ? entries : itemsOf(entries);
  const waiting = new Map<unknown, OwnedSource<unknown>>();
  // In a collection, all streams are open already, and may fail or need closing before their turn.
  if (Array.isArray(items) || items instanceof Map || items instanceof Set) {
    for (const item of items as Iterable<unknown>) {
      // A rejection is thrown in its turn.
      if (item instanceof Promise) item.catch(() => {});
      const data = heldData(item);
      if (isAsyncSequence(data) && !waiting.has(data)) waiting.set(data, new OwnedSource(data, lifetime));
    }
  }
  const owned = items && new OwnedSource<unknown>(items, lifetime);
  return (async function* () {
    if (!owned) throw badEntries(entries, 'an iterable or async iterable');
    const lateChecks: (() => void)[] = [];
    for await (const item of owned.read('entries')) {
      const input = inputOf<Input>(item);
      if (input.isConfirmed === false) lateChecks.push(awaitDirectory(input));
      const { data } = input;
      const stream = isAsyncSequence(data) ? (waiting.get(data) ?? new OwnedSource(data, lifetime)) : undefined;
      waiting.delete(data);
      yield [input, new EntryData(input, stream ?? data, lifetime)] as [Input, EntryData];
      await lifetime.pace();
    }
    for (const check of lateChecks) check();
  })();
}

/** Runs a writer that can wait. However that ends, also before its first step, every stream that it was given is closed. */
export function writePieces<Input extends NamedInput>(
  entries: unknown,
  options: Abortable | undefined,
  write: (inputs: AsyncIterable<[Input, EntryData]>) => AsyncIterable<Bytes>,
): AsyncGenerator<Bytes> {
  const lifetime = new Lifetime(signalOf(options));
  return lifetime.span(write(takeEntries<Input>(entries, lifetime)));
}
