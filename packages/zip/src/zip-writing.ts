/** ZIP, as `@lz/archive` writes and edits it. */
import type { AsyncData } from '@lz/core/archive';
import { MAX_WINDOW_SIZE } from '@lz/core/internal';
import type { FormatWriter, NewEntry, WriteContext } from '@lz/facts/internal';
import { loadDecoders } from './decoders.js';
import { LEADING_NAMES } from './extensions.js';
import { zip, zipChunks, type ZipCipher, type ZipInput, type ZipOptions } from './index.js';
import { METHODS } from './methods.js';
import { compressedOnThreads } from './parallel/entries.js';

/** The format has no hard links, so no entry is one. */
type Input = ZipInput<AsyncData>;

function* withHooks(entries: Iterable<NewEntry>): Generator<Input> {
  for (const entry of entries)
    yield (entry.onChange ? { ...entry, hooks: { onChange: entry.onChange } } : entry) as Input;
}

export async function writerFor(context: WriteContext): Promise<FormatWriter> {
  const { extension, method = 'deflate', level, localTime, threads, signal, loadMethod } = context;
  const codec = method !== 'store' && METHODS[method]?.writing ? await loadMethod(method) : undefined;
  const codecOptions = context.codecOptions(codec?.info.options ?? {}, method) as { level?: number };
  const options = { method, level, localTime, codecOptions, codecs: codec ? [codec] : [] } as ZipOptions;
  // A trial finds bad options before any file is read.
  zip({ trial: 'a' }, options);
  const withCipher = (cipher: object | undefined): ZipOptions => ({ ...options, cipher: cipher as ZipCipher });
  const deflating = { ...codecOptions, level: level ?? codecOptions.level };

  return {
    leadingNames: LEADING_NAMES[extension],
    write(entries, cipher) {
      const inputs =
        method === 'deflate' ? compressedOnThreads(entries, deflating, { threads, signal }) : withHooks(entries);
      return zipChunks(inputs as Iterable<Input>, { ...withCipher(cipher), signal });
    },
    async edit(source, cipher) {
      const { ZipEditor } = await import('./edit/editor.js');
      const writing = { ...withCipher(cipher), signal };
      // Entries are decoded only to be encrypted, or to check the password.
      const codecs = cipher && (await loadDecoders(loadMethod));
      const reading = { cipher: writing.cipher, codecs, maxWindowSize: MAX_WINDOW_SIZE, signal };
      const editor = await ZipEditor.open(source, reading, writing, true);
      return {
        entries: editor.entries,
        apply: (changes) =>
          editor.apply({
            ...changes,
            add: Array.from(changes.add, (addition) => ({ ...addition, open: () => withHooks(addition.open()) })),
          }),
      };
    },
  };
}
