/** Generated inputs that are hard on some methods. */
import { createCipheriv } from 'node:crypto';
import { repeated } from './memory.js';

export const noise = (length: number): Uint8Array =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length));

export const periodic = (length: number, period: number): Uint8Array => Buffer.alloc(length, noise(period));

export function fibonacci(length: number): Uint8Array {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return Buffer.from(longer.slice(0, length));
}

/** The input with the largest share of small letters. In the Silesia corpus, that is dickens. */
export function mostLikeProse(inputs: readonly Uint8Array[]): Uint8Array {
  const letters = (input: Uint8Array): number =>
    input.subarray(0, 1e5).filter((byte) => byte >= 97 && byte <= 122).length;
  return inputs.reduce((a, b) => (letters(b) > letters(a) ? b : a));
}

export const prose = (inputs: readonly Uint8Array[], length: number): Uint8Array =>
  Buffer.concat([...repeated([mostLikeProse(inputs)], length)]);

/** Cells of 13 bytes, as in a spreadsheet's file: a tag, a row, a column and one of a few values. */
function cells(length: number): Uint8Array {
  const [cellLength, columns] = [13, 60];
  const random = noise(Math.ceil(length / cellLength));
  const bytes = Buffer.alloc(random.length * cellLength, Uint8Array.of(5, 0, 9, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0));
  for (const [cell, value] of random.entries()) {
    bytes.writeUInt16LE(Math.floor(cell / columns) % 2 ** 16, cell * cellLength + 4);
    bytes[cell * cellLength + 6] = cell % columns;
    bytes[cell * cellLength + 11] = value < 200 ? 0 : value & 3;
  }
  return bytes.subarray(0, length);
}

function logLines(length: number): Uint8Array {
  const paths = ['/', '/health', '/api/orders', '/api/orders/search', '/static/app.js'];
  const lines = Array.from(noise(Math.ceil(length / 64)), (value, index) => {
    const time = new Date(index * 37).toISOString();
    return `{"time":"${time}","level":"info","path":"${paths[value % paths.length]}","status":${value < 250 ? 200 : 404}}\n`;
  });
  return Buffer.from(lines.join('')).subarray(0, length);
}

/** One byte in a hundred is not zero. */
const sparse = (length: number): Uint8Array => noise(length).map((byte, at) => (byte < 3 ? at : 0));

/** Data that shrinks to a few percent or less, in different ways. */
export const redundantKinds = (length: number): Record<string, Uint8Array> => ({
  zeros: new Uint8Array(length),
  'a period of 1001': periodic(length, 1001),
  'sparse data': sparse(length),
  'table cells': cells(length),
  'log lines': logLines(length),
});
