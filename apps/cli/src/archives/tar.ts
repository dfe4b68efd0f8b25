import { isLzError } from '@lz/core';
import { decode, type DecodeFlags, type Decoding } from '../decoding.js';
import { noteGarbage } from '../io/garbage.js';
import { lengthOf } from '../io/sink.js';
import { Source, type Chunks } from '../io/source.js';
import { reportFailure, warn } from '../report.js';
import { parseSettings } from '../settings.js';
import { forwardItems, type Archive, type Item, type Opening } from './archive.js';

/** The reader gives copies of what it reads. */
async function* collected(chunks: Chunks): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    yield chunk;
    noteGarbage(chunk.length);
  }
}

/** What a compressed input holds, as a source of its own. */
export async function decoded(source: Source, flags: DecodeFlags): Promise<{ decoding: Decoding; inner: Source }> {
  const decoding = await decode(source, flags);
  return { decoding, inner: new Source(source.path, source.stats, collected(decoding.pieces)) };
}

/** @param source The archive itself, decompressed if need be. */
export async function openTar(source: Source, opening: Opening): Promise<Archive> {
  const { encoding, quiet, around, requireEnd, ignoreTrailing } = opening;
  if (around) around.takesPadding = true;
  else parseSettings(opening.set, {}, 'a tar that is not compressed');
  const { readTar } = await import('@lz/tar');
  const onWarning = (message: string): void => warn(source.name, message, quiet);
  const onDamage = (error: Error): void => {
    archive.isPastDamage = true;
    reportFailure(source.name, error);
  };
  async function* items(): AsyncGenerator<Item> {
    const trailing = ignoreTrailing ? 'ignore' : 'error';
    try {
      yield* forwardItems(readTar(source, { encoding, onWarning, onDamage, requireEnd, trailing }));
    } catch (error) {
      // The codec's own end mark shows that no entry is missing.
      if (!(isLzError(error) && error.option === 'requireEnd' && around?.hasEndedWell)) throw error;
    }
    // The codec's checksum is still to come.
    if (around && ignoreTrailing) await lengthOf(source);
  }
  const archive: Archive = { items: items(), laterReplaces: true };
  return archive;
}
