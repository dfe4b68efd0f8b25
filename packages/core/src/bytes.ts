import { encodeUtf8 } from './text.js';

/** Any `ArrayBuffer` or view of one, from any realm. It is never changed. */
export type ByteSource = ArrayBufferLike | ArrayBufferView;

/** Bytes that own their buffer: `buffer` holds exactly these bytes, and no later call touches it. */
export type Bytes = Uint8Array<ArrayBuffer>;

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
export const NO_VIEW = /* @__PURE__ */ viewOf(NO_BYTES);

/** The tag, unlike instanceof, holds across realms. */
const isBuffer = (value: unknown): value is ArrayBuffer => /ArrayBuffer]$/.test(Object.prototype.toString.call(value));

/** A plain `Uint8Array` over the same memory. Subclasses are unwrapped: `Buffer`'s `slice` does not copy. */
export function toBytes(source: unknown, name = 'input', accepted = 'bytes'): Uint8Array {
  if (ArrayBuffer.isView(source)) {
    if (source.byteLength === 0) return NO_BYTES;
    if (source.constructor === Uint8Array) return source as Uint8Array;
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (isBuffer(source)) return new Uint8Array(source);
  throw new TypeError(
    `${name} must be ${accepted}, not ${typeof source === 'string' ? 'text such as base64' : typeof source}`,
  );
}

/** Whether `toBytes` takes it. */
export const isByteSource = (value: unknown): value is ByteSource => ArrayBuffer.isView(value) || isBuffer(value);

/** As `toBytes`, with text as UTF-8. */
export function textOrBytes(source: unknown, name?: string): Uint8Array {
  return typeof source === 'string' ? encodeUtf8(source) : toBytes(source, name, 'bytes or text');
}

/** Turns a stream's chunks into bytes. Half a surrogate pair at the end of a text waits for the next chunk, or the end. */
export function textChunker(): (chunk: unknown, atEnd?: boolean) => Uint8Array[] {
  let half = '';
  return (chunk, atEnd) => {
    const isText = typeof chunk === 'string';
    const bytes = isText || atEnd ? [] : [toBytes(chunk, 'chunk')];
    const text = isText ? half + chunk : half;
    half = isText && /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    return text ? [encodeUtf8(text.slice(0, text.length - half.length)), ...bytes] : bytes;
  };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The bytes of `view[start, end)`. An empty range may lie outside the view. */
export const bytesIn = (view: DataView, start: number, end: number): Uint8Array =>
  start < end ? new Uint8Array(view.buffer, view.byteOffset + start, end - start) : NO_BYTES;

export function concatBytes(pieces: readonly Uint8Array[]): Bytes {
  let length = 0;
  for (const piece of pieces) length += piece.length;
  const joined = new Uint8Array(length);
  length = 0;
  for (const piece of pieces) {
    joined.set(piece, length);
    length += piece.length;
  }
  return joined;
}

export function startsWith(bytes: Uint8Array, prefix: readonly number[], at = 0): boolean {
  return prefix.every((byte, index) => bytes[at + index] === byte);
}
