import { lengthOf } from '@lz/container/internal';
import { forEachEntry } from '../archives/entries.js';
import { forEachInput, type InspectFlags } from '../archives/inspecting.js';
import { collecting } from '../io/garbage.js';
import { print } from '../io/stdout.js';
import { printable } from '../report.js';

export function test(paths: string[], flags: InspectFlags): Promise<void> {
  return forEachInput(paths, flags, {
    looksInside: !flags.method,
    async archive(source, reader, reading): Promise<void> {
      let count = 0;
      await forEachEntry(source, reader, reading, flags.quiet, (entry) => {
        count++;
        return lengthOf(collecting(entry.chunks({ skipHoles: true })));
      });
      const { failedCount } = reading.messages;
      // Without a directory, the count may be of a part only.
      if (failedCount > 0 && reader.directory) throw new Error(`${failedCount} of ${count} entries failed`);
    },
    passed: flags.quiet ? undefined : (source) => print(`${printable(source.name)}: OK`),
  });
}
