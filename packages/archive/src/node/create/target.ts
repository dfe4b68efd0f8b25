/** Where a new archive goes: a path, or a stream. */
import { once } from 'node:events';
import { lstatSync, statSync, type Stats } from 'node:fs';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { WritableStream as NodeWritableStream } from 'node:stream/web';
import { LzError, kindOf } from '@lz/core/internal';
import { fileOfStream } from '../file-input.js';
import { writeAtomically } from '../files/atomic-file.js';
import { realPathOf } from '../files/descriptors.js';
import { alreadyExists } from '../files/errors.js';
import { isWrittenInPlace, writeInPlace } from '../files/in-place.js';
import { onDisk } from '../files/names.js';
import type { Own } from './gather.js';
import type { WriteSettings } from './options.js';

export interface Target extends Own {
  /** The link that leads there, if the caller has named one. */
  link?: Stats;
  /** An archive that is there would be lost. */
  replaces?: boolean;
  write(pieces: AsyncIterable<Uint8Array>): Promise<unknown>;
}

export function targetOfPath(path: string, { overwrite }: WriteSettings): Target {
  const own = statSync(onDisk(path), { throwIfNoEntry: false });
  if (!own) return { own, write: (pieces) => writeAtomically(path, pieces, { replace: !!overwrite, inBatches: true }) };
  if (own.isDirectory()) throw new LzError('LZ_EXISTS', `${path} is a folder`, 0);
  if (isWrittenInPlace(path, own)) return { own, write: (pieces) => writeInPlace(path, own, pieces, true) };
  const { mode, uid, gid } = own;
  return {
    own,
    ownPath: realPathOf(path),
    link: lstatSync(onDisk(path)),
    replaces: true,
    write(pieces) {
      if (!overwrite) throw alreadyExists(path);
      const options = { replace: true, durable: true, old: own, attributes: { mode, uid, gid }, inBatches: true };
      // A link that the caller names stands for its file.
      return writeAtomically(realPathOf(path), pieces, options);
    },
  };
}

/** A Node stream or a web stream. */
export type Sink = NodeJS.WritableStream | WritableStream<Uint8Array>;

export function writableOf(sink: Sink): Writable {
  const { getWriter, write } = (sink ?? {}) as Partial<WritableStream & Writable>;
  if (typeof getWriter === 'function') return Writable.fromWeb(sink as NodeWritableStream);
  if (typeof write === 'function') return sink as Writable;
  throw new TypeError(`target must be a path, a file: URL or a writable stream, not ${kindOf(sink)}`);
}

/** The stream is ended after the archive, and destroyed on failure, so that a part does not pass for the whole. */
export async function targetOfStream(stream: Writable, { signal }: WriteSettings): Promise<Target> {
  // The file of `createWriteStream` may be among the inputs, and is known only once it is open.
  if ('path' in stream && 'pending' in stream && stream.pending && !stream.destroyed) await once(stream, 'ready');
  return {
    own: stream.destroyed ? undefined : fileOfStream(stream),
    write: (pieces) =>
      pipeline(pieces, stream, { signal }).catch((error: unknown) => {
        throw signal?.aborted ? signal.reason : error;
      }),
  };
}
