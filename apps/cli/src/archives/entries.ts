/** Goes through the entries of an open archive, for the commands that write no files. */
import type { Entry } from '@lz/archive';
import { visit, type Reader } from '@lz/archive/internal';
import { incompleteErrorOf, selectionFor, type Selection } from '@lz/archive/internal/node';
import { noteEntry } from '../io/garbage.js';
import type { Source } from '../io/source.js';
import { withProgress } from '../progress.js';
import type { Reading } from './reading.js';

/** Does `work` for the selected entries, with a progress bar. One that fails gets a line, and stops no other. */
export async function forEachEntry(
  source: Source,
  reader: Reader,
  { settings, messages }: Reading,
  quiet: boolean | undefined,
  work: (entry: Entry, selection: Selection) => unknown,
): Promise<void> {
  const selection = selectionFor(reader, settings);
  await withProgress(source.name, source.size, quiet, (update) => {
    // With a directory, the input is not read in order.
    let passed = 0;
    if (!reader.directory) source.onProgress = update;
    function selects(entry: Entry): boolean {
      noteEntry();
      if (reader.directory) update(Math.min(source.size ?? Infinity, (passed += entry.compressedSize ?? entry.size!)));
      return selection.selects(entry);
    }
    return visit(reader, selects, (entry) => work(entry, selection), messages.onError);
  });
  for (const error of selection.errors()) messages.onError(error);
  const incomplete = incompleteErrorOf(reader, selection, settings);
  if (incomplete) throw incomplete;
}
