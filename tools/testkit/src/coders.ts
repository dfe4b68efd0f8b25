import { concatBytes, type Bytes, type Coder } from '@lz/core/internal';

/** Cuts bytes into chunks of the given sizes, used over and over. */
export function split(bytes: Uint8Array, sizes: number[]): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  for (let pos = 0; pos < bytes.length;) chunks.push(bytes.subarray(pos, (pos += sizes[chunks.length % sizes.length])));
  return chunks;
}

function readInto(pieces: Bytes[], coder: Coder): void {
  for (let piece; (piece = coder.read());) {
    if (piece.length === 0 || piece.length > 1 << 20) throw new Error(`read() gave ${piece.length} bytes`);
    if (piece.buffer.byteLength !== piece.length) throw new Error('read() gave a view of a larger buffer');
    pieces.push(piece);
  }
}

/** Reads until null. The pieces also go into `pieces`, where they survive an error. */
export function drain(coder: Coder, pieces: Bytes[] = []): Bytes {
  const first = pieces.length;
  readInto(pieces, coder);
  return concatBytes(pieces.slice(first));
}

/** Feeds a coder as the hardest caller may: each chunk is overwritten as soon as `read()` has returned null. */
export function runCoder(coder: Coder, chunks: Uint8Array[], pieces: Bytes[] = []): Bytes {
  for (const chunk of chunks) {
    const copy = new Uint8Array(chunk);
    coder.write(copy);
    readInto(pieces, coder);
    copy.fill(0xa5);
  }
  coder.end();
  readInto(pieces, coder);
  if (!coder.done) throw new Error('the coder is not done at the end');
  return concatBytes(pieces);
}

export async function collect(stream: AsyncIterable<Uint8Array>, pieces: Uint8Array[] = []): Promise<Bytes> {
  for await (const piece of stream) pieces.push(piece);
  return concatBytes(pieces);
}
